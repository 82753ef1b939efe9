# Writes survival.jsonl from R's package survival: Rscript tests/cases/survival.R > tests/cases/survival.jsonl
library(survival)
set.seed(1)
numbers <- function(x) paste0("[", paste(x, collapse = ","), "]")
lifetimes <- function(time, ended) sprintf('"failures":%s,"censored":%s', numbers(time[ended]), numbers(time[!ended]))
each <- function(path, values) setNames(as.vector(values), sprintf(path, seq_along(values) - 1))
case <- function(name, call, args, expect) {
  fields <- paste0('"', names(expect), '":', sprintf("%.15g", expect), collapse = ",")
  cat(sprintf('{"name":"%s","call":"%s","args":{%s},"expect":{%s}}\n', name, call, args, fields))
}

for (digits in c(0, 3)) {
  for (n in c(24, 120)) {
    name <- sprintf("R, n = %d, %d decimals", n, digits)
    group <- rep(seq_len(2 + digits), length.out = n)
    life <- round(rexp(n, group / 20), digits)
    seen <- round(rexp(n, 1 / 15), digits)
    time <- pmin(life, seen)
    ended <- life <= seen

    at <- c(2, 3.5, 6)
    fit <- summary(survfit(Surv(time, ended) ~ 1, conf.type = "log-log"), times = at)
    case(name, "survival", paste0(lifetimes(time, ended), ',"at":', numbers(at)),
         c(each("at.%d.empirical", fit$surv), each("confidence.%d.from", fit$lower), each("confidence.%d.to", fit$upper)))

    ends <- quantile(survfit(Surv(time, ended) ~ 1, conf.type = "log-log"), c(0.25, 0.5))
    ends <- c(each("quantileIntervals.%d.from", ends$lower), each("quantileIntervals.%d.to", ends$upper))
    case(paste0(name, ", quantiles"), "survival", paste0(lifetimes(time, ended), ',"quantileIntervals":[0.25,0.5]'),
         ends[!is.na(ends)])

    test <- survdiff(Surv(time, ended) ~ group)
    groups <- sapply(unique(group), function(g) paste0("{", lifetimes(time[group == g], ended[group == g]), "}"))
    case(name, "logRank", paste0('"groups":', numbers(groups)),
         c(statistic = test$chisq, p = pchisq(test$chisq, 1 + digits, lower.tail = FALSE), each("expected.%d", test$exp)))

    cause <- ended * sample(3, n, replace = TRUE)
    states <- survfit(Surv(time, factor(cause, 0:3)) ~ 1)$pstate
    modes <- sapply(1:3, function(j) numbers(time[cause == j]))
    case(name, "competingRisks", sprintf('"modes":%s,"censored":%s', numbers(modes), numbers(time[!ended])),
         each("modes.%d.empirical", states[nrow(states), -1]))

    fit <- summary(survfit(Surv(time, factor(cause, 0:3)) ~ 1), times = at)
    cells <- sprintf("modes.%d.%d.", rep(0:2, each = length(at)), seq_along(at) - 1)
    case(name, "incidence", sprintf('"modes":%s,"censored":%s,"at":%s', numbers(modes), numbers(time[!ended]), numbers(at)),
         setNames(c(fit$pstate[, -1], fit$std.err[, -1]), outer(cells, c("empirical", "standardError"), paste0)))

    area <- summary(survfit(Surv(time, ended) ~ 1), rmean = 7.5)$table
    case(name, "restrictedMean", paste0(lifetimes(time, ended), ',"horizon":7.5'),
         c(empirical = area[["rmean"]], standardError = area[["se(rmean)"]]))

    # coxph only warns of a ratio that is not finite, and such data give no case.
    cox <- tryCatch(coxph(Surv(time, ended) ~ factor(group), eps = 1e-14, toler.chol = 1e-15, iter.max = 50),
                    warning = function(w) NULL)
    if (is.null(cox)) next
    ratios <- summary(cox, conf.int = 0.9)$conf.int[, -2, drop = FALSE]
    case(name, "hazardRatios", paste0('"groups":', numbers(groups), ',"level":0.9'),
         setNames(c(ratios), outer(seq_len(nrow(ratios)), c("estimate", "from", "to"), sprintf, fmt = "ratios.%d.%s")))
  }
}
