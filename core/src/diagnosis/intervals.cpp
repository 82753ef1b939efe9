#include "npi/diagnosis/intervals.hpp"

#include <cmath>
#include <numbers>

#include "npi/error.hpp"

namespace npi {
namespace {

// One group's part in a ratio, and in the variance of its logarithm.
struct Part {
  double value;
  double variance;
};

Part risk(Tally t) { return {t.successes / t.trials(), t.failures / (t.successes * t.trials())}; }
Part odds(Tally t) { return {t.successes / t.failures, 1 / t.successes + 1 / t.failures}; }

RatioInterval ratio_interval(double numerator, double denominator, Part (*part)(Tally), Tally first,
                             Tally second, const Confidence& confidence) {
  const double variance = part(first).variance + part(second).variance;
  const bool corrected = variance == 0 || std::isinf(variance);
  const double added = corrected ? 0.5 : 0;
  const Part top = part({first.successes + added, first.failures + added});
  const Part bottom = part({second.successes + added, second.failures + added});
  const Interval ends = confidence.log_normal(top.value / bottom.value, top.variance + bottom.variance);
  return {{numerator / denominator, numerator == 0 ? 0 : ends.from, denominator == 0 ? HUGE_VAL : ends.to},
          corrected};
}

}  // namespace

Confidence::Confidence(double level) {
  require(level > 0 && level < 1, "level", "The confidence level must be above 0 and below 1, like 0.95.");
  // Newton's method for erf(x) = level. As erf is concave, x rises from 0 to the root.
  for (double x = 0, last = -1; x > last;) {
    last = x;
    const double short_by = level < 0.5 ? level - std::erf(x) : std::erfc(x) - (1 - level);
    x += short_by * std::exp(x * x) / (2 * std::numbers::inv_sqrtpi);
    z_ = x * std::numbers::sqrt2;
  }
}

Interval Confidence::rate(Tally tally) const {
  const double s = tally.successes;
  const double n = tally.trials();
  if (n == 0) return {NAN, NAN, NAN};
  const double square = z_ * z_;
  const double root = std::sqrt(square + 4 * s * tally.failures / n);
  const double to = s == n ? 1 : std::min(1.0, (2 * s + square + z_ * root) / (2 * (n + square)));
  // The lower end comes from the product of the two, which takes no subtraction.
  return {s / n, s == 0 ? 0 : std::min(s / n, s * s / (n * (n + square) * to)), to};
}

Interval Confidence::weighted_sum(double first_weight, Tally first, double second_weight,
                                  Tally second) const {
  const auto weighted = [&](double weight, Tally tally) {
    const auto [estimate, from, to] = rate(tally);
    return Interval{weight * estimate, weight * (weight < 0 ? to : from), weight * (weight < 0 ? from : to)};
  };
  const Interval a = weighted(first_weight, first);
  const Interval b = weighted(second_weight, second);
  const double sum = a.estimate + b.estimate;
  return {sum, sum - std::hypot(a.estimate - a.from, b.estimate - b.from),
          sum + std::hypot(a.to - a.estimate, b.to - b.estimate)};
}

Interval Confidence::log_normal(double estimate, double variance) const {
  const double factor = std::exp(z_ * std::sqrt(variance));
  return {estimate, estimate / factor, estimate * factor};
}

RatioInterval Confidence::risk_ratio(Tally first, Tally second) const {
  return ratio_interval(first.successes * second.trials(), second.successes * first.trials(), risk, first,
                        second, *this);
}

RatioInterval Confidence::odds_ratio(Tally first, Tally second) const {
  return ratio_interval(first.successes * second.failures, second.successes * first.failures, odds, first,
                        second, *this);
}

}  // namespace npi
