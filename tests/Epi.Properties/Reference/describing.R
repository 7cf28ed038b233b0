# Derived variables, row steps and descriptions, as base R gives them.
source("common.R")
set.seed(15)
for (name in c("born", "entry", "exit")) cohort[[name]] <- as.Date(cohort[[name]])
on <- function(call, ...) paste0(COHORT, ".", sprintf(call, ...))
records <- function(x, w = NULL) paste0("LineListOf([", paste(sprintf("new { X = %.17gd%s }", x,
  if (is.null(w)) "" else sprintf(", N = %d", w)), collapse = ", "), "])", if (!is.null(w)) '.WeightedBy("n")')

mean_of <- function(x, level = 0.95) with(t.test(x, conf.level = level), c(estimate, conf.int))
median_of <- function(x, level = 0.95) {
  x <- sort(x); r <- qbinom((1 - level) / 2, length(x), 0.5)
  c(median(x), if (r == 0) c(-Inf, Inf) else x[c(r, length(x) - r + 1)])
}
for (n in c(2, 5, 6, 9, 30)) for (level in c(0.8, 0.95, 0.999)) {
  x <- round(rlnorm(n, 3), 2); w <- sample(1:40, n, TRUE)
  estimate(sprintf('%s.Mean("x", %s)', records(x), level), mean_of(x, level), "t.test")
  estimate(sprintf('%s.Median("x", %s)', records(x), level), median_of(x, level), "qbinom")
  estimate(sprintf('%s.Mean("x", %s)', records(x, w), level), mean_of(rep(x, w), level), "t.test")
  estimate(sprintf('%s.Median("x", %s)', records(x, w), level), median_of(rep(x, w), level), "qbinom")
}
x <- 1e9 + c(1, 2, 3, 7)
estimate(sprintf('%s.Mean("x")', records(x)), 1e9 + mean_of(x - 1e9), "t.test")
case(on('Median("years").PValue(5)'), with(cohort, 2 * min(pbinom(c(sum(years <= 5), sum(years >= 5)), length(years), 0.5))), "pbinom")

smokes <- cohort$smoker == "yes"
welch <- t.test(cohort$years[which(smokes)], cohort$years[which(!smokes)])
estimate(on('MeanDifference("smoker", "years")'), c(-diff(welch$estimate), welch$conf.int), "t.test")
case(on('MeanDifference("smoker", "years").PValue(0)'), welch$p.value, "t.test")

age <- function(born, at) with(list(b = as.POSIXlt(born), a = as.POSIXlt(at)),
  a$year - b$year - (a$mon < b$mon | (a$mon == b$mon & a$mday < b$mday)))
with(cohort, {
  estimate(on('Mean(Column("born").AgeAt("exit"))'), mean_of(age(born, exit)), "definition")
  estimate(on('Mean(Column("exit").Since("entry", Weeks(1)))'), mean_of(as.numeric(exit - entry) / 7), "difftime")
  estimate(on('Mean(Earliest("exit", "2009-12-31").Since("born", Days(1)))'),
    mean_of(as.numeric(pmin(exit, as.Date("2009-12-31")) - born)), "pmin")
  estimate(on('Mean((Column("years") + 1).Log() * 2 - Column("id").Sqrt() / Column("years").Pow(0.25))'),
    mean_of(log(years + 1) * 2 - sqrt(id) / years^0.25), "definition")
  estimate(on('Mean(When(Column("years") > 8, 8).Otherwise(Column("years")))'), mean_of(pmin(years, 8)), "pmin")
})

frequencies <- function(expr, counts, by, named = TRUE) case(expr, list(rows = unname(Map(
  function(name, count) c(if (named) list(name = name), list(count = count, share = count / sum(counts))),
  names(counts), as.numeric(counts)))), by)
frequencies(on('Frequencies(Column("entry").IsoWeek())'), table(format(cohort$entry, "%G-W%V")), "strftime")
# An MMWR week starts on Sunday, and belongs to the year of its Wednesday.
wednesday <- cohort$exit - as.POSIXlt(cohort$exit)$wday + 3
frequencies(on('Frequencies(Column("exit").MmwrWeek())'),
  table(sprintf("%s-W%02d", format(wednesday, "%Y"), as.POSIXlt(wednesday)$yday %/% 7 + 1)), "definition")
frequencies(on('Frequencies(Column("entry").Month())'), table(format(cohort$entry, "%Y-%m")), "strftime")
for (n in c(3, 4, 10)) frequencies(on('Frequencies(Column("years").Quantiles(%d))', n),
  table(findInterval(cohort$years, quantile(cohort$years, 1:(n - 1) / n))), "quantile", named = FALSE)

figures <- function(x) as.list(c(mean = mean(x), sd = sd(x), setNames(quantile(x, c(0.5, 0.25, 0.75)), c("median", "q1", "q3"))))
by_smoking <- function(x) unname(split(x, smokes))
shares <- sapply(by_smoking(cohort$disease == "yes"), mean)
case(on('By("smoker").TableOne(["years", "disease"])'), list(rows = list(
  list(cells = lapply(by_smoking(cohort$years), figures),
    standardizedDifference = diff(sapply(by_smoking(cohort$years), mean)) / sqrt(mean(sapply(by_smoking(cohort$years), var)))),
  list(cells = lapply(shares, function(p) list(share = p)), standardizedDifference = diff(shares) / sqrt(mean(shares * (1 - shares))))
)), "quantile")

shapes <- list(c(2, 2, 30), c(2, 2, 5000), c(2, 3, 12), c(3, 2, 400), c(2, 5, 120), c(2, 9, 40), c(3, 3, 9), c(3, 3, 150),
  c(3, 4, 70), c(4, 4, 45), c(5, 4, 30), c(6, 6, 16))
for (shape in shapes) for (uneven in c(0, 1)) {
  m <- matrix(rmultinom(1, shape[3], exp(uneven * rnorm(shape[1] * shape[2]))), shape[1])
  case(sprintf("Crosstab(%s).Test(Test.Fisher)", rows(m)), list(p = fisher.test(m, workspace = 2e7)$p.value), "fisher.test")
}
finish("describing")
