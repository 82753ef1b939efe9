#include "npi/diagnosis/accuracy.hpp"

#include <cmath>

#include "npi/error.hpp"

namespace npi {
namespace {

Estimate next_success(Tally tally) { return half_line(tally.successes, tally.trials()); }

Estimate quotient(const Estimate& top, const Estimate& bottom) {
  return {top.lower / bottom.upper, top.upper / bottom.lower, top.empirical / bottom.empirical};
}

AccuracyRatio likelihood_ratio(Tally with, Tally without, const Confidence& confidence) {
  return {quotient(next_success(with), next_success(without)), confidence.risk_ratio(with, without)};
}

// Bayes' rule: the probability of the condition after a result with this likelihood ratio, or of its absence.
AccuracyRate predictive_value(const AccuracyRatio& ratio, double prevalence, bool of_condition) {
  const auto after = [=](double x) -> double {
    if (std::isinf(x)) return of_condition ? 1 : 0;
    return (of_condition ? prevalence * x : 1 - prevalence) / (prevalence * x + (1 - prevalence));
  };
  AccuracyRate value{{after(ratio.npi.lower), after(ratio.npi.upper), after(ratio.npi.empirical)},
                     {after(ratio.npi.empirical), after(ratio.classical.from), after(ratio.classical.to)}};
  if (!of_condition) {
    std::swap(value.npi.lower, value.npi.upper);
    std::swap(value.classical.from, value.classical.to);
  }
  value.npi.lower = std::min(value.npi.lower, value.npi.upper);
  return value;
}

}  // namespace

TestAccuracy test_accuracy(const TestTable& table, std::optional<double> prevalence,
                           const Confidence& confidence) {
  check_table(table, "trueNegatives", "truePositives");
  const auto [tn, fp] = table.negatives;
  const auto [tp, fn] = table.positives;
  const auto rate = [&](Tally tally) { return AccuracyRate{next_success(tally), confidence.rate(tally)}; };
  // The odds of a correct result run from s / (f + 1) to (s + 1) / f.
  const Estimate odds_ratio{tp * tn / ((fn + 1) * (fp + 1)), (tp + 1) * (tn + 1) / (fn * fp),
                            tp * tn / (fn * fp)};
  TestAccuracy result{rate({tp, fn}),
                      rate({tn, fp}),
                      rate({tp, fp}),
                      rate({tn, fn}),
                      rate({tp + tn, fp + fn}),
                      likelihood_ratio({tp, fn}, {fp, tn}, confidence),
                      likelihood_ratio({fn, tp}, {tn, fp}, confidence),
                      {odds_ratio, confidence.odds_ratio({tp, fn}, {fp, tn})}};
  if (!prevalence) return result;

  const double p = *prevalence;
  require(p > 0 && p < 1, "prevalence", "The prevalence must be above 0 and below 1.");
  const auto mixed = [&](double Estimate::*field) {
    return p * result.sensitivity.npi.*field + (1 - p) * result.specificity.npi.*field;
  };
  result.ppv = predictive_value(result.positive_likelihood_ratio, p, true);
  result.npv = predictive_value(result.negative_likelihood_ratio, p, false);
  result.accuracy = {{mixed(&Estimate::lower), mixed(&Estimate::upper), mixed(&Estimate::empirical)},
                     confidence.weighted_sum(p, table.positives, 1 - p, table.negatives)};
  return result;
}

}  // namespace npi
