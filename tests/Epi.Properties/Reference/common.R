# What the R scripts here share. Each is run from this folder, and writes the .jsonl file of its own name.
suppressMessages(library(jsonlite))
options(warn = -1)
cases <- character()

exact <- function(x) {
  if (is.list(x)) lapply(x, exact)
  else if (length(x) > 1) lapply(unname(x), exact)
  else if (is.numeric(x) && is.infinite(x)) if (x > 0) "Infinity" else "-Infinity"
  else if (is.numeric(x)) { stopifnot(!is.na(x)); structure(sprintf("%.17g", x), class = "json") }
  else x
}

case <- function(expr, expect, by, tol = NULL) {
  line <- c(list(expr = expr, expect = exact(expect), by = by), if (!is.null(tol)) list(tol = tol))
  cases <<- c(cases, toJSON(line, auto_unbox = TRUE, json_verbatim = TRUE, null = "null", digits = NA))
}

# Three numbers: the value and its two limits.
estimate <- function(expr, x, by, tol = NULL) {
  x <- as.numeric(unlist(x))
  case(expr, list(value = x[1], lower = x[2], upper = x[3]), by, tol)
}

refused <- function(expr, code) case(expr, list(problems = list(list(code = code))), "definition")
listed <- function(x) paste0("[", paste(format(x, digits = 15, scientific = FALSE, trim = TRUE), collapse = ", "), "]")
rows <- function(m) paste0("[", paste(apply(m, 1, listed), collapse = ", "), "]")
z <- qnorm(0.975)
wald <- function(value, se) value + c(0, -z, z) * se
wald_log <- function(value, se) exp(wald(log(value), se))
cohort <- read.csv("../../../scripts/data/cohort.csv")
COHORT <- 'Read(ExampleFile("cohort.csv"))'
finish <- function(name) writeLines(cases, paste0(name, ".jsonl"))
