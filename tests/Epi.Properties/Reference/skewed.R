# Models of a skewed term, against their definitions, on made-up data. It writes the data too.
source("common.R")
studies <- function(sets, name) {
  all <- do.call(rbind, Map(cbind, study = seq_along(sets), sets))
  write.csv(all, file.path("data", name), row.names = FALSE, quote = FALSE)
  sprintf('Read(Repository.PathOf("tests/Epi.Properties/Reference/data/%s")).Where(Column("study").Is(%d))', name, seq_along(sets))
}
skewed <- function(n, spread) round(exp(rnorm(n, 0.5, spread)), 2)

# Firth's penalized deviance, climbed from many starts with the coefficient `held` kept as it is.
penalized <- function(b, X, y) {
  eta <- c(X %*% b)
  -2 * sum(plogis((2 * y - 1) * eta, log.p = TRUE)) - c(determinant(crossprod(X * sqrt(dlogis(eta))))$modulus)
}
slope <- function(b, X, y) {
  eta <- c(X %*% b)
  -2 * c(crossprod(X, y - plogis(eta) + rowSums(qr.Q(qr(X * sqrt(dlogis(eta))))^2) * (0.5 - plogis(eta))))
}
climb <- function(b, X, y, held = NULL) {
  free <- setdiff(seq_along(b), held)
  if (!is.finite(penalized(b, X, y))) return(list(at = b, value = Inf))
  f <- function(r) { value <- penalized(replace(b, free, r), X, y); if (is.finite(value)) value else 1e10 }
  g <- function(r) slope(replace(b, free, r), X, y)[free]
  r <- nlminb(b[free], f, g)$par
  # Newton's steps on the slope give the last digits.
  for (i in 1:3) {
    polished <- try(r - solve(optimHess(r, f, g, control = list(ndeps = rep(1e-7, length(r)))), g(r)), silent = TRUE)
    if (is.numeric(polished) && f(polished) < f(r) + 1e-10) r <- polished
  }
  list(at = replace(b, free, r), value = f(r))
}
peaks <- function(X, y, starts = list(), held = NULL, value = NULL, tries = 30) {
  drawn <- replicate(tries, rnorm(ncol(X)) * 10^runif(ncol(X), -3, 0.5), simplify = FALSE)
  found <- lapply(c(starts, drawn), function(b) climb(replace(b, held, value), X, y, held))
  found <- found[order(sapply(found, `[[`, "value"))]
  found[!duplicated(round(sapply(found, `[[`, "value"), 4))]
}

# A limit is the furthest value that is not ruled out, so the search starts from the furthest peak that is not.
firth <- function(X, y, j) {
  all <- peaks(X, y, tries = 200)
  starts <- lapply(Filter(function(peak) peak$value < all[[1]]$value + 30, all), `[[`, "at")
  rise <- function(value) {
    best <- peaks(X, y, starts, j, value)[[1]]
    starts <<- tail(c(starts, list(best$at)), 12)
    best$value - all[[1]]$value
  }
  inside <- sapply(Filter(function(peak) peak$value < all[[1]]$value + z^2, all), function(peak) peak$at[j])
  limit <- function(side) {
    from <- side * max(side * inside)
    reach <- 1e-3
    while (rise(from + side * reach) < z^2) reach <- 2 * reach
    uniroot(function(value) rise(value) - z^2, sort(from + side * c(0, reach)), tol = 1e-11)$root
  }
  list(ratio = exp(c(all[[1]]$at[j], limit(-1), limit(1))), rise = rise(0))
}

# The first few made-up studies whose nearest peak is not the highest, and the first few that have another close below it.
made <- function(seed) {
  set.seed(seed)
  d <- data.frame(x = rbinom(30, 1, 0.5), z = skewed(30, 2))
  transform(d, y = rbinom(30, 1, plogis(-1 + x + z / 5)))
}
misled <- close <- list()
for (seed in 1:1000) {
  d <- made(seed)
  X <- cbind(1, d$x, d$z)
  found <- peaks(X, d$y)
  if (climb(c(0, 0, 0), X, d$y)$value > found[[1]]$value + 1e-3) misled <- c(misled, list(d))
  else if (length(found) > 1 && found[[2]]$value < found[[1]]$value + z^2) close <- c(close, list(d))
  if (length(misled) >= 4 && length(close) >= 4) break
}
sets <- c(misled[1:4], close[1:4])
STUDY <- studies(sets, "skewed-cases.csv")
for (k in seq_along(sets)) {
  X <- with(sets[[k]], cbind(1, x, z))
  MODEL <- paste0(STUDY[k], '.FirthLogistic("y", ["x", "z"])')
  estimate(paste0(MODEL, '.OddsRatio("x")'), firth(X, sets[[k]]$y, 2)$ratio, "definition", 1e-6)
  own <- firth(X, sets[[k]]$y, 3)
  estimate(paste0(MODEL, '.OddsRatio("z")'), own$ratio, "definition", 1e-6)
  case(paste0(MODEL, ".LikelihoodRatioTest(", STUDY[k], '.FirthLogistic("y", ["x"]))'), list(chiSquare = own$rise), "definition", 1e-6)
}

