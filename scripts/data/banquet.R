# Makes up banquet.csv and banquet-lab.csv: an outbreak after a wedding banquet, with the faults of a real line list.
set.seed(2024)
n <- 140
ate <- function(p) runif(n) < p
chicken <- ate(0.7); salad <- ate(0.5); tiramisu <- ate(0.55); fruit <- runif(n) < ifelse(tiramisu, 0.25, 0.6)
ill <- runif(n) < ifelse(tiramisu, 0.62, 0.08)
onset <- as.POSIXct("2024-06-15 20:00", tz = "UTC") + 1800 * round(2 * rlnorm(n, log(22), 0.4))
before <- which(!ill)[1:3]
onset[before] <- as.POSIXct("2024-06-15 07:00", tz = "UTC") - 3600 * c(0, 9, 20)
sick <- replace(ill, before, TRUE)
answer <- function(yes) ifelse(runif(n) < 0.02, "", ifelse(yes, sample(c("yes", "Yes", "Y"), n, TRUE), sample(c("no", "No", "N"), n, TRUE)))
tick <- function(p) ifelse(sick & runif(n) < p, "yes", "")
female <- ate(0.55)
age <- pmax(4, round(rnorm(n, 42, 17)))
guests <- data.frame(
  id = sprintf("%03d", 1:n),
  sex = ifelse(female, sample(c("F", "female"), n, TRUE), sample(c("M", "male"), n, TRUE)),
  age = replace(age, c(17, 58, 101), 999),
  role = replace(rep("guest", n), sample(n, 8), "staff"),
  diarrhea = tick(0.85), vomiting = tick(0.5), fever = tick(0.45),
  `onset date` = ifelse(sick, format(onset, "%d/%m/%Y"), ""), `onset time` = ifelse(sick, format(onset, "%H:%M"), ""),
  chicken = answer(chicken), salad = answer(salad), tiramisu = answer(tiramisu), fruit = answer(fruit), check.names = FALSE)
write.csv(guests[sort(c(1:n, 12, 77, 77, 130)), ], "banquet.csv", row.names = FALSE, quote = FALSE)
tested <- sort(sample(which(ill), 20))
write.csv(data.frame(id = guests$id[tested], stool = ifelse(runif(20) < 0.75, "Salmonella", "negative")),
  "banquet-lab.csv", row.names = FALSE, quote = FALSE)
