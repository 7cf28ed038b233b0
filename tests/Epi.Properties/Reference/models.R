# Regression against survival, sandwich and survey, on made-up data. It writes the data too.
source("common.R")
suppressMessages({ library(survival); library(sandwich); library(splines); library(survey) })
set.seed(2016)
tight <- coxph.control(eps = 1e-13, toler.chol = 1e-14, iter.max = 100)
settled <- glm.control(epsilon = 1e-14, maxit = 100)
near <- 1e-7
saved <- function(data, name) {
  write.csv(data, file.path("data", name), row.names = FALSE, na = "", quote = FALSE)
  sprintf('Read(Repository.PathOf("tests/Epi.Properties/Reference/data/%s"))', name)
}
ratio <- function(fit, term, v = vcov(fit), q = z) exp(coef(fit)[[term]] + c(0, -q, q) * sqrt(v[term, term]))
dir.create("data", showWarnings = FALSE)

# Spells with late entry, heavy ties, a term that changes, repeated events, counts and a missing value.
n <- 150
people <- data.frame(id = 1:n, site = sample(c("a", "b", "c"), n, TRUE), age = round(rnorm(n, 60, 9)),
                     start = sample(0:3, n, TRUE), n = sample(1:4, n, TRUE), w = round(runif(n, 1, 9), 1))
first <- transform(people, stop = start + sample(1:8, 150, TRUE), dose = round(runif(150), 1))
second <- transform(first, start = stop, stop = stop + sample(1:8, 150, TRUE), dose = round(runif(150), 1))[runif(n) < 0.6, ]
spells <- rbind(first, second)
spells$ill <- rbinom(nrow(spells), 1, plogis(-1 + spells$dose + (spells$age - 60) / 15))
spells$dose[7] <- NA
SPELLS <- saved(spells, "spells.csv")
FOLLOW <- '.FollowUp("stop", Days(1), "ill", entry: "start", person: "id")'
TERMS <- '.Cox(["dose", "age"])'
cox <- function(data, more = . ~ ., ...) coxph(update(Surv(start, stop, ill) ~ dose + age, more), data, control = tight, model = TRUE, x = TRUE, ...)
plain <- cox(spells)
estimate(paste0(SPELLS, FOLLOW, TERMS, '.HazardRatio("dose")'), ratio(plain, "dose"), "coxph", near)
case(paste0(SPELLS, FOLLOW, TERMS), list(logLikelihood = plain$loglik[2], leftOut = 1, events = plain$nevent), "coxph", near)
zph <- function(expr, fit) {
  table <- cox.zph(fit)$table
  case(paste0(expr, ".ProportionalHazardsTest()"),
       list(chiSquare = table["GLOBAL", "chisq"], rowValues = list(list(value = table[1, "p"]), list(value = table[2, "p"]))), "cox.zph", 1e-6)
}
zph(paste0(SPELLS, FOLLOW, TERMS), plain)
by_site <- cox(spells, . ~ . + strata(site))
estimate(paste0(SPELLS, '.By("site")', FOLLOW, TERMS, '.HazardRatio("age")'), ratio(by_site, "age"), "coxph", near)
zph(paste0(SPELLS, '.By("site")', FOLLOW, TERMS), by_site)
many <- transform(spells, n = n * 150)
estimate(paste0(SPELLS, '.With("n", Column("n") * 150).WeightedBy("n")', FOLLOW, TERMS, '.HazardRatio("dose")'),
         ratio(cox(many[rep(seq_len(nrow(many)), many$n), ]), "dose"), "coxph, on the rows repeated", near)
ordered <- spells[order(spells$id, spells$start), ]
until_first <- ordered[ave(ordered$ill, ordered$id, FUN = function(x) cumsum(x) - x) == 0, ]
estimate(paste0(SPELLS, FOLLOW, ".FirstEvent()", TERMS, '.HazardRatio("dose")'), ratio(cox(until_first), "dose"), "coxph", near)
weighted <- coxph(Surv(start, stop, ill) ~ dose + age, spells, weights = w, cluster = id, control = tight)
estimate(paste0(SPELLS, '.Survey("w")', FOLLOW, TERMS, '.HazardRatio("dose")'),
         ratio(weighted, "dose", vcov(weighted) * n / (n - 1), qt(0.975, n - 1)), "coxph, times G/(G - 1)", near)
