# A stratified table from a large CSV: the installed epi beside data.table, whole process, in time and in peak memory.
#
#   Rscript scripts/bench/large-file.R PATH/TO/epi [ROUNDS]
#
# Needs data.table and GNU time. Each round runs every program once, so that a busy machine slows them alike, and epi's
# counts are checked against R's.
library(data.table)

args <- commandArgs(trailingOnly = TRUE)
epi <- normalizePath(Sys.which(args[1]), mustWork = TRUE)
rounds <- if (length(args) > 1) as.integer(args[2]) else 7
setwd(tempdir())

set.seed(1)
n <- 5e6
answer <- function(p) c("no", "yes")[1 + (runif(n) < p)]
people <- data.table(
  id = 1:n, age = sample(0:99, n, TRUE), sex = sample(c("F", "M"), n, TRUE),
  region = sample(c("centre", "east", "north", "south", "west"), n, TRUE),
  onset = as.IDate("2020-01-01") + sample(0:999, n, TRUE), bmi = round(rnorm(n, 26, 4), 1),
  smoker = answer(0.3), vaccinated = answer(0.6), exposed = answer(0.4), ill = answer(0.1))
fwrite(people, "large.csv")
fwrite(people[1:(n / 10)], "tenth.csv")
expected <- sprintf('"exposedCases":%d,', people[exposed == "yes" & ill == "yes", .N, by = region]$N)
rm(people)

writeLines('Read(Args[0]).By("region").Cohort("exposed", "ill")', "table.csx")
writeLines(c(
  "library(data.table)",
  "setDTthreads(as.integer(commandArgs(TRUE)[1]))",
  'print(fread("large.csv", select = c("region", "exposed", "ill"))[, .N, by = .(region, exposed, ill)])'), "table.R")
programs <- list(
  "epi" = c(epi, "run", "--json", "table.csx", "--", "large.csv"),
  "epi, a tenth of the rows" = c(epi, "run", "--json", "table.csx", "--", "tenth.csv"),
  "fread, default threads" = c("Rscript", "table.R", getDTthreads()),
  "fread, all cores" = c("Rscript", "table.R", 0))

measure <- function(name) {
  start <- Sys.time()
  output <- system2("/usr/bin/time", c("-f", "%M", "-o", "memory", shQuote(programs[[name]])), stdout = TRUE)
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  stopifnot(is.null(attr(output, "status")), name != "epi" || all(sapply(expected, grepl, output[1], fixed = TRUE)))
  data.table(name, seconds, megabytes = scan("memory", quiet = TRUE) * 1024 / 1e6)
}

# The first round fills every program's caches, and is not counted.
runs <- rbindlist(lapply(0:rounds, function(round) rbindlist(lapply(names(programs), measure))[, round := round]))[round > 0]
cat(sprintf("%s, data.table %s, %d of %d cores by default, %.0f MB file\n", R.version.string,
  format(packageVersion("data.table")), getDTthreads(), parallel::detectCores(), file.size("large.csv") / 1e6))
print(runs[, .(seconds = median(seconds), least = min(seconds), most = max(seconds),
  megabytes = median(megabytes)), by = name], digits = 3)
ratio <- function(a, b, what) median(runs[name == a][[what]] / runs[name == b][[what]])
for (peer in names(programs)[3:4])
  cat(sprintf("against %s: %.2f times as fast, in %.2f of the memory\n",
    peer, ratio(peer, "epi", "seconds"), ratio("epi", peer, "megabytes")))
cat(sprintf("ten times the rows take %.1f times as long\n", ratio("epi", "epi, a tenth of the rows", "seconds")))
