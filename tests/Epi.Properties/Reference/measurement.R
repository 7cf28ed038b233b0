# Tests, observers, bias and study size, as R, epiR, pROC and vcd give them.
source("common.R")
suppressMessages({ library(epiR); library(pROC); library(vcd) })
set.seed(6)

for (t in list(c(80, 16, 24, 294), c(3, 1, 2, 9), c(20, 3, 0, 50))) {
  r <- epi.tests(as.table(matrix(t, 2)), method = "exact")$detail
  of <- function(name) r[r$statistic == name, c("est", "lower", "upper")]
  on <- function(call) sprintf("Diagnostic(%d, %d, %d, %d).%s", t[1], t[2], t[3], t[4], call)
  measures <- c(se = "Sensitivity", sp = "Specificity", pv.pos = "PositivePredictiveValue", pv.neg = "NegativePredictiveValue")
  for (name in names(measures)) estimate(on(paste0(measures[name], "(Method.Exact)")), of(name), "epiR")
  estimate(on("NegativeLikelihoodRatio()"), of("lr.neg"), "epiR")
  estimate(on("NegativePredictiveValue(0.2, Method.Wald)"), 1 / (1 + 0.25 * of("lr.neg")[c(1, 3, 2)]), "epiR")
  case(on("YoudenIndex()"), list(value = of("youden")$est), "epiR")
  if (t[3] == 0) refused(on("PositiveLikelihoodRatio()"), "zero-cell") else {
    estimate(on("PositiveLikelihoodRatio()"), of("lr.pos"), "epiR")
    estimate(on("PositivePredictiveValue(0.2, Method.Wald)"), 1 / (1 + 4 / of("lr.pos")), "epiR")
  }
}
estimate("TruePrevalence(Prevalence(48, 400, Method.Exact), 0.93, 0.96)",
  epi.prev(48, 400, 0.93, 0.96, method = "c-p", units = 1)$tp, "epiR")
case("PositivePredictiveValue(0.1, 0.9, 0.8)", 9 / 27, "definition")
case("NegativePredictiveValue(0.1, 0.9, 0.8)", 72 / 73, "definition")
case("ApparentPrevalence(0.1, 0.9, 0.8)", 0.27, "definition")
case("TruePrevalence(0.25, 0.93, 0.91)", 16 / 84, "definition")
case("PostTestProbability(0.1, 9)", 0.5, "definition")
case("InSeries((0.9, 0.8), (0.7, 0.95))", list(sensitivity = 0.63, specificity = 0.99), "definition")
case("InParallel((0.9, 0.8), (0.7, 0.95))", list(sensitivity = 0.97, specificity = 0.76), "definition")

for (i in 1:3) {
  ill <- sample(2:9, 12, TRUE); well <- sample(1:7, 15, TRUE) + 3 * (i == 3)
  curve <- roc(cases = ill, controls = well, direction = "<")
  call <- sprintf("Roc(%s, %s)", listed(ill), listed(well))
  estimate(paste0(call, ".Auc()"), ci.auc(curve)[c(2, 1, 3)], "pROC")
  case(paste0(call, ".BestCutoff()"), as.list(coords(curve, "best")[1, c("sensitivity", "specificity")]), "pROC")
}
estimate(paste0(COHORT, '.Roc("marker", "disease").Auc()'), ci.auc(roc(cohort$disease, cohort$marker, quiet = TRUE))[c(2, 1, 3)], "pROC")
score <- function(h, area) (area - h)^2 - z^2 * h * (1 - h) * (1 + 2.5 * ((1 - h) / (2 - h) + h / (1 + h))) / 12
estimate("Roc([5, 6, 7], [1, 2, 3, 4]).Auc(Method.Score)", c(1, uniroot(score, c(0.01, 0.99), 1, tol = 1e-14)$root, 1), "definition")

