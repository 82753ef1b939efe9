#include "npi/lifetimes/restricted_mean.hpp"

#include <cmath>

#include "lifetimes/kaplan_meier.hpp"

namespace npi {

EstimateWithError restricted_mean(const SurvivalCurve& curve, double horizon) {
  check_times({&horizon, 1}, "horizon");
  // Areas are squared in this unit, so that no scale of time overflows.
  const double unit = std::min(horizon, curve.time.back());
  Estimate area;
  double variance = 0;
  double end = horizon;
  for (size_t row = curve.time.size(); row-- > 0;) {
    const double width = end - curve.time[row];
    if (width <= 0) continue;
    end = curve.time[row];
    area.lower += width * curve.lower[row];
    area.upper += width * curve.upper[row];
    area.empirical += width * curve.empirical[row];
    const double to_come = area.empirical > 0 ? area.empirical / unit : 0;
    variance += to_come * to_come * greenwood(curve.failures[row], curve.at_risk[row]);
  }
  if (!curve.at(horizon).empirical) return {area.lower, area.upper, std::nullopt, std::nullopt};
  return {area.lower, area.upper, area.empirical, unit * std::sqrt(variance)};
}

}  // namespace npi
