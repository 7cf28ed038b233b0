# Summaries, windows, rank tests and Gray's test, as base R and cmprsk give them.
source("common.R")
library(cmprsk)
set.seed(27)
on <- function(call, ...) paste0(COHORT, ".", sprintf(call, ...))
by_smoker <- function(x, f) ave(x, cohort$smoker, FUN = f)

windows <- list(
  "Sum()" = function(x) rep(sum(x), length(x)), "Mean()" = function(x) rep(mean(x), length(x)),
  "Median()" = function(x) rep(median(x), length(x)), "Min()" = function(x) rep(min(x), length(x)),
  "Max()" = function(x) rep(max(x), length(x)), "First()" = function(x) rep(x[1], length(x)),
  "Last()" = function(x) rep(x[length(x)], length(x)), "Lag(3)" = function(x) c(rep(NA, 3), head(x, -3)),
  "Change()" = function(x) c(NA, diff(x)), "RunningTotal()" = cumsum,
  "MovingAverage(7)" = function(x) as.numeric(stats::filter(x, rep(1 / 7, 7), sides = 1))
)
for (name in names(windows)) {
  x <- by_smoker(cohort$marker, windows[[name]]) * cohort$years
  case(on('By("smoker").With("x", Column("marker").%s * Column("years")).Mean("x")', name),
    list(value = mean(x, na.rm = TRUE), leftOut = sum(is.na(x))), "base R")
}
sorted <- cohort[order(as.Date(cohort$entry)), ]
case(on('SortBy("entry").With("gap", Column("entry").Change()).Max("gap")'), max(as.numeric(diff(as.Date(sorted$entry)))), "base R")

ranked <- function(expr, test) case(expr, list(chiSquare = test$statistic, df = test$parameter, p = test$p.value), "kruskal.test")
ranked(on('By("smoker", "screen").RankTest("marker")'), kruskal.test(cohort$marker, interaction(cohort$smoker, cohort$screen)))
case(on('By("smoker").RankTest("years")'), list(p = wilcox.test(years ~ smoker, cohort, correct = FALSE)$p.value), "wilcox.test")

records <- function(d, fields) paste0("LineListOf([", paste(sprintf("new { %s }", do.call(sprintf, c(fields, d))), collapse = ", "), "])")
for (groups in 2:4) for (longest in c(4, 60)) {
  d <- data.frame(g = rep(1:groups, length.out = 30), t = sample(1:longest, 30, TRUE), e = sample(0:2, 30, TRUE), n = sample(1:3, 30, TRUE))
  list <- records(d, "G = %d, T = %d, E = %d, N = %d")
  for (weighted in c(FALSE, TRUE)) {
    rows <- if (weighted) d[rep(1:30, d$n), ] else d
    start <- paste0(list, if (weighted) '.WeightedBy("n")', '.By("g")')
    ranked(paste0(start, '.RankTest("t")'), kruskal.test(rows$t, rows$g))
    gray <- cuminc(rows$t, rows$e, rows$g)$Tests[1, ]
    case(paste0(start, '.FollowUp("t", Days(1), Column("e").Is(1), competing: Column("e").Is(2)).GrayTest()'),
      list(chiSquare = gray[["stat"]], df = gray[["df"]]), "cmprsk")
  }
}
finish("shaping")