for (m in list(rbind(c(38, 5, 0, 1), c(33, 11, 3, 0), c(10, 14, 5, 6), c(3, 7, 3, 10)), rbind(c(9, 2, 0), c(0, 0, 0), c(1, 4, 7)))) {
  apart <- abs(row(m) - col(m)) / (nrow(m) - 1)
  for (weights in c("None", "Linear", "Quadratic")) {
    w <- 1 - switch(weights, None = sign(apart), Linear = apart, Quadratic = apart^2)
    estimate(sprintf("Crosstab(%s).Kappa(Weights.%s)", rows(m), weights), do.call(wald, unname(as.list(Kappa(m, w)$Weighted))), "vcd")
  }
  estimate(sprintf("Crosstab(%s).Agreement(Method.Exact)", rows(m)), with(binom.test(sum(diag(m)), sum(m)), c(estimate, conf.int)), "R binom.test")
}
estimate(paste0(COHORT, '.Crosstab("screen", "disease").Kappa()'),
  do.call(wald, unname(as.list(Kappa(table(cohort$screen, cohort$disease))$Unweighted))), "vcd")

x <- sample(1:60, 12); y <- x + sample(1:60, 12)
for (offset in c(0, 1e14)) {
  case(sprintf("Covariance(%s, %s)", listed(x + offset), listed(y)), cov(x, y), "R cov")
  estimate(sprintf("Correlation(%s, %s)", listed(x + offset), listed(y)), with(cor.test(x, y), c(estimate, conf.int)), "R cor.test")
}
repeated <- cohort[rep(1:400, cohort$id), ]
estimate(paste0(COHORT, '.WeightedBy("id").Correlation("age", "marker")'), with(cor.test(repeated$age, repeated$marker), c(estimate, conf.int)), "R cor.test")
readings <- list(c(201, 203, 199), c(207, 209, 210, 206), c(196, 199))
squares <- anova(lm(values ~ ind, stack(setNames(readings, 1:3))))$`Mean Sq`
case(sprintf("RepeatedMeasurements([%s], 200)", paste(sapply(readings, listed), collapse = ", ")), list(
  bias = mean(unlist(readings)) - 200, withinSd = sqrt(squares[2]), betweenSd = sqrt((squares[1] - squares[2]) / ((9 - 29 / 9) / 2)),
  observers = lapply(readings, function(x) list(mean = mean(x), standardDeviation = sd(x), bias = mean(x) - 200))), "R anova")

# Greenland's (1988) variance: each group's corrected share is binomial, divided by (Se + Sp - 1).
share <- function(x, n, se, sp) list(p = (x / n + sp - 1) / (se + sp - 1), v = x / n * (1 - x / n) / n / (se + sp - 1)^2)
odds_ratio <- function(a, b) wald_log(a$p / (1 - a$p) / (b$p / (1 - b$p)), sqrt(a$v / (a$p * (1 - a$p))^2 + b$v / (b$p * (1 - b$p))^2))
study <- "CaseControl(225, 1387, 660, 4446)."
estimate(paste0(study, "CorrectedForMisclassification(0.78, 0.95).OddsRatio()"),
  odds_ratio(share(225, 1612, 0.78, 0.95), share(660, 5106, 0.78, 0.95)), "definition")
estimate(paste0(study, "CorrectedForMisclassification(0.9, 0.97, 0.7, 0.99).OddsRatio()"),
  odds_ratio(share(225, 1612, 0.9, 0.97), share(660, 5106, 0.7, 0.99)), "definition")
woolf <- wald_log(225 * 4446 / (1387 * 660), sqrt(sum(1 / c(225, 1387, 660, 4446))))
estimate(paste0(study, "CorrectedForSelection(0.9, 0.8, 0.6, 0.3).OddsRatio()"), woolf * (0.8 * 0.6) / (0.9 * 0.3), "definition")
estimate(paste0(study, "CorrectedForConfounder(3, 0.5, 0.2).OddsRatio()"), woolf * 1.4 / 2, "definition")
a <- share(90, 600, 0.9, 0.98); b <- share(60, 800, 0.7, 0.99)
estimate("Cohort(90, 600, 60, 800).CorrectedForMisdiagnosis(0.9, 0.98, 0.7, 0.99).RiskRatio()",
  wald_log(a$p / b$p, sqrt(a$v / a$p^2 + b$v / b$p^2)), "definition")
