# Makes up the files that files.py reads.
library(data.table)
set.seed(1)

n <- 5e6
answer <- function(p) c("no", "yes")[1 + (runif(n) < p)]
people <- data.table(
  id = 1:n, age = sample(0:99, n, TRUE), sex = sample(c("F", "M"), n, TRUE),
  region = sample(c("centre", "east", "north", "south", "west"), n, TRUE),
  onset = as.IDate("2020-01-01") + sample(0:999, n, TRUE), bmi = round(rnorm(n, 26, 4), 1),
  smoker = answer(0.3), vaccinated = answer(0.6), exposed = answer(0.4), ill = answer(0.1))
fwrite(people, "people.csv")
fwrite(people[1:(n / 10)], "tenth.csv")

# One row in a hundred is entered twice.
with_copies <- function(rows) rows[sort(c(1:.N, sample(.N, .N / 100)))][1:nrow(rows)]
fwrite(with_copies(people), "entered.csv")
fwrite(with_copies(people[1:(n / 10)]), "entered-tenth.csv")
fwrite(data.table(region = c("centre", "east", "north", "south", "west"), zone = c("a", "b", "a", "c", "b")), "zones.csv")

n <- 1e6
set.seed(2)
model <- data.table(id = 1:n, exposed = rbinom(n, 1, 0.4), smoker = rbinom(n, 1, 0.3), male = rbinom(n, 1, 0.5),
  age = sample(20:89, n, TRUE), bmi = round(rnorm(n, 26, 4), 2))
model[, ill := rbinom(n, 1, plogis(-5 + 0.5 * exposed + 0.7 * smoker + 0.2 * male + 0.03 * age + 0.02 * bmi))]
fwrite(model, "model.csv")

death <- rexp(n, 1 / 2000)
time <- pmin(death, runif(n, 0, 3650))
fwrite(data.table(id = 1:n, time = ceiling(time), died = as.integer(time == death)), "days.csv")
fwrite(data.table(id = 1:n, time = round(time, 4), died = as.integer(time == death)), "moments.csv")