# Many towns, one of them with no case, and ages of which two are a code.
set.seed(1993)
towns <- data.frame(town = sample(20, 400, TRUE), age = c(9999, 9999, round(rnorm(398, 50, 10))))
towns$y <- c(1, 1, with(towns[-(1:2), ], rbinom(398, 1, plogis(-1 + (age - 50) / 15) * (town != 7))))
X <- model.matrix(~ age + factor(town), towns)
best <- peaks(X, towns$y, list(coef(glm(y ~ age + factor(town), binomial, towns)) / 2))[[1]]
stopifnot(climb(0 * best$at, X, towns$y)$value > best$value + 1)
case(paste0(studies(list(towns), "skewed-towns.csv"), '.FirthLogistic("y", ["age", Column("town").Categories(1)])'),
     list(terms = lapply(unname(best$at[-1]), function(b) list(coefficient = b))), "definition", 1e-6)

# Cox's likelihood, one risk set and one of Efron's steps at a time. coxph loses its digits on these data.
partial <- function(b, d) {
  X <- cbind(d$x, d$z)
  sums <- list(value = 0, score = 0, information = 0)
  for (t in unique(d$exit[d$y == 1])) {
    here <- d$entry < t & d$exit >= t
    ends <- (d$exit == t & d$y == 1)[here]
    eta <- c(X %*% b)[here] - max((X %*% b)[here])
    for (step in seq_len(sum(ends)) - 1) {
      w <- exp(eta) * (1 - ends * step / sum(ends))
      gaps <- sweep(X[here, , drop = FALSE], 2, colSums(w * X[here, , drop = FALSE]) / sum(w))
      sums <- Map(`+`, sums, list(mean(eta[ends]) - log(sum(w)), colMeans(gaps[ends, , drop = FALSE]), crossprod(gaps * sqrt(w / sum(w)))))
    }
  }
  sums
}
followed <- function(spread, late) {
  d <- data.frame(x = rbinom(80, 1, 0.5), z = skewed(80, spread), entry = late * round(runif(80, 0, 8), 3))
  wait <- with(d, rexp(80) / (0.03 * exp(pmin(x / 2 + 0.8 * z, 500))))
  transform(d, exit = pmin(15, entry + ceiling(1000 * wait) / 1000), y = as.numeric(entry + wait < 15))
}
set.seed(1972)
sets <- Map(followed, c(1.5, 1.5, 2, 3), late = 1)
# With no late entry: the higher z, the sooner, but for the last few. The risks span far more than a double can hold.
sets[[5]] <- data.frame(x = rep(0:1, 20), z = c(round(2000 / 1.3^(0:19)), round(runif(20, 0, 3), 2)), entry = 0, exit = 1:40, y = 1)
sets[[5]] <- rbind(sets[[5]][1:20, ], transform(sets[[5]][21:40, ], z = z[order(-z - rnorm(20))]))
STUDY <- studies(sets, "skewed-spells.csv")
for (k in seq_along(sets)) {
  b <- c(0, 0)
  for (i in 1:60) {
    at <- partial(b, sets[[k]])
    step <- solve(at$information, at$score)
    while (partial(b + step, sets[[k]])$value < at$value - 1e-9) step <- step / 2
    b <- b + step
  }
  stopifnot(max(abs(step)) < 1e-10)
  MODEL <- paste0(STUDY[k], '.FollowUp("exit", Years(1), "y", entry: "entry").Cox(["x", "z"])')
  estimate(paste0(MODEL, '.HazardRatio("z")'), exp(wald(b[2], sqrt(solve(at$information)[2, 2]))), "definition", 1e-7)
  case(MODEL, list(logLikelihood = at$value), "definition", 1e-7)
}
finish("skewed")
