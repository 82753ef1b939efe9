#include "npi/diagnosis/fisher.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace npi {
namespace {

// Equally likely tables must not be told apart by rounding.
constexpr double kEquallyLikely = 1 + 1e-7;

// visit(k, term) for each table with these margins and k successes in the first group, until the terms
// underflow. A term is the table's probability relative to the likeliest one.
template <class Visit>
void for_each_table(Tally first, Tally second, Visit visit) {
  const double n = first.trials();
  const double successes = first.successes + second.successes;
  const double rest = second.trials() - successes;
  const double peak = std::floor((n + 1) * (successes + 1) / (n + second.trials() + 2));
  const double mode = std::clamp(peak, std::max(0.0, -rest), std::min(n, successes));
  for (const int step : {1, -1}) {
    for (double k = mode, term = 1; term >= std::numeric_limits<double>::min(); k += step) {
      if (k != mode || step == 1) visit(k, term);
      term *= step == 1 ? (n - k) * (successes - k) / ((k + 1) * (rest + k + 1))
                        : k * (rest + k) / ((n - k + 1) * (successes - k + 1));
    }
  }
}

}  // namespace

double fisher_p(Tally first, Tally second) {
  double observed = 0;
  for_each_table(first, second, [&](double k, double term) {
    if (k == first.successes) observed = term;
  });
  double as_extreme = 0;
  double likelier = 0;
  for_each_table(first, second, [&](double, double term) {
    (term <= observed * kEquallyLikely ? as_extreme : likelier) += term;
  });
  return as_extreme / (as_extreme + likelier);
}

}  // namespace npi
