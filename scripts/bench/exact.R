# R's side of exact.py. It works through tables.txt again and again for two seconds.
tables <- apply(read.table("tables.txt"), 1, function(t) matrix(c(t[1], t[3], t[2] - t[1], t[4] - t[3]), 2), simplify = FALSE)
first <- lapply(tables[1:2], fisher.test)
start <- proc.time()[["elapsed"]]
done <- 0
while ((seconds <- proc.time()[["elapsed"]] - start) < 2) {
  fisher.test(tables[[done %% length(tables) + 1]])
  done <- done + 1
}
listed <- function(f) paste(sprintf("%.15g", sapply(first, f)), collapse = ", ")
cat(sprintf('{"perSecond": %g, "p": [%s], "ratios": [%s]}', done / seconds,
  listed(function(x) x$p.value), listed(function(x) c(x$estimate, x$conf.int))))