curve <- coxph(Surv(start, stop, ill) ~ ns(age, knots = c(56, 63), Boundary.knots = c(48, 72)), spells, control = tight)
contrast <- function(fit, g) exp(sum(g * coef(fit)) + c(0, -z, z) * sqrt(c(g %*% vcov(fit) %*% g)))
basis <- ns(c(78, 52), knots = c(56, 63), Boundary.knots = c(48, 72))
CURVE <- paste0(SPELLS, FOLLOW, '.Cox([Column("age").Spline(48, 56, 63, 72)])')
estimate(paste0(CURVE, '.Compare("age", 78, 52)'), contrast(curve, basis[1, ] - basis[2, ]), "coxph, ns", near)
straight <- coxph(Surv(start, stop, ill) ~ age, spells, control = tight)
case(paste0(CURVE, ".LikelihoodRatioTest(", SPELLS, FOLLOW, '.Cox(["age"]))'),
     list(chiSquare = 2 * (curve$loglik[2] - straight$loglik[2]), df = 2), "coxph", near)

# Matched sets of 2 to 150, with any number of cases.
sizes <- c(rep(2:6, 6), 40, 150)
sets <- data.frame(set = rep(seq_along(sizes), sizes), x = rbinom(sum(sizes), 1, 0.4), u = round(rnorm(sum(sizes)), 1))
sets$ill <- rbinom(nrow(sets), 1, plogis(-1 + sets$x + sets$u / 2 + rnorm(length(sizes))[sets$set]))
sets$n <- ifelse(sets$set <= 30, sample(1:3, nrow(sets), TRUE), 1)
SETS <- saved(sets, "sets.csv")
MATCHED <- '.By("set").ConditionalLogistic("ill", ["x", "u"])'
matched <- function(data) clogit(ill ~ x + u + strata(set), data, control = tight)
estimate(paste0(SETS, MATCHED, '.OddsRatio("x")'), ratio(matched(sets), "x"), "clogit", near)
case(paste0(SETS, MATCHED), list(logLikelihood = matched(sets)$loglik[2]), "clogit", near)
estimate(paste0(SETS, '.WeightedBy("n")', MATCHED, '.OddsRatio("u")'), ratio(matched(sets[rep(seq_len(nrow(sets)), sets$n), ]), "u"),
         "clogit, on the rows repeated", near)

# Firth's fit and profile limits, from the penalized likelihood itself.
few <- sets[1:24, ]
few$ill[few$x == 1] <- 1
X <- cbind(1, few$x, few$u)
penalized <- function(b) {
  p <- plogis(c(X %*% b))
  sum(dbinom(few$ill, 1, p, log = TRUE)) + c(determinant(crossprod(X * sqrt(p * (1 - p))))$modulus) / 2
}
highest <- function(f, start) {
  for (i in 1:4) start <- optim(start, f, control = list(fnscale = -1, reltol = 1e-16, maxit = 5000))$par
  list(at = start, value = f(start))
}
best <- highest(penalized, c(0, 0, 0))
fall <- function(b) 2 * (best$value - highest(function(r) penalized(c(r[1], b, r[2])), best$at[-2])$value)
limit <- function(ends) uniroot(function(b) fall(b) - z^2, best$at[2] + ends, tol = 1e-11)$root
FEW <- saved(few, "few.csv")
estimate(paste0(FEW, '.FirthLogistic("ill", ["x", "u"]).OddsRatio("x")'), exp(c(best$at[2], limit(c(-5, 0)), limit(c(0, 9)))), "optim", 1e-6)
case(paste0(FEW, '.FirthLogistic("ill", ["x", "u"]).LikelihoodRatioTest(', FEW, '.FirthLogistic("ill", ["u"]))'), list(chiSquare = fall(0)), "optim", 1e-6)

