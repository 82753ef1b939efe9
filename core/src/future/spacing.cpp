#include "npi/future/spacing.hpp"

#include <cmath>
#include <numeric>

#include "npi/decimal.hpp"
#include "npi/error.hpp"
#include "npi/future/rank_pair.hpp"
#include "npi/pooled.hpp"

namespace npi {
namespace {

bool differ_by_less(double high, double low, double threshold) {
  const double excess = high - low - threshold;
  if (std::abs(excess) > kRoundingSlack * (std::abs(high) + std::abs(low))) return excess < 0;
  return decimal_difference(high, low) < threshold;
}

// For each observation, how many lie less than `threshold` above it, the smaller ones included.
size_t reach(const Sample& x, size_t i, double threshold) {
  const auto near = [&](double value) { return differ_by_less(value, x[i], threshold); };
  return std::partition_point(x.begin() + i, x.end(), near) - x.begin();
}

}  // namespace

std::vector<Bounds> spacing(const Sample& data, size_t m, size_t r, size_t s,
                            const std::vector<double>& thresholds) {
  const Sample x = sorted(data, "data");
  const RankPair pair(x.size(), m, r, s);
  pair.require_distinct();
  for (const double threshold : thresholds) {
    require(threshold > 0 && std::isfinite(threshold), "below",
            "The spacing must be a finite number above 0.");
  }
  const Distribution first = pair.first().law();
  std::vector<Bounds> sums(thresholds.size());
  for (size_t j = first.first; j < first.end(); ++j) {
    Distribution at_most = pair.second_given(j);
    std::partial_sum(at_most.mass.begin(), at_most.mass.end(), at_most.mass.begin());
    const auto below = [&](size_t interval) {
      return first.at(j) * at_most.at(std::min(interval, at_most.end()) - 1);
    };
    for (size_t t = 0; t < thresholds.size(); ++t) {
      // Interval j runs from x[j - 1] to x[j].
      if (j > 0) sums[t].lower += below(reach(x, j - 1, thresholds[t]));
      sums[t].upper += j == x.size() ? first.at(j) : below(reach(x, j, thresholds[t]) + 1);
    }
  }
  for (Bounds& sum : sums) sum = ordered(sum.lower, sum.upper);
  return sums;
}

}  // namespace npi
