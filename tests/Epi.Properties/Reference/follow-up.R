# Follow-up, as R's survival gives it.
source("common.R")
library(survival)
set.seed(5)

# Whole times, so that there are many ties. End 0 is censored, 1 the outcome and 2 a competing event.
made_up <- function(n, late, ends) {
  entry <- if (late) sample(0:4, n, TRUE) else rep(0, n)
  data.frame(entry, exit = entry + sample(1:9, n, TRUE), end = sample(ends, n, TRUE), id = 1:n)
}
written <- function(d) paste0("FollowUp(", paste(sprintf("%s(Years(%d)%s)", c("Censored", "Event", "Competing")[d$end + 1], d$exit,
  if (any(d$entry > 0)) sprintf(", Years(%d)", d$entry) else ""), collapse = ", "), ")")

for (late in c(FALSE, TRUE)) for (ends in list(0:1, 0:2, 1)) {
  d <- made_up(30, late, if (length(ends) == 1) c(1, 1) else ends)
  on <- function(call, ...) paste0(written(d), ".", sprintf(call, ...))
  km <- survfit(Surv(entry, exit, end > 0) ~ 1, d, conf.type = "log-log")
  aj <- survfit(Surv(entry, exit, factor(end, 0:2)) ~ 1, d, id = id)
  for (t in c(4, 7)) {
    estimate(on("Survival(Years(%d))", t), summary(km, t)[c("surv", "lower", "upper")], "survival")
    risk <- summary(aj, t)$pstate[2]
    case(on("Risk(Years(%d))", t), list(value = risk), "survival")

    # With late entry survfit's variance is the jackknife's, which is no longer the delta method's.
    if (!late) {
      h <- -log(1 - risk)
      estimate(on("Risk(Years(%d))", t), 1 - exp(-wald_log(h, summary(aj, t)$std.err[2] / ((1 - risk) * h))), "survival")
    }
    own <- summary(survfit(Surv(entry, exit, end == 1) ~ 1, d, conf.type = "log-log"), t)
    estimate(on("IgnoringCompeting().Risk(Years(%d))", t), 1 - c(own$surv, own$upper, own$lower), "survival")
  }
  steps <- summary(km)
  case(on("MedianSurvival()"), list(value = quantile(km, 0.5)$quantile, lower = steps$time[which(steps$lower <= 0.5)[1]]), "survival")
  case(on("LifeTable()"), list(rows = lapply(seq_along(steps$time), function(i)
    list(time = list(value = steps$time[i]), atRisk = steps$n.risk[i], survival = steps$surv[i]))), "survival")

  # The score test of a Cox model with exact ties is the log-rank test, and it takes late entry.
  other <- made_up(20, late, 0:1)
  both <- rbind(cbind(d, first = 1), cbind(other, first = 0))
  case(on("LogRank(%s)", written(other)), list(chiSquare = if (late)
    coxph(Surv(entry, exit, end == 1) ~ first, both, ties = "exact", iter.max = 0)$score
    else survdiff(Surv(exit, end == 1) ~ first, both)$chisq), "survival")
}

cohort$ill <- cohort$disease == "yes"
by_years <- function(list) paste0(list, '.FollowUp("years", Years(1), "disease")')
estimate(paste0(by_years(paste0(COHORT, '.Where("smoker")')), ".MedianSurvival()"),
  replace(middle <- unlist(quantile(survfit(Surv(years, ill) ~ 1, cohort[cohort$smoker == "yes", ], conf.type = "log-log"), 0.5)),
    is.na(middle), Inf), "survival")
repeated <- cohort[rep(1:400, cohort$id), ]
estimate(paste0(by_years(paste0(COHORT, '.WeightedBy("id")')), ".Survival(Years(9))"),
  summary(survfit(Surv(years, ill) ~ 1, repeated, conf.type = "log-log"), 9)[c("surv", "lower", "upper")], "survival")
case(paste0(by_years(paste0(COHORT, '.By(Column("age").Bands(50, 60))')), ".LogRank()"),
  list(chiSquare = survdiff(Surv(years, ill) ~ cut(age, c(0, 50, 60, Inf), right = FALSE), cohort)$chisq, df = 2), "survival")

days <- lapply(cohort[c("born", "entry", "exit")], function(x) as.numeric(as.Date(x)))
age <- tcut(days$entry - days$born, c(0, 50, 60, 200) * 365.25)
period <- tcut(days$entry, as.numeric(as.Date(c("1900-01-01", "2008-01-01", "2015-01-01", "2100-01-01"))))
since <- tcut(rep(0, 400), c(0, 1, 5, 100) * 365.25)
followed <- Surv(days$exit - days$entry, cohort$ill)
split <- function(call, table) case(paste0(COHORT, '.FollowUpByDates("entry", "exit", "disease", "died", "born").', call),
  list(strata = Map(function(cases, time) list(cases = cases, time = list(value = time)), c(t(table$event)), c(t(table$pyears)))), "survival")
split("ByAge(50, 60)", pyears(followed ~ age))
split("ByPeriod(2008, 2015)", pyears(followed ~ period))
split("ByTime(Months(12), Years(5))", pyears(followed ~ since))
split("ByAgeAndPeriod([50, 60], [2008, 2015])", pyears(followed ~ age + period))
pieces <- survSplit(Surv(from, to, ill) ~ smoker, cut = c(50, 60), episode = "band",
  data = transform(cohort, from = (days$entry - days$born) / 365.25, to = (days$exit - days$born) / 365.25))
fit <- glm(ill ~ smoker + factor(band) + offset(log(to - from)), poisson, pieces, control = list(epsilon = 1e-14))
estimate(paste0(COHORT, '.FollowUpByDates("entry", "exit", "disease", birth: "born").ByAge(50, 60).SplitRows()',
  '.Poisson("cases", "person-years", Years(1), ["smoker", "age band"]).RateRatio("smoker")'),
  exp(wald(coef(fit)[2], sqrt(vcov(fit)[2, 2]))), "survival", 1e-7)

n <- c(126, 60, 38) - c(19, 17, 15) / 2; d <- c(47, 5, 2); s <- prod(1 - d / n)
estimate("Actuarial(126, (Years(1), 47, 19), (Years(1), 5, 17), (Years(1), 2, 15)).Survival(Years(3))",
  s^exp(c(0, z, -z) * sqrt(sum(d / (n * (n - d)))) / -log(s)), "definition")
estimate("FollowUp(Censored(Years(1)), Censored(Years(5)), Event(Years(6))).Survival(Years(4))", c(1, binom.test(2, 2)$conf.int), "R binom.test")
estimate("FollowUp(Event(Years(1)), Event(Years(2)), Event(Years(2))).Survival(Years(9))", c(0, binom.test(0, 2)$conf.int), "R binom.test")
finish("follow-up")
