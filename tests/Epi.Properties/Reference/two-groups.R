# One group and two groups, as R, epiR and epitools give them.
source("common.R")
suppressMessages({ library(epiR); library(epitools) })

for (p in list(c(70, 1038), c(0, 10), c(10, 10), c(1, 1), c(1, 29), c(5000, 1500000))) {
  x <- p[1]; n <- p[2]
  for (f in c("Prevalence(%d, %d%s)", "Risk(%d, %d, Years(2)%s)", "CaseFatality(%d, %d, Days(30)%s)")) {
    estimate(sprintf(f, x, n, ""), c(x / n, prop.test(x, n, correct = FALSE)$conf.int) |> round(15), "R prop.test")
    estimate(sprintf(f, x, n, ", Method.Exact"), c(x / n, binom.test(x, n)$conf.int), "R binom.test")
  }
  estimate(sprintf("PeriodPrevalence(%d, %d, %d, Years(1), Method.Exact)", x %/% 2, x - x %/% 2, n),
    c(x / n, binom.test(x, n)$conf.int), "R binom.test")
  estimate(sprintf("Rate(%d, Years(%d))", x, n), c(x / n, poisson.test(x, n)$conf.int), "R poisson.test")
}

tables <- list(c(19, 135, 15, 199), c(321, 365, 411, 278), c(43, 11, 3, 18), c(1, 9, 2, 30), c(683, 1498, 2537, 8747))
for (t in tables) {
  m <- matrix(t, 2, byrow = TRUE)
  four <- sprintf("(%d, %d, %d, %d)", t[1], t[1] + t[2], t[3], t[3] + t[4])
  r <- epi.2by2(as.table(m), "cohort.count", units = 1)$massoc.detail
  on <- function(call) paste0("Cohort", four, ".", call)
  estimate(on("RiskRatio()"), r$RR.strata.wald, "epiR")
  estimate(on("OddsRatio()"), r$OR.strata.wald, "epiR")
  estimate(on("RiskDifference()"), r$ARisk.strata.wald, "epiR")
  estimate(on("AttributableFraction()"), r$AFRisk.strata.wald, "epiR")
  estimate(on("RelativeExcess()"), r$RR.strata.wald - 1, "epiR")
  estimate(on("PreventedFraction()"), 1 - r$RR.strata.wald[c(1, 3, 2)], "epiR")
  case(on("NumberNeeded()"), list(value = 1 / abs(r$ARisk.strata.wald$est)), "epiR")
  estimate(on("PopulationAttributableFraction()"), r$PAFRisk.strata.wald, "epiR")
  estimate(paste0("CrossSectional", four, ".PrevalenceRatio()"), r$RR.strata.wald, "epiR")
  estimate(paste0("CrossSectional", four, ".PrevalenceDifference()"), r$ARisk.strata.wald, "epiR")
  by_case <- sprintf("CaseControl(%d, %d, %d, %d).", t[1], t[3], t[2], t[4])
  estimate(paste0(by_case, "OddsRatio()"), oddsratio.wald(m, rev = "both")$measure[2, ], "epitools")
  estimate(paste0(by_case, "ExposureDifference()"),
    with(prop.test(t(m), correct = FALSE), c(estimate[1] - estimate[2], conf.int)), "R prop.test")
  rates <- sprintf("RateCohort(%d, Years(%d), %d, Years(%d)).", t[1], t[2], t[3], t[4])
  estimate(paste0(rates, "RateRatio()"), rateratio.wald(t[c(3, 1)], t[c(4, 2)])$measure[2, ], "epitools")
  estimate(paste0(rates, "RateRatio(Method.Exact)"), with(poisson.test(t[c(1, 3)], t[c(2, 4)]), c(estimate, conf.int)), "R poisson.test")
  estimate(paste0(rates, "RateDifference()"),
    epi.2by2(as.table(m), "cohort.time", units = 1)$massoc.detail$ARate.strata.wald, "epiR")
  pairs <- sprintf("MatchedPairs(%d, %d, %d, %d).", t[1], t[2], t[3], t[4])
  case(paste0(pairs, "Test()"), list(p = mcnemar.test(m, correct = FALSE)$p.value), "R mcnemar.test")
}

for (t in c(tables, list(c(5, 5, 0, 10), c(0, 7, 7, 0), c(1, 0, 0, 1), c(3, 3, 3, 3), c(0, 40, 2, 1)))) {
  m <- matrix(t, 2, byrow = TRUE)
  on <- function(test) sprintf("Cohort(%d, %d, %d, %d).Test(Test.%s)", t[1], t[1] + t[2], t[3], t[3] + t[4], test)
  case(on("Fisher"), list(p = fisher.test(m)$p.value), "R fisher.test")
  case(on("Pearson"), list(p = chisq.test(m, correct = FALSE)$p.value), "R chisq.test")
  case(on("Yates"), list(p = chisq.test(m)$p.value), "R chisq.test")
}

case("RiskFromRates((0.01 / Years(1), Years(5)), (0.002 / Months(1), Years(2)))", 1 - exp(-0.05 - 0.048), "definition")
case("RiskFromSurvival(0.8, 0.6)", 0.25, "definition")
case("WaitingTime(13 / Years(1000))", list(value = 1000 / 13), "definition")
case("RiskRatioFromOddsRatio(3, 0.2)", (0.75 / 1.75) / 0.2, "definition")
case("PopulationAttributableFraction(4.1, 0.95)", 0.95 * 3.1 / 4.1, "definition")
case("Reported(1.76, 0.92, 3.35).PValue(1)", 2 * pnorm(-log(1.76) / (log(3.35 / 0.92) / (2 * z))), "definition")
finish("two-groups")
