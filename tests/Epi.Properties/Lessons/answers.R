# The answers to each lesson's exercises with no seed, worked from the questions as printed. It writes answers.txt:
#   Rscript answers.R > answers.txt
options(digits = 12)
say <- function(lesson, ...) cat(lesson, ..., fill = 200)
z <- qnorm(0.975)

say(1, 121 / 1100, 186 / (1100 - 121), 0.26 / 0.74)
years <- 40 * 9 + 15 * 3 + 12 * 2
say(2, 47 / 1250 * 12, years, 1000 * 12 / years)
say(3, 1 - exp(-0.039 * 18), 1 - 0.48 / 0.79, 0.12 * 2.5 / (1 + 0.12 * 2.5))
pearson <- prop.test(c(27, 14), c(130, 130), correct = FALSE)$statistic
say(4, 20 / 90 - qnorm(0.95) * sqrt(20 * 70 / 90^3), pchisq(pearson * 259 / 260, 1, lower.tail = FALSE), 2)
ratio <- (84 / 230) / (42 / 380)
say(5, ratio, 1 - 1 / ratio, 1 / (84 / 230 - 42 / 380))
say(6, (69 / 61) / (50 / 190), 38 / 10, exp(0.36))

# Miettinen and Nurminen's score for 6 of 22 against 0 of 22.
score <- function(ratio) {
  risk <- uniroot(function(p) 6 / p - 16 * ratio / (1 - ratio * p) - 22 / (1 - p), c(1e-9, 1 / ratio - 1e-9), tol = 1e-15)$root
  6 / 22 / sqrt((ratio * risk * (1 - ratio * risk) + ratio^2 * risk * (1 - risk)) / 22 * 44 / 43)
}
say(7, uniroot(function(r) score(r) - z, c(1, 5), tol = 1e-13)$root, 2 * dhyper(6, 22, 22, 6), binom.test(0, 61)$conf.int[2])
say(8, 41 / 121, 121 * 83 / 435, 2)
say(9, (223 / 900) / (82 / 1100), (17 * 800 + 206 * 300) / (27 * 200 + 55 * 700), 3)
say(10, weighted.mean(c(6, 36), c(3100, 7000)), 2 * 8 + 20 * 2, 120 / 56)
say(11, 80 / 101, 0.04 * 0.84 / (0.04 * 0.84 + 0.96 * 0.08), (0.14 - 0.08) / (0.84 - 0.08))
risk <- 1 - (1 - 0.5 * 0.48) * 0.91
say(12, 3.2 * 0.52 / 0.8, risk, 1 - 0.09 / risk)
say(13, 1.74^2 / 3.15, sqrt(0.84 * 3.06), 2 * pnorm(-log(1.6) / (log(3.06 / 0.84) / (2 * z))))
supper <- read.csv("../../../scripts/data/oswego.csv")
say(14, mean(supper$ill[supper$age >= 35] == "Y"), (50 / 66) / (5 / 46), 1 - (5 / 46) / (55 / 112))
checkup <- unique(read.csv("../../../scripts/data/checkup.csv"))
say(15, (220 * 66 - 4 * 999) / 216, 40 / 167, sum(checkup$age >= 38 & checkup$age != 999))
town <- read.csv("../../../scripts/data/town.csv", stringsAsFactors = TRUE)
model <- glm(disease ~ coffee + smoker + age, binomial, town[town$age >= 51, ], control = list(epsilon = 1e-14))
say(16, 1.08^18, 3.2 * 2.6, exp(coef(model)[["coffeeyes"]]))
