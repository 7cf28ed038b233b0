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
# A row of counts for each trial, with a number and a category that are known of it.
for (k in c(7, 12)) for (measure in c("RR", "RD")) {
  d <- data.frame(trial = 1:k, n1 = sample(60:400, k), n0 = sample(60:400, k), year = sample(1960:1990, k), zone = rep(c("a", "b", "c"), length.out = k))
  d$a <- rbinom(k, d$n1, plogis(rnorm(k, -1 + (d$year - 1975) / 30, 0.4))); d$c <- rbinom(k, d$n0, 0.2)
  d <- escalc(measure, ai = a, n1i = n1, ci = c, n2i = n0, data = d)
  list <- paste0("LineListOf([", paste(with(d, sprintf('new { T = %d, A = %d, B = %d, C = %d, D = %d, Year = %d, Zone = "%s" }',
    trial, a, n1 - a, c, n0 - c, year, zone)), collapse = ", "), "])")
  meta <- sprintf('%s.By("t").TwoByTwo("a", "b", "c", "d").Cohort().Meta(Measure.%s)', list, c(RR = "RiskRatio", RD = "RiskDifference")[measure])
  back <- if (measure == "RD") identity else exp
  m <- rma(yi, vi, mods = ~ year + zone, data = d, test = "adhoc", control = tight)
  model <- paste0(meta, '.Regression(["year", Column("zone").Categories("a")])')
  case(model, list(tauSquared = m$tau2), "metafor", 1e-7)
  estimate(paste0(model, '.Effect("year")'), back(c(m$b[2], m$ci.lb[2], m$ci.ub[2])), "metafor", 1e-7)
  estimate(paste0(model, '.Effect("zone", "c")'), back(c(m$b[4], m$ci.lb[4], m$ci.ub[4])), "metafor", 1e-7)
  plain <- rma(yi, vi, data = d, control = tight)
  case(paste0(meta, ".EggerTest()"), list(p = regtest(plain, model = "lm")$pval), "metafor")
  without <- rma(yi, vi, data = d[-3, ], control = tight)
  estimate(paste0(meta, ".LeaveOneOut().OrThrow().Rows[2].Estimate"), back(c(without$b, without$ci.lb, without$ci.ub)), "metafor", 1e-7)
}
d <- data.frame(y = c(-0.2, 1.1, 0.4, 2.5, -1), half = c(1.1, 0.6, 0.9, 1.4, 2))
changes <- paste0("LineListOf([", paste(sprintf("new { S = %d, Y = %.1f, L = %.1f, U = %.1f }", 1:5, d$y, d$y - d$half, d$y + d$half), collapse = ", "), "])")
m <- rma(d$y, sei = d$half / z, control = tight)
estimate(paste0(changes, '.MetaOfDifferences("s", "y", "l", "u").Random()'), c(m$b, m$ci.lb, m$ci.ub), "metafor", 1e-7)
# With two columns swapped, each of the five studies lies outside its limits.
case(paste0(changes, '.MetaOfDifferences("s", "l", "y", "u")'), list(problems = rep(list(list(code = "out-of-range")), 5)), "definition")
refused('Meta(("a", Reported(2, 1, 4)), ("b", Reported(3, 1, 9))).Regression(["x"])', "unsupported")
refused(paste0(COHORT, '.By("screen").Cohort("smoker", "disease").Meta(Measure.RiskRatio).Regression(["marker"])'), "unclear-values")
refused(paste0(changes, '.With("x", 1).MetaOfDifferences("s", "y", "l", "u").Regression(["x"])'), "collinear")
finish("pooling")
