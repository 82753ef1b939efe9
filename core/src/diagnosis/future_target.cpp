#include "npi/diagnosis/future_target.hpp"

#include <cmath>
#include <limits>

#include "npi/error.hpp"
#include "npi/future/order_statistic.hpp"

namespace npi {

size_t needed_of(size_t m, double share) {
  require(m >= 1, "m", "Each group needs at least one future patient.");
  require(share > 0 && share <= 1, "targets", "A target is a share above 0 and at most 1, like 0.6.");
  const double below = std::floor(share * m);
  return static_cast<size_t>(below / m >= share ? below : below + 1);
}

// T(j) = p(0) + ... + p(j - 1), where p is the law of the interval of the r-th future value. The growth
// g(j) = p(j) / T(j) follows from the ratio of neighbouring terms alone, and -ln T(j) is the sum of
// ln(1 + g) from j on. Nothing is subtracted, and nothing underflows in the lower tail.
std::vector<double> target_losses(size_t n, size_t m, size_t r) {
  const BetaBinomial law = order_statistic(n, m, r);
  std::vector<double> losses(n + 2);
  losses[0] = HUGE_VAL;
  double last_share = 1;  // p(j) / T(j + 1)
  for (size_t j = 0; j < n; ++j) {
    const double left = n - j;
    const double growth = (j + law.alpha) * left / ((j + 1.0) * (left - 1 + law.beta)) * last_share;
    if (growth < std::numeric_limits<double>::min()) break;
    losses[j + 1] = std::log1p(growth);
    last_share = growth / (1 + growth);
  }
  for (size_t j = n; j > 0; --j) losses[j] += losses[j + 1];
  return losses;
}

}  // namespace npi
