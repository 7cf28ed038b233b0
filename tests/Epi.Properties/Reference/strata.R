# Strata, standardization, larger tables and regression, as R, metafor, epiR and epitools give them.
source("common.R")
suppressMessages({ library(metafor); library(epiR); library(epitools) })

# Each row is a stratum: exposed cases and non-cases, then unexposed cases and non-cases.
sets <- list(
  rbind(c(34, 71, 16, 64), c(39, 30, 32, 64)),
  rbind(c(8, 98, 5, 115), c(22, 76, 16, 69), c(3, 4, 9, 2)),
  rbind(c(5, 5, 0, 10), c(2, 8, 3, 9), c(0, 6, 0, 4), c(4, 0, 1, 7), c(1, 1, 1, 1)),
  rbind(c(512, 313, 89, 19), c(353, 207, 17, 8), c(120, 205, 202, 391), c(138, 279, 131, 244)))
for (s in sets) {
  strata <- function(form, columns) paste0("Stratify(", paste(do.call(sprintf, c(form, columns)), collapse = ", "), ").")
  people <- strata("Cohort(%d, %d, %d, %d)", list(s[, 1], s[, 1] + s[, 2], s[, 3], s[, 3] + s[, 4]))
  sampled <- strata("CaseControl(%d, %d, %d, %d)", list(s[, 1], s[, 3], s[, 2], s[, 4]))
  timed <- strata("RateCohort(%d, Years(%d), %d, Years(%d))", list(s[, 1], s[, 2] + 1, s[, 3], s[, 4] + 1))
  pooled <- function(measure, t = s) rma.mh(ai = t[, 1], bi = t[, 2], ci = t[, 3], di = t[, 4], measure = measure,
    add = 0, to = "none", drop00 = FALSE, correct = FALSE)
  rated <- function(measure) rma.mh(x1i = s[, 1], t1i = s[, 2] + 1, x2i = s[, 3], t2i = s[, 4] + 1, measure = measure,
    add = 0, to = "none", drop00 = FALSE, correct = FALSE)
  three <- function(fit) c(fit$beta, fit$ci.lb, fit$ci.ub)
  estimate(paste0(people, "RiskRatio()"), exp(three(pooled("RR"))), "metafor")
  estimate(paste0(people, "AttributableFraction()"), 1 - exp(-three(pooled("RR"))), "metafor")
  estimate(paste0(people, "RiskDifference()"), three(pooled("RD")), "metafor")
  estimate(paste0(sampled, "OddsRatio()"), exp(three(pooled("OR"))), "metafor")
  estimate(paste0(sampled, "ExposureDifference()"), three(pooled("RD", s[s[, 1] + s[, 3] > 0, c(1, 3, 2, 4)])), "metafor")
  estimate(paste0(timed, "RateRatio()"), exp(three(rated("IRR"))), "metafor")
  estimate(paste0(timed, "RateDifference()"), three(rated("IRD")), "metafor")
  case(paste0(timed, "Test()"), list(chiSquare = rated("IRR")$MH), "metafor")
  tarone <- pooled("OR", s[s[, 1] + s[, 3] > 0, ])
  case(paste0(people, "Homogeneity(Measure.OddsRatio)"), list(chiSquare = tarone$TA, p = tarone$TAp), "metafor")
  full <- s[s[, 1] > 0 & s[, 3] > 0, ]
  q <- rma(ai = full[, 1], bi = full[, 2], ci = full[, 3], di = full[, 4], measure = "RR", method = "FE", add = 0, to = "none")
  case(paste0(people, "Homogeneity(Measure.RiskRatio)"), list(chiSquare = q$QE, p = q$QEp), "metafor")

  cube <- array(t(s[, c(1, 3, 2, 4)]), c(2, 2, nrow(s)))
  case(paste0(people, "Test()"), list(p = mantelhaen.test(cube, correct = FALSE)$p.value), "R mantelhaen.test")
  case(paste0(people, "Test(Test.Exact)"),
    list(pGreater = mantelhaen.test(cube, exact = TRUE, alternative = "greater")$p.value), "R mantelhaen.test")

  # R's own exact limits stop at four digits, so the distribution of the sum is built and solved here.
  log_weights <- 0; least <- 0
  for (i in seq_len(nrow(s))) {
    m <- s[i, 1] + s[i, 2]; n <- s[i, 3] + s[i, 4]; k <- s[i, 1] + s[i, 3]
    terms <- outer(log_weights, dhyper(max(0, k - n):min(k, m), m, n, k, log = TRUE), "+")
    log_weights <- tapply(terms, row(terms) + col(terms), function(x) max(x) + log(sum(exp(x - max(x)))))
    least <- least + max(0, k - n)
  }
  excess <- least + seq_along(log_weights) - 1 - sum(s[, 1])
  solve <- function(f, target) exp(uniroot(function(b) {
    w <- log_weights + b * excess
    w <- exp(w - max(w))
    sum(w * f) / sum(w) - target
  }, c(-8, 8), tol = 1e-14)$root)
  for (own in c(1, 0.5)) {
    estimate(sprintf("%sOddsRatio(Method.%s)", people, if (own == 1) "Exact" else "MidP"), c(solve(excess, 0),
      solve((excess > 0) + own * (excess == 0), 0.025), solve((excess < 0) + own * (excess == 0), 0.025)), "definition")
  }
}
refused("Stratify(Cohort(0, 5, 0, 5), Cohort(3, 4, 0, 0)).RiskRatio()", "no-information")

