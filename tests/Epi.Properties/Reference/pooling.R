# Meta-analysis against metafor, on made-up trials.
source("common.R")
suppressMessages(library(metafor))
set.seed(16)
tight <- list(threshold = 1e-12, maxiter = 10000)
for (k in c(3, 6, 11)) for (measure in c("RR", "OR", "RD")) {
  n1 <- sample(60:400, k); n0 <- sample(60:400, k)
  a <- rbinom(k, n1, plogis(rnorm(k, -1, 0.6))); c <- rbinom(k, n0, 0.2)
  call <- c(RR = "RiskRatio", OR = "OddsRatio", RD = "RiskDifference")[measure]
  tables <- sprintf("Cohort(%d, %d, %d, %d)", a, n1, c, n0)
  meta <- sprintf("Meta(%s)", paste(sprintf('("%d", %s.%s())', 1:k, tables, call), collapse = ", "))
  fit <- function(...) rma(measure = measure, ai = a, n1i = n1, ci = c, n2i = n0, control = tight, ...)
  back <- if (measure == "RD") identity else exp
  limits <- function(m) back(c(m$b, m$ci.lb, m$ci.ub))
  random <- fit(); fixed <- fit(method = "FE")
  estimate(paste0(meta, ".Fixed()"), limits(fixed), "metafor")
  estimate(paste0(meta, ".Random(level: 0.9)"), limits(fit(level = 90)), "metafor", 1e-7)
  estimate(paste0(meta, ".Random(Method.HartungKnapp)"), limits(fit(test = "adhoc")), "metafor", 1e-7)
  case(paste0(meta, ".Homogeneity()"), list(chiSquare = fixed$QE, p = fixed$QEp), "metafor")
  case(sprintf("Stratify(%s).Meta(Measure.%s)", paste(tables, collapse = ", "), call),
       list(tauSquared = random$tau2, iSquared = fixed$I2 / 100), "metafor", 1e-7)
  predicted <- back(c(random$b) + c(0, -1, 1) * qt(0.975, k - 2) * sqrt(random$tau2 + random$se^2))
  if (k > 3) estimate(paste0(meta, ".PredictionInterval()"), predicted, "metafor, with t on k - 2", 1e-7)
}
refused('Meta(("a", Cohort(5, 50, 2, 50).RiskRatio()), ("b", Cohort(5, 50, 2, 50).OddsRatio()))', "unsupported")
refused('Meta(("a", Reported(2, 1, 4)), ("b", Reported(3, 1, 9))).PredictionInterval()', "no-information")
finish("pooling")
