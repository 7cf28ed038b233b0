# Samples against survey and survival, on a made-up survey with every awkward feature. It writes the data too.
source("common.R")
suppressMessages({ library(survival); library(survey) })
set.seed(1983)
near <- 1e-7
settled <- list(epsilon = 1e-14, maxit = 100)

# Clusters are numbered afresh in each stratum. Some weights are 0 or missing, and the camps lie in a few clusters only.
n <- 260
d <- data.frame(zone = sample(c("north", "east", "south", "west"), n, TRUE), psu = sample(1:6, n, TRUE), w = round(rlnorm(n, 3, 0.6), 1),
                x = rbinom(n, 1, 0.45), age = round(rnorm(n, 45, 12)), job = sample(c("farm", "mill", "shop"), n, TRUE), start = sample(0:2, n, TRUE))
d$psu[d$zone == "west"] <- 1 + d$psu[d$zone == "west"] %% 2
shared <- rnorm(24, 0, 0.5)[as.integer(factor(paste(d$zone, d$psu)))]
d$camp <- as.integer(d$psu <= 2 & d$zone != "east")
d$ill <- rbinom(n, 1, plogis(-0.8 + 0.7 * d$x + (d$age - 45) / 25 + shared))
d$score <- round(10 + 2 * d$x + d$age / 10 + 2 * shared + rnorm(n), 1)
d$stop <- d$start + sample(1:9, n, TRUE)
d$visits <- rpois(n, d$stop * exp(-0.5 + 0.3 * d$x + shared))
d$w[c(3, 40)] <- 0
d$w[11] <- NA
d$age[c(5, 77, 120)] <- NA
d$ill[c(8, 9)] <- NA
d$job[15] <- NA
write.csv(d, "data/zones.csv", row.names = FALSE, na = "", quote = FALSE)
ZONES <- 'Read(Repository.PathOf("tests/Epi.Properties/Reference/data/zones.csv"))'
weighed <- subset(d, !is.na(w))

designs <- list(
  '.Survey("w", strata: "zone", cluster: "psu")' = svydesign(~psu, strata = ~zone, weights = ~w, data = weighed, nest = TRUE),
  '.Survey("w", strata: "zone")' = svydesign(~1, strata = ~zone, weights = ~w, data = weighed),
  '.Survey("w", cluster: "psu")' = svydesign(~psu, weights = ~w, data = weighed),
  '.ClusteredBy("stop")' = svydesign(~stop, data = d))
for (code in names(designs)) {
  whole <- designs[[code]]
  df <- nrow(unique(cbind(whole$strata, whole$cluster))) - nrow(unique(whole$strata))
  t <- qt(0.975, df) * c(0, -1, 1)
  limits <- function(fit, term) coef(fit)[[term]] + t * sqrt(vcov(fit)[term, term])
  on_logit <- function(p, se) plogis(qlogis(p) + t * se / (p * (1 - p)))
  for (part in c("", '.Where("camp")')) {
    design <- if (part == "") whole else subset(whole, camp == 1)
    SAMPLE <- paste0(ZONES, code, part)
    share <- svymean(~ill, design, na.rm = TRUE)
    estimate(paste0(SAMPLE, '.Prevalence("ill")'), on_logit(coef(share)[[1]], c(SE(share))), "svymean", near)
    estimate(paste0(SAMPLE, '.Mean("age")'), limits(svymean(~age, design, na.rm = TRUE), "age"), "svymean", near)
    estimate(paste0(SAMPLE, '.Logistic("ill", ["x", "age"]).OddsRatio("x")'),
             exp(limits(svyglm(ill ~ x + age, design, family = quasibinomial, control = settled), "x")), "svyglm", near)
    estimate(paste0(SAMPLE, '.ModifiedPoisson("ill", ["x", "age"]).RiskRatio("x")'),
             exp(limits(svyglm(ill ~ x + age, design, family = quasipoisson, control = settled), "x")), "svyglm", near)
    estimate(paste0(SAMPLE, '.Poisson("visits", "stop", Years(1), ["x", "age"]).RateRatio("age")'),
             exp(limits(svyglm(visits ~ x + age + offset(log(stop)), design, family = quasipoisson, control = settled), "age")), "svyglm", near)
    estimate(paste0(SAMPLE, '.Linear("score", ["x", "age"]).Difference("x")'), limits(svyglm(score ~ x + age, design), "x"), "svyglm", near)
  }

  # coxph takes no weight of 0, so its score residuals are summed under the design here.
  SAMPLE <- paste0(ZONES, code)
  data <- transform(whole$variables, weight = weights(whole))
  used <- with(data, weight > 0 & !is.na(age) & !is.na(ill))
  fit <- coxph(Surv(start, stop, ill) ~ x + age + strata(camp), data[used, ], weights = weight, robust = FALSE, model = TRUE,
               control = coxph.control(eps = 1e-13, toler.chol = 1e-14, iter.max = 100))
  pulls <- numeric(nrow(data))
  pulls[used] <- (resid(fit, "score") %*% fit$var)[, 1]
  estimate(paste0(SAMPLE, '.By("camp").FollowUp("stop", Days(1), "ill", entry: "start").Cox(["x", "age"]).HazardRatio("x")'),
           exp(coef(fit)[["x"]] + t * c(SE(svytotal(pulls, whole)))), "coxph, svytotal", near)

  each <- svyby(~ill, ~job, subset(whole, !is.na(job)), svymean, na.rm = TRUE)
  case(paste0(SAMPLE, '.By("job").Prevalence("ill")'),
       list(rows = lapply(1:3, function(i) list(estimate = as.list(setNames(on_logit(each$ill[i], each$se[i]), c("value", "lower", "upper")))))), "svyby", near)
  fit <- svyglm(score ~ x + job, whole)
  case(paste0(SAMPLE, '.Linear("score", ["x", Column("job").Categories("farm")]).WaldTest("job")'), list(p = c(regTermTest(fit, ~job, df = df)$p)), "regTermTest", near)
  estimate(paste0(SAMPLE, '.Linear("score", ["x", Column("job").Categories("farm")]).Univariable().OrThrow().Rows[0].Estimate'),
           limits(svyglm(score ~ x, subset(whole, !is.na(job))), "x"), "svyglm", near)

  fit <- svyglm(ill ~ x * age, whole, family = quasibinomial, control = settled)
  average <- function(value) {
    m <- model.matrix(~ x * age, transform(data[used, ], x = value))
    p <- plogis(c(m %*% coef(fit)))
    share <- data$weight[used] / sum(data$weight[used])
    list(risk = sum(share * p), g = colSums(m * share * p * (1 - p)))
  }
  g <- average(1)$g - average(0)$g
  estimate(paste0(SAMPLE, '.Logistic("ill", ["x", "age", Column("x").Times("age")]).Standardize("x").RiskDifference()'),
           average(1)$risk - average(0)$risk + t * sqrt(c(g %*% vcov(fit) %*% g)), "svyglm, delta method", near)
}

