# Writes the files of R that StatisticalTests reads, all of made-up people. Run it in this folder.
library(haven)

people <- data.frame(
  id = c("007", "042", ""),
  bmi = c(22.5, 0.1 + 0.2, NA),
  seen = as.Date(c("2020-02-29", "1931-05-01", NA)),
  onset = as.POSIXct(c("2020-03-01 21:30:15", "2020-03-02 00:00:00", NA), tz = "UTC"),
  a_rather_long_name = c("Αθήνα", strrep("αβγ ", 150), "")
)

stata <- people
stata$smoker <- labelled(c(2, 0, tagged_na("a")), c(never = 0, current = 2, refused = tagged_na("a")))
write_dta(stata, "haven-14.dta", version = 14, strl_threshold = 100)
for (version in c(8, 12, 13)) write_dta(stata[-5], sprintf("haven-%d.dta", version), version = version)

spss <- people
spss$smoker <- labelled_spss(c(2, 0, 9), c(never = 0, current = 2, refused = 9), na_values = 9)
spss$age <- labelled_spss(c(41, 998, -1), c(unknown = -1), na_values = -1, na_range = c(900, Inf))
spss$sex <- labelled_spss(c("f", "m", "x"), c(female = "f", male = "m"), na_values = "x")
spss$ward <- labelled(c("north-wing", "south-wing", ""), c(North = "north-wing"))
spss$meal <- hms::as_hms(c(0, 77400, NA))
for (packing in c("none", "byte", "zsav")) write_sav(spss, sprintf("haven-%s.sav", packing), compress = packing)

# What labels can mean: an order, yes and no, a few special codes, and a number that is another value's label.
write_dta(data.frame(
  grade = labelled(c(3, 1, 2, 1), c(mild = 1, moderate = 2, critical = 3)),
  ill = labelled(c(1, 2, 2, 2), c(Yes = 1, No = 2)),
  male = labelled(c(1, 1, 1, 0), c(woman = 0, man = 1)),
  age = labelled(c(30, 41, 52, -1), c("Don't know" = -1)),
  children = labelled(c(1, 2, 2, 3), c("0" = 1, "1" = 2, "2" = 3))
), "labels.dta")

# Old files in a Greek code page that nothing names. R's foreign writes bytes as they are.
greek <- function(text) iconv(text, "UTF-8", "windows-1253", toRaw = TRUE)[[1]]
bare <- function(text) vapply(text, function(each) rawToChar(greek(each)), "", USE.NAMES = FALSE)
old <- data.frame(ill = structure(c(2L, 1L, NA), levels = bare(c("Όχι", "Ναι")), class = "factor"), town = bare(c("Άρτα", "Πάτρα", "Βόλος")))
foreign::write.dta(old, "greek.dta", version = 10)

# Nothing at hand writes SPSS's big-endian files, so this does, and haven checks its numbers.
out <- file("greek.sav", "wb")
whole <- function(...) writeBin(as.integer(c(...)), out, size = 4, endian = "big")
real <- function(...) writeBin(as.double(c(...)), out, endian = "big")
text <- function(words, width) writeBin(c(greek(words), rep(as.raw(32), width - length(greek(words)))), out)
codes <- function(...) writeBin(as.raw(c(...)), out)
text("$FL2@(#) SPSS DATA FILE", 64); whole(2, 3, 1, 3, -1); real(100); text("01 Jan 2012:00:00", 84)
whole(2, 0, 0, 0, 0x050100, 0x050100); text("ILL", 8)
whole(2, 5, 0, 0, 0x010500, 0x010500); text("TOWN", 8)
whole(2, 0, 0, 0, 0x050802, 0x050802); text("N", 8)
whole(3, 2); real(1); codes(3); text("Όχι", 7); real(2); codes(3); text("Ναι", 7); whole(4, 1, 1)
whole(999, 0)
codes(102, 253, 253, 101, 253, 103, 255, 253); text("Άρτα", 8); real(2.5); text("Πάτρα", 8); text("Βόλος", 8)
codes(101, 0, 0, 0, 0, 0, 0, 0)
close(out)
back <- read_sav("greek.sav")
stopifnot(identical(as.double(back$ILL), c(2, 1, NA)), back$N == c(2.5, 3, 1))

# SAS transport files. A record of the narrow one is shorter than the spaces that fill its last card.
exam <- data.frame(
  SEQN = c(1, 2, 3),
  DRINKS = structure(c(0, -2.75, NA), label = "Drinks a day"),
  HBA1C = c(5.7, 1e-5, tagged_na("A")),
  TOWN = c("Málaga", "", "007"),
  SEEN = as.Date(c("2020-02-29", "1931-05-01", NA)),
  ONSET = as.POSIXct(c("2020-03-01 21:30:15", "2020-03-02 00:00:00", NA), tz = "UTC"),
  MEAL = hms::as_hms(c(0, 77400, NA))
)
write_xpt(exam, "exam-5.xpt", version = 5, name = "EXAM")
exam$a_rather_long_name <- structure(c(1, 0, 1), label = "Whether the person had ever been told of high blood pressure")
write_xpt(exam, "exam-8.xpt", version = 8, name = "EXAMINATION")
write_xpt(data.frame(ILL = c("Y", "", "N")), "narrow.xpt", version = 5, name = "NARROW")

# haven writes one data set to a file and eight bytes to a number. SAS may write several, and fewer; foreign checks these.
bytes <- function(name) readBin(name, "raw", file.size(name))
writeBin(c(bytes("narrow.xpt"), bytes("exam-5.xpt")[-(1:240)]), "two.xpt")
stopifnot(names(foreign::read.xport("two.xpt")) == c("NARROW", "EXAM"))
write_xpt(data.frame(X = c(5.7, 1200, -0.1)), "short.xpt", version = 5, name = "SHORT")
long <- bytes("short.xpt")
long[646] <- as.raw(4)
writeBin(c(long[1:880], long[880 + c(1:4, 9:12, 17:20)], rep(as.raw(32), 68)), "short.xpt")
stopifnot(abs(foreign::read.xport("short.xpt")$X - c(5.7, 1200, -0.1)) < 1e-5)

# Labels of variables, lengths of time, a labeled NA, and the last second of a day.
stays <- data.frame(
  stay = structure(hms::as_hms(c(302400, -1800, 86399.7)), label = "Διάρκεια νοσηλείας"),
  left = as.POSIXct("2024-01-01", tz = "UTC") + c(86399.7, 36000.6, 86399.9999),
  country = labelled(c("NA", "ZA", ""), c(Namibia = "NA", "South Africa" = "ZA"), label = "Born in")
)
write_sav(stays, "stays.sav")
write_dta(data.frame(left = stays$left, age = structure(c(30, 41, 52), label = "Ηλικία")), "stays.dta")
