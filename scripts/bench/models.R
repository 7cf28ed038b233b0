# Makes up the files for the models of files.py: a million people and five terms.
library(data.table)
set.seed(1)

n <- 1e6
people <- data.table(id = 1:n, exposed = rbinom(n, 1, 0.4), smoker = rbinom(n, 1, 0.3), male = rbinom(n, 1, 0.5),
  age = sample(20:89, n, TRUE), bmi = round(rnorm(n, 26, 4), 2))
effect <- with(people, 0.5 * exposed + 0.7 * smoker + 0.2 * male + 0.03 * age + 0.02 * bmi)

onset <- rexp(n, exp(effect - 11))
time <- pmin(onset, runif(n, 0, 3650))
fwrite(cbind(people, days = ceiling(time), ill = as.integer(time == onset)), "followed.csv")
fwrite(cbind(people, days = round(time, 4), ill = as.integer(time == onset)), "followed-finely.csv")

psu <- sample(2000, n, TRUE)
fwrite(cbind(people, stratum = psu %% 100, psu = psu, weight = round(rlnorm(n, 4, 0.5), 2),
  ill = rbinom(n, 1, plogis(effect - 5 + rnorm(2000, 0, 0.3)[psu]))), "sampled.csv")