groups <- data.frame(a = c(0, 1, 0, 1), b = c(0, 0, 1, 1), cases = c(20, 45, 30, 120), rest = c(400, 300, 350, 210))
fit <- glm(cbind(cases, rest) ~ a * b, binomial, groups, control = list(epsilon = 1e-14))
joint <- epi.interaction(fit, coef = 2:4, param = "product")
both <- "Interaction(CaseControl(120, 30, 210, 350), CaseControl(45, 20, 300, 400)).OrThrow()."
estimate(paste0(both, "Reri"), joint$reri, "epiR", 1e-7)
estimate(paste0(both, "AttributableProportion"), joint$apab, "epiR", 1e-7)
estimate(paste0(both, "SynergyIndex"), joint$s, "epiR", 1e-7)
estimate(paste0(both, "RatioOfRatios"), wald_log(exp(coef(fit)[4]), sqrt(vcov(fit)[4, 4])), "R glm", 1e-7)

w <- c(4000, 10000, 2500); time <- c(3000, 1000, 420); other <- c(5, 225, 40); other_time <- c(1000, 9000, 800)
rates <- function(x, t) paste0("Rates(", paste(sprintf("(%d, Years(%d))", x, t), collapse = ", "), ")")
for (x in list(c(30, 30, 19), c(0, 1, 0), c(3, 0, 7))) {
  on <- function(call) sprintf(paste0("%s.", call), rates(x, time), listed(w))
  estimate(on("Standardize(%s)"), ageadjust.direct(x, time, stdpop = w)[2:4], "epitools")
  estimate(paste0(rates(x, time), ".Smr(", rates(other, other_time), ")"),
    with(poisson.test(sum(x), sum(time * other / other_time)), c(estimate, conf.int)), "R poisson.test")
  y <- c(weighted.mean(x / time, w), weighted.mean(other / other_time, w))
  v <- c(sum(w^2 * x / time^2), sum(w^2 * other / other_time^2)) / sum(w)^2
  estimate(on("Standardize(%s, Method.Wald)"), pmax(0, wald(y[1], sqrt(v[1]))), "definition")
  estimate(on(paste0("StandardizedRatio(", rates(other, other_time), ", %s)")), wald_log(y[1] / y[2], sqrt(sum(v / y^2))), "definition")
  estimate(on(paste0("StandardizedDifference(", rates(other, other_time), ", %s)")), wald(y[1] - y[2], sqrt(sum(v))), "definition")
  p <- x / time
  estimate(sprintf("Risks(%s).Standardize(%s, Method.Wald)", paste(sprintf("(%d, %d)", x, time), collapse = ", "), listed(w)),
    pmax(0, wald(y[1], sqrt(sum(w^2 * p * (1 - p) / time)) / sum(w))), "definition")
}