# A ratio that is made of two coefficients: u at 2 against -1, with a square.
X <- cbind(1, few$u, few$u^2)
best <- highest(penalized, c(0, 0, 0))
best$log <- sum(c(0, 3, 3) * best$at)
fall <- function(b) 2 * (best$value - highest(function(r) penalized(c(r[1], b / 3 - r[2], r[2])), best$at[-2])$value)
limit <- function(ends) uniroot(function(b) fall(b) - z^2, best$log + ends, tol = 1e-11)$root
estimate(paste0(FEW, '.FirthLogistic("ill", ["u", Column("u").Pow(2)]).Compare("u", 2, -1)'), exp(c(best$log, limit(c(-9, 0)), limit(c(0, 9)))), "optim", 1e-6)

# The other models, on the example survey taken as a plain list.
villages <- read.csv("../../../scripts/data/villages.csv", na.strings = "")
villages <- transform(villages, anemia = as.numeric(anemia == "yes"), female = as.numeric(female == "yes"), iron = as.numeric(iron == "yes"))
VILLAGES <- 'Read(ExampleFile("villages.csv"))'
zou <- glm(anemia ~ iron + age, poisson, villages, control = settled)
estimate(paste0(VILLAGES, '.ModifiedPoisson("anemia", ["iron", "age"]).RiskRatio("iron")'), ratio(zou, "iron", sandwich(zou)), "sandwich", near)
linear <- lm(hemoglobin ~ iron + age + I(age^2), villages)
LINEAR <- paste0(VILLAGES, '.Linear("hemoglobin", ["iron", "age", Column("age").Pow(2)])')
estimate(paste0(LINEAR, '.Difference("iron", level: 0.9)'), c(coef(linear)[2], confint(linear, 2, 0.9)), "lm", near)
g <- c(0, 0, 60 - 20, 60^2 - 20^2)
estimate(paste0(LINEAR, '.Compare("age", 60, 20)'), sum(g * coef(linear)) + c(0, -1, 1) * qt(0.975, linear$df.residual) * sqrt(c(g %*% vcov(linear) %*% g)), "lm", near)
logistic <- glm(anemia ~ iron * age + female, binomial, villages, control = settled)
average <- function(value) {
  m <- model.matrix(~ iron * age + female, if (is.na(value)) logistic$model else transform(logistic$model, iron = value))
  p <- plogis(c(m %*% coef(logistic)))
  list(risk = mean(p), g = colMeans(m * p * (1 - p)))
}
on_log <- function(a, b) { g <- a$g / a$risk - b$g / b$risk; wald_log(a$risk / b$risk, sqrt(c(g %*% vcov(logistic) %*% g))) }
for (product in c('Column("iron").Times("age")', 'Column("iron") * Column("age")')) {
  STANDARD <- sprintf('%s.Logistic("anemia", ["iron", "age", "female", %s]).Standardize("iron")', VILLAGES, product)
  estimate(paste0(STANDARD, ".RiskRatio()"), on_log(average(1), average(0)), "glm, delta method", near)
  estimate(paste0(STANDARD, ".PopulationAttributableFraction()"), 1 - on_log(average(0), average(NA))[c(1, 3, 2)], "glm, delta method", near)
}