# Tables.
design <- designs[[1]]
SAMPLE <- paste0(ZONES, names(designs)[1])
shares <- coef(svymean(~job, design, na.rm = TRUE))
case(paste0(SAMPLE, '.Frequencies("job")'),
     list(rows = lapply(1:3, function(i) list(count = table(weighed$job)[[i]], share = shares[[i]])), missing = 1, leftOut = 2), "svymean", near)
cells <- function(value) {
  part <- subset(design, x == value & !is.na(age) & w > 0)
  quartiles <- coef(svyquantile(~age, part, 1:3 / 4, qrule = "math", ci = FALSE))
  list(mean = coef(svymean(~age, part))[[1]], sd = sqrt(coef(svyvar(~age, part))[[1]]), q1 = quartiles[[1]], median = quartiles[[2]], q3 = quartiles[[3]])
}
ages <- lapply(0:1, cells)
ill <- lapply(0:1, function(value) list(count = sum(weighed$ill[weighed$x == value], na.rm = TRUE),
                                        share = coef(svymean(~ill, subset(design, x == value), na.rm = TRUE))[[1]]))
case(paste0(SAMPLE, '.By("x").TableOne(["age", "ill"])'),
     list(groups = lapply(0:1, function(value) list(total = sum(weighed$x == value))),
          rows = list(list(cells = ages, missing = 3, standardizedDifference = (ages[[2]]$mean - ages[[1]]$mean) / sqrt((ages[[1]]$sd^2 + ages[[2]]$sd^2) / 2)),
                      list(cells = ill, missing = 2))), "svymean, svyvar, svyquantile", near)

# Inverse weighting, where a confounder and the outcome are each missing in some rows.
known <- subset(d, !is.na(age) & !is.na(job))
chance <- fitted(glm(x ~ age + job, binomial, known, control = settled))
known$ipw <- with(known, ifelse(x == 1, mean(x) / chance, (1 - mean(x)) / (1 - chance)))
design <- svydesign(~1, weights = ~ipw, data = known)
WEIGHTED <- paste0(ZONES, '.InverseWeighted("x", ["age", Column("job").Categories("farm")])')
t <- qt(0.975, nrow(known) - 1) * c(0, -1, 1)
estimate(paste0(WEIGHTED, '.ModifiedPoisson("ill", ["x"]).RiskRatio("x")'),
         exp(limits(svyglm(ill ~ x, design, family = quasipoisson, control = settled), "x")), "svyglm", near)
estimate(paste0(WEIGHTED, '.FollowUp("stop", Days(1), "ill").Cox(["x"]).HazardRatio("x")'),
         exp(limits(svycoxph(Surv(stop, ill) ~ x, design, control = coxph.control(eps = 1e-13, toler.chol = 1e-14)), "x")), "svycoxph", near)
gap <- function(w) diff(sapply(0:1, function(value) weighted.mean(known$age[known$x == value], w[known$x == value]))) / sqrt(mean(tapply(known$age, known$x, var)))
case(paste0(WEIGHTED, ".OrThrow().Balance.Map(rows => rows[0])"), list(before = gap(rep(1, nrow(known))), after = gap(known$ipw)), "definition", near)
finish("samples")
