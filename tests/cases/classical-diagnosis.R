# Writes classical-diagnosis.jsonl from pROC and R's own tests:
# Rscript tests/cases/classical-diagnosis.R > tests/cases/classical-diagnosis.jsonl
suppressMessages(library(pROC))
set.seed(2)
numbers <- function(x) paste0("[", paste(x, collapse = ","), "]")
case <- function(name, call, args, expect, absolute = 1e-14) {
  fields <- paste0('"', names(expect), '":', sprintf("%.15g", expect), collapse = ",")
  cat(sprintf('{"name":"%s","call":"%s","args":%s,"expect":{%s},"absolute":%g}\n', name, call, args, fields, absolute))
}
interval <- function(path, values) setNames(values, paste0(path, c(".estimate", ".from", ".to")))
wilson <- function(path, s, n, level) {
  interval(path, c(s / n, suppressWarnings(prop.test(s, n, conf.level = level, correct = FALSE))$conf.int))
}
# The Wald interval of a binomial model. Fitting again takes the weights at the solution.
ratio <- function(path, s, n, link, level) {
  fit <- function(start) glm(cbind(s, n - s) ~ c(1, 0), family = binomial(link), start = start)
  model <- fit(coef(fit(coef(fit(NULL)))))
  interval(path, exp(c(coef(model)[2], confint.default(model, level = level)[2, ])))
}

for (size in c(12, 150, 20000)) {
  for (level in c(0.95, 0.8, 0.999)) {
    n <- size + sample(size, 2)
    s <- rbinom(2, n, c(0.45, 0.3))
    case(sprintf("R, about %d trials, level %g", size, level), "twoProportions",
         sprintf('{"groups":%s,"level":%g}', numbers(sprintf('{"trials":%d,"successes":%d}', n, s)), level),
         c(wilson("rates.0", s[1], n[1], level), wilson("rates.1", s[2], n[2], level),
           ratio("riskRatio", s, n, "log", level), ratio("oddsRatio", s, n, "logit", level),
           fisherP = fisher.test(cbind(s, n - s))$p.value), absolute = 0)
  }
}

for (digits in c(0, 1, 4)) {
  x <- round(rnorm(45), digits)
  y <- round(rnorm(30, 1), digits)
  curve <- roc(controls = x, cases = y, direction = "<", quiet = TRUE)
  name <- sprintf("pROC and R, %d decimals", digits)
  samples <- sprintf('"negative":%s,"positive":%s', numbers(x), numbers(y))
  case(name, "roc", sprintf('{%s,"maxFpf":0.2}', samples),
       c(standardisedPartialAuc = auc(curve, partial.auc = c(1, 0.8), partial.auc.correct = TRUE)))

  # pROC calls a value at the threshold positive, so its threshold lies just above the cut-off.
  at <- coords(curve, 1e-6, input = "threshold", ret = c("tp", "fn", "fp", "tn"), transpose = FALSE)
  case(name, "testAccuracy", sprintf('{%s,"cutoff":0}', samples), with(at, c(
    wilson("classical.sensitivity", tp, 30, 0.95), wilson("classical.specificity", tn, 45, 0.95),
    wilson("classical.ppv", tp, tp + fp, 0.95), wilson("classical.npv", tn, tn + fn, 0.95),
    wilson("classical.accuracy", tp + tn, 75, 0.95),
    ratio("classical.positiveLikelihoodRatio", c(tp, fp), c(30, 45), "log", 0.95),
    ratio("classical.negativeLikelihoodRatio", c(fn, tn), c(30, 45), "log", 0.95),
    ratio("classical.oddsRatio", c(tp, fp), c(30, 45), "logit", 0.95))))
}