# The same under its design.
design <- svydesign(~village, strata = ~region, weights = ~weight, data = villages, nest = TRUE)
SURVEY <- paste0(VILLAGES, '.Survey("weight", strata: "region", cluster: "village")')
t <- qt(0.975, degf(design))
share <- svymean(~anemia, subset(design, age > 55), na.rm = TRUE)
p <- coef(share)[[1]]
estimate(paste0(SURVEY, '.Where(Column("age") > 55).Prevalence("anemia")'), plogis(qlogis(p) + c(0, -t, t) * c(SE(share)) / (p * (1 - p))), "svymean", near)
mean <- svymean(~hemoglobin, design, na.rm = TRUE)
estimate(paste0(SURVEY, '.Mean("hemoglobin")'), c(coef(mean), confint(mean, df = degf(design))), "svymean", near)
fit <- svyglm(anemia ~ iron + age, design, family = quasibinomial, control = list(epsilon = 1e-14, maxit = 100))
estimate(paste0(SURVEY, '.Logistic("anemia", ["iron", "age"]).OddsRatio("iron")'), ratio(fit, "iron", q = t), "svyglm", near)
case(paste0(SURVEY, '.Logistic("anemia", ["iron", "age"]).WaldTest("iron", "age")'), list(p = c(regTermTest(fit, ~ iron + age, df = degf(design))$p)), "regTermTest", near)
fit <- svyglm(anemia ~ iron + age, design, family = quasipoisson, control = list(epsilon = 1e-14, maxit = 100))
estimate(paste0(SURVEY, '.ModifiedPoisson("anemia", ["iron", "age"]).RiskRatio("iron")'), ratio(fit, "iron", q = t), "svyglm", near)
propensity <- fitted(glm(iron ~ age + female, binomial, villages, control = settled))
villages$ipw <- with(villages, ifelse(iron == 1, base::mean(iron) / propensity, (1 - base::mean(iron)) / (1 - propensity)))
fit <- svyglm(hemoglobin ~ iron, svydesign(~1, weights = ~ipw, data = villages))
estimate(paste0(VILLAGES, '.InverseWeighted("iron", ["age", "female"]).Linear("hemoglobin", ["iron"]).Difference("iron")'),
         log(ratio(fit, "iron", q = qt(0.975, nrow(villages) - 1))), "svyglm", near)

# What a model says of itself and of each term.
terms_of <- function(fit) lapply(2:length(coef(fit)), function(j) setNames(as.list(coef(summary(fit))[j, -3]), c("coefficient", "standardError", "p")))
case(LINEAR, list(intercept = coef(linear)[[1]], rSquared = summary(linear)$r.squared, terms = terms_of(linear)), "lm", near)
case(paste0(LINEAR, ".LikelihoodRatioTest(", VILLAGES, '.Linear("hemoglobin", ["iron"]))'),
     list(chiSquare = 2 * c(logLik(linear) - logLik(lm(hemoglobin ~ iron, villages))), df = 2), "lm", near)
PRODUCT <- paste0(VILLAGES, '.Logistic("anemia", ["iron", "age", "female", Column("iron").Times("age")])')
case(PRODUCT, list(deviance = logistic$deviance, nullDeviance = logistic$null.deviance, terms = terms_of(logistic)), "glm", near)
b <- coef(logistic)[c(3, 5)]
case(paste0(PRODUCT, '.WaldTest("age", "iron × age")'), list(chiSquare = c(b %*% solve(vcov(logistic)[c(3, 5), c(3, 5)], b)), df = 2), "glm", near)
three <- function(x) list(estimate = list(value = x[1], lower = x[2], upper = x[3]))
se <- function(g, fit) sqrt(c(g %*% vcov(fit) %*% g))
both <- lm(hemoglobin ~ iron * age, villages)
at <- function(value) colMeans(model.matrix(~ iron * age, transform(both$model, iron = value)))
of_mean <- function(g) three(sum(g * coef(both)) + c(0, -1, 1) * qt(0.975, both$df.residual) * se(g, both))
case(paste0(VILLAGES, '.Linear("hemoglobin", ["iron", "age", Column("iron").Times("age")]).Standardize("iron")'),
     list(rows = list(of_mean(at(1)), of_mean(at(0)), of_mean(at(1) - at(0)))), "lm", near)

# Balance: a number's variance is over n - 1, and a share's is p(1 - p).
ipw <- villages$ipw
balance <- function(x, variance) {
  yes <- villages$iron == 1
  gap <- function(w) (weighted.mean(x[yes], w[yes]) - weighted.mean(x[!yes], w[!yes])) / sqrt((variance(x[yes]) + variance(x[!yes])) / 2)
  list(before = gap(ipw^0), after = gap(ipw))
}
case(paste0(VILLAGES, '.InverseWeighted("iron", ["age", "female"])'),
     list(lowestWeight = min(ipw), highestWeight = max(ipw),
          balance = list(balance(villages$age, var), balance(villages$female, function(x) base::mean(x) * (1 - base::mean(x))))), "definition", 1e-6)
finish("models")
