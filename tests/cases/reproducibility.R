# Writes classical-reproducibility.jsonl from R's own tests:
# Rscript tests/cases/reproducibility.R > tests/cases/classical-reproducibility.jsonl
set.seed(1)
listed <- function(x) paste0("[", paste(x, collapse = ","), "]")
tally <- function(s, n) sprintf('"trials":%d,"successes":%d', n, s)

# `run` takes R's alternative. Where R's two-sided p sums the less likely outcomes, the smaller tail is doubled.
cases <- function(name, test, data, sides, run, doubled = FALSE) {
  p <- sapply(c("greater", "less", "two.sided"), function(side) run(side)$p.value)
  if (doubled) p[3] <- min(1, 2 * p[1:2])
  cat(sprintf(
    '{"name":"R, %s, %s","call":"reproducibility","args":{"test":"%s",%s,"alternative":"%s"},"expect":{"p":%.15g},"absolute":0}\n',
    name, names(p), test, data, c(sides, "twoSided"), p
  ), sep = "")
}

# Exact without ties; past the limits, normal with ties.
for (size in list(c(4, 9), c(40, 33), c(150, 4), c(110, 100))) {
  exact <- prod(size) <= 1e4
  x <- round(rnorm(size[1]), if (exact) 5 else 0)
  y <- round(rnorm(size[2], 0.5), if (exact) 5 else 0)
  cases(paste("wilcox.test,", size[1], "and", size[2]), "rankSum", sprintf('"x":%s,"y":%s', listed(x), listed(y)),
        c("yLarger", "xLarger"), function(side) wilcox.test(y, x, alternative = side, exact = exact))
}
for (n in c(7, 60, 400)) {
  values <- round(rnorm(n, 0.3), if (n <= 300) 5 else 1)
  data <- sprintf('"values":%s', listed(values))
  cases(paste("wilcox.test,", n), "signedRank", data, c("positive", "negative"),
        function(side) wilcox.test(values, alternative = side, exact = n <= 300))
  cases(paste("binom.test of signs,", n), "sign", data, c("positive", "negative"),
        function(side) binom.test(sum(values > 0), sum(values != 0), alternative = side))
}
for (k in list(c(3, 11, 0.5), c(9, 40, 0.1), c(500, 1000, 0.2), c(301000, 1e6, 0.3), c(4, 1e6, 1e-6))) {
  cases(paste("binom.test,", k[1], "of", k[2]), "binomial", paste0(tally(k[1], k[2]), ',"proportion":', k[3]),
        c("above", "below"), function(side) binom.test(k[1], k[2], k[3], side), doubled = k[3] != 0.5)
}
for (k in list(c(2, 15, 9, 15), c(4, 7, 5, 30), c(0, 1, 3, 20000), c(6000, 20000, 6200, 20000), c(20, 900, 500, 700))) {
  counts <- rbind(c(k[3], k[4] - k[3]), c(k[1], k[2] - k[1]))
  cases(paste("fisher.test,", k[2], "and", k[4]), "fisher", sprintf('"x":{%s},"y":{%s}', tally(k[1], k[2]), tally(k[3], k[4])),
        c("yLarger", "xLarger"), function(side) fisher.test(counts, alternative = side, conf.int = FALSE), doubled = k[2] != k[4])
}
