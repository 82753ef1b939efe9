#include "npi/lifetimes/log_rank.hpp"

#include "chi_squared.hpp"
#include "lifetimes/covariance.hpp"
#include "npi/error.hpp"

namespace npi {

// A unit's expected failures are the hazard summed while it was at risk. Likewise, two units of different
// groups add to their groups' covariance until the first of them leaves.
LogRank log_rank(const Timeline& timeline, double stop) {
  timeline.check_comparable();
  const size_t groups = timeline.groups();
  limit_groups(groups, 1000, "The log-rank test takes");
  LogRank result{0, 0, std::nullopt, Counts(groups), std::vector<double>(groups)};
  Matrix shared(groups, std::vector<double>(groups));
  Counts at_risk = timeline.sizes();
  double r = timeline.units();
  double hazard = 0;
  double per_pair = 0;
  const auto leave = [&](size_t g, double units) {
    result.expected[g] += units * hazard;
    for (size_t h = 0; h < groups; ++h) shared[g][h] += units * per_pair * at_risk[h];
    at_risk[g] -= units;
    r -= units;
  };
  timeline.scan(stop, [&](double /*time*/, std::span<const Exit> exits, const Exit& total) {
    const double d = total.failures;
    hazard += d / r;
    if (r > 1) per_pair += d * (r - d) / ((r - 1) * r * r);
    for (const Exit& exit : exits) {
      result.observed[exit.group] += exit.failures;
      leave(exit.group, exit.failures + exit.censored);
    }
  });
  for (size_t g = 0; g < groups; ++g) leave(g, at_risk[g]);
  const Covariance covariance(shared);
  if (covariance.rank() == 0) return result;
  std::vector<double> excess(groups);
  for (size_t g = 0; g < groups; ++g) excess[g] = result.observed[g] - result.expected[g];
  result.statistic = covariance.quadratic_form(excess);
  result.freedom = covariance.rank();
  result.p = chi_squared_tail(result.statistic, result.freedom);
  return result;
}

}  // namespace npi
