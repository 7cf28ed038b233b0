# Makes the two made-up files of the last lessons. Run it in this folder:  Rscript lessons.R
set.seed(1940)

# A health check, with unknown ages coded 999, sexes spelled two ways, blank weights, and three rows entered twice.
n <- 160
age <- c(sample(19:66, n - 4, replace = TRUE), 16, 17, 17, 16)[sample(n)]
male <- runif(n) < 0.5
smoker <- runif(n) < plogis(-2.6 + 0.04 * age + 0.5 * male)
cm <- round(rnorm(n, 164 + 13 * male, 6))
kg <- round((cm / 100)^2 * rnorm(n, 22.5 + 0.08 * age, 3.5), 1)
hypertension <- runif(n) < plogis(-4.6 + 0.08 * age)
sex <- ifelse(runif(n) < 0.8, ifelse(male, "M", "F"), ifelse(male, "male", "female"))
answer <- function(yes) ifelse(yes, "yes", "no")
checkup <- data.frame(id = 100 + 1:n, sex, age, cm, kg, smoker = answer(smoker), hypertension = answer(hypertension))
twice <- which(age > 55)[c(2, 9, 20)]
checkup$age[sample(which(age > 18 & age < 55), 4)] <- 999
checkup$kg[sample(n, 7)] <- NA
write.csv(checkup[c(1:n, twice), ], "checkup.csv", row.names = FALSE, quote = FALSE, na = "")

# A town in which the odds of disease are tripled by smoking, multiplied by 1.8 in ten years of age, and untouched by coffee.
set.seed(3)
n <- 3000
age <- sample(30:75, n, replace = TRUE)
smoker <- runif(n) < 0.35
coffee <- runif(n) < plogis(-0.8 + 2 * smoker + 0.03 * (age - 50))
disease <- runif(n) < plogis(-1.7 + log(3) * smoker + log(1.8) * (age - 50) / 10)
clinic <- runif(n) < plogis(-2.5 + 2 * coffee + 2.5 * disease)
town <- data.frame(age, smoker, coffee, clinic, disease)
town[-1] <- lapply(town[-1], answer)
write.csv(town, "town.csv", row.names = FALSE, quote = FALSE)