katz <- wald_log(2, sqrt(1 / 90 - 1 / 600 + 1 / 60 - 1 / 800))
estimate("Cohort(90, 600, 60, 800).CorrectedForConfounder(3, 0.5, 0.2).RiskRatio()", katz * 1.4 / 2, "definition")
case("Cohort(90, 600, 60, 800).CorrectedForSelection(0.75, 1, 0.5, 1).RiskRatio()", list(value = (120 / 1140) / (60 / 800)), "definition")
e_value <- function(r) r + sqrt(r * (r - 1))
case("EValue(Cohort(90, 600, 60, 800).RiskRatio())", list(value = e_value(2), limit = e_value(katz[2])), "definition")
case("EValue(Cohort(60, 800, 90, 600).RiskRatio())", list(value = e_value(2), limit = e_value(katz[2])), "definition")
case(paste0("EValue(", study, "OddsRatio(), commonOutcome: true)"), list(value = e_value(sqrt(woolf[1])), limit = 1), "definition")

people <- expand.grid(A = 0:1, B = 0:1, C = 0:1, D = 0:1)
risk <- function(p) sum(apply(people, 1, function(has) prod(dbinom(has, 1, p))) * with(people, A & B | A & C | A & B & D | C & D & A))
p <- c(0.5, 0.2, 0.1, 0.7)
case('CausalPies([["A", "B"], ["A", "C"], ["A", "B", "D"], ["C", "D", "A"]], ("A", 0.5), ("B", 0.2), ("C", 0.1), ("D", 0.7))',
  list(risk = risk(p), components = lapply(1:4, function(i)
    list(necessary = i == 1, attributableFraction = round(1 - risk(replace(p, i, 0)) / risk(p), 14)))), "definition")

for (plan in list(c(0.05, 2, 0.8, 0.95), c(0.4, 0.6, 0.9, 0.99), c(0.001, 1.3, 0.95, 0.9))) {
  p0 <- plan[1]; ratio <- plan[2]; alpha <- 1 - plan[4]; rest <- sprintf("%g, %g", plan[3], plan[4])
  for (design in c("Cohort", "CaseControl")) {
    p1 <- if (design == "Cohort") p0 * ratio else plogis(qlogis(p0) + log(ratio))
    n <- ceiling(power.prop.test(p1 = p1, p2 = p0, power = plan[3], sig.level = alpha, tol = 1e-10)$n)
    case(sprintf("%sSize(%g, %g, %s)", design, p0, ratio, rest), list(total = 2 * n), "R power.prop.test")
    case(sprintf("%sPower(%g, %g, 250, 250, %g)", design, p0, ratio, plan[4]),
      power.prop.test(250, p1, p0, alpha)$power, "R power.prop.test")
  }
  found <- power.prop.test(250, p1 = p0, power = plan[3], sig.level = alpha, tol = 1e-14)$p2
  case(sprintf("DetectableRiskRatio(%g, 250, 250, %s)", p0, rest), found / p0, "R power.prop.test")
  case(sprintf("DetectableOddsRatio(%g, 250, 250, %s)", p0, rest), exp(qlogis(found) - qlogis(p0)), "R power.prop.test")
}
unequal <- epi.sscohortc(irexp1 = 0.1, irexp0 = 0.05, pexp = NA, n = NA, power = 0.8, r = 1 / 3, N = NA, nfractional = TRUE)
case("CohortSize(0.05, 2, ratio: 3)", list(exposed = ceiling(unequal$n.exp1)), "epiR")
n0 <- z^2 * 0.25 / 0.05^2
case("SurveySize(0.5, 0.05)", ceiling(n0), "definition")
case("SurveySize(0.5, 0.05, population: 1000, designEffect: 2)", ceiling(2 * n0 / (1 + (2 * n0 - 1) / 1000)), "definition")

limits <- list(
  Wald = function(x, n) if (x %in% c(0, n)) c(1, 0) else wald(x / n, sqrt(x * (n - x) / n^3))[2:3],
  Score = function(x, n) round(prop.test(x, n, correct = FALSE)$conf.int, 14),
  Exact = function(x, n) binom.test(x, n)$conf.int)
for (n in c(1, 2, 12, 300)) for (p in c(0, 0.004, 0.35, 0.97, 1)) for (method in names(limits)) {
  holds <- sapply(0:n, function(x) findInterval(p, limits[[method]](x, n)[1]) == 1 && p <= limits[[method]](x, n)[2])
  case(sprintf("Coverage(Method.%s, %d, %g)", method, n, p), sum(dbinom(0:n, n, p)[holds]), "enumeration")
}
finish("measurement")