for (m in list(rbind(c(8, 71), c(7, 69), c(23, 95)), rbind(c(0, 12), c(3, 9), c(0, 4), c(6, 1)))) {
  on <- function(call) sprintf("Crosstab(%s).%s", rows(m), call)
  by_row <- function(x) lapply(seq_len(nrow(x)), function(i) x[i, ])
  case(on("Test()"), with(chisq.test(m), list(chiSquare = statistic, df = parameter, p = p.value)), "R chisq.test")
  case(on("Expected()"), by_row(chisq.test(m)$expected), "R chisq.test")
  case(on("Joint()"), by_row(prop.table(m)), "R prop.table")
  case(on("RowShares()"), by_row(prop.table(m, 1)), "R prop.table")
  case(on("ColumnShares()"), by_row(prop.table(m, 2)), "R prop.table")
  case(on("RowMarginal()"), rowSums(m) / sum(m), "R prop.table")
  case(on("ColumnMarginal()"), colSums(m) / sum(m), "R prop.table")
  scores <- c(0, 1, 5, 6)[seq_len(nrow(m))]
  case(on(sprintf("Trend(%s)", listed(scores))),
    list(chiSquare = prop.trend.test(m[, 1], rowSums(m), scores)$statistic * (sum(m) - 1) / sum(m)), "R prop.trend.test")
}
m <- rbind(c(8, 71), c(7, 69), c(23, 95))
estimate(sprintf("Crosstab(%s).RiskRatios().OrThrow().Rows[1].Estimate", rows(m)), riskratio.wald(m, rev = "columns")$measure[3, ], "epitools")
estimate(sprintf("Crosstab(%s).OddsRatios().OrThrow().Rows[1].Estimate", rows(m)), oddsratio.wald(m, rev = "columns")$measure[3, ], "epitools")

cohort$ill <- cohort$disease == "yes"
cohort$band <- cut(cohort$age, c(0, 50, 60, Inf), right = FALSE)
model <- function(call, ratio, formula, family, terms, data = cohort) {
  fit <- glm(formula, family, data, control = list(epsilon = 1e-14))
  fit <- glm(formula, family, data, start = coef(fit))  # Its errors are from the step before the last.
  case(call, list(deviance = deviance(fit), nullDeviance = fit$null.deviance, intercept = coef(fit)[1]), "R glm")
  for (i in seq_along(terms)) {
    estimate(sprintf("%s.%s(%s)", call, ratio, terms[i]), wald_log(exp(coef(fit)[i + 1]), sqrt(vcov(fit)[i + 1, i + 1])), "R glm")
  }
  fit
}
small <- paste0(COHORT, '.Logistic("disease", ["smoker"])')
large <- paste0(COHORT, '.Logistic("disease", ["smoker", "age", "marker", Column("smoker").Times("marker")])')
fits <- list(model(small, "OddsRatio", ill ~ smoker, binomial, '"smoker"'),
  model(large, "OddsRatio", ill ~ smoker + age + marker + smoker:marker, binomial, c('"smoker"', '"age"', '"marker"', '"smoker * marker"')),
  model(paste0(COHORT, '.WeightedBy("id").Logistic("disease", ["age"])'), "OddsRatio", ill ~ age, binomial, '"age"',
    cohort[rep(1:400, cohort$id), ]),
  model(paste0(COHORT, '.Poisson("disease", "years", Years(1), ["smoker", Column("age").Bands(50, 60)])'), "RateRatio",
    ill ~ smoker + band + offset(log(years)), poisson, c('"smoker"', '"age", "50 to <60"', '"age", "60+"')))
drop <- anova(fits[[1]], fits[[2]], test = "LRT")[2, ]
case(sprintf("%s.LikelihoodRatioTest(%s)", large, small), list(chiSquare = drop$Deviance, df = drop$Df, p = drop$`Pr(>Chi)`), "R glm")
finish("strata")
