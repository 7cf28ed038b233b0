# Writes each data frame and table of R's datasets, MASS and survival packages to a folder, for Check() to be tried on.
# Rscript datasets.R FOLDER
folder <- commandArgs(trailingOnly = TRUE)[1]
dir.create(folder, showWarnings = FALSE)
for (package in c("datasets", "MASS", "survival")) {
  library(package, character.only = TRUE)
  for (name in sub(" .*", "", data(package = package)$results[, "Item"])) {
    set <- tryCatch(get(name, paste0("package:", package)), error = function(e) NULL)
    if (is.data.frame(set) || is.table(set)) {
      write.csv(as.data.frame(set), file.path(folder, paste0(package, "-", name, ".csv")), row.names = FALSE)
    }
  }
}
