# Writes the study.* and old-* files of this folder from invented data, with haven, foreign and LibreOffice: Rscript make.R
library(haven)

study <- data.frame(
  arm = labelled(c(2, 1, 3, 1, 2), c(Placebo = 1, "Low dose" = 2, "Höchste" = 3), label = "Treatment given"),
  marker = c(0.13, 12.5, NA, -3, 1e6),
  pain = labelled(c(0, 3, 10, 7, 5), c(None = 0, Worst = 10)),
  seen = as.Date(c("2024-02-29", "1959-12-31", NA, "2000-01-01", "2024-03-01")),
  remark_at_the_visit = c("größer", "", "b", strrep("long text ", 23), "c")
)

spss <- study
spss$remark_at_the_visit[4] <- strrep("long text ", 300)
spss$answer <- labelled_spss(c(1, 9, 2, -2, 1), c(Yes = 1, No = 2, Refused = 9), na_values = 9, na_range = c(-5, -1))
write_sav(spss, "study.sav")
write_sav(spss, "study-plain.sav", compress = "none")
write_sav(spss, "study.zsav", compress = "zsav")

stata <- study
stata$answer <- labelled(c(1, tagged_na("a"), 2, tagged_na("b"), 1), c(Yes = 1, No = 2, Refused = tagged_na("a")))
write_dta(stata, "study-113.dta", version = 8)
write_dta(stata, "study-114.dta", version = 10)
write_dta(stata, "study-115.dta", version = 12)
write_dta(stata, "study-117.dta", version = 13)
stata$remark_at_the_visit[4] <- strrep("long text ", 300)
write_dta(stata, "study-118.dta", version = 14)
write_dta(stata, "study-119.dta", version = 15)

for (kind in c("xls", "ods", "xlsx")) system(paste("env -u LD_LIBRARY_PATH soffice --headless --convert-to", kind, "study.fods"))

sas <- data.frame(
  ARM = structure(c("Low dose", "Placebo", "Höchste", "", "Low dose"), label = "Treatment given"),
  MARKER = c(0.13, -12.5, NA, 0, 1e60),
  SEEN = study$seen,
  DOSED = as.POSIXct("2024-02-29 08:30:15", tz = "UTC") + 86400 * 0:4,
  TOOK = hms::hms(c(30600, 130500, 300, NA, 0)),
  ANSWER = c(1, tagged_na("A"), 2, tagged_na("Z"), tagged_na("_"))
)
write_xpt(sas, "study-5.xpt", version = 5, name = "STUDY")
sas$remark_at_the_visit <- structure(c("a", "", "b", strrep("long text ", 30), "c"), label = strrep("A long label. ", 5))
write_xpt(sas, "study-8.xpt", version = 8, name = "STUDY")

old <- data.frame(
  arm = factor(c("Low", "Placebo", NA, "High"), c("Placebo", "Low", "High")),
  marker = c(0.13, 12.5, NA, -3),
  count = c(2147483640L, NA, -1L, 0L),
  site = c("North", "b", "South", "c")
)
foreign::write.dta(old, "old-108.dta", version = 6)
foreign::write.dta(old, "old-110.dta", version = 7)

# LibreOffice leaves a hidden row out of HTML, but not out of the spans of its cells.
shown <- file.path(tempdir(), "shown.fods")
writeLines(sub(' table:visibility="collapse"', "", readLines("study.fods")), shown)
system(paste("env -u LD_LIBRARY_PATH soffice --headless --convert-to html", shown))
file.rename("shown.html", "study-html.xls")
