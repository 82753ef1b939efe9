#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "lifetimes/risk_set.hpp"

namespace npi {

// What the modes other than one take off a lower probability, with m units at risk.
inline double other_modes(double m, size_t modes) {
  return modes == 1 ? 1 : std::pow(m / (m + 1), modes - 1);
}

// A group for each mode's failures, and a last one for the censored units.
// Throws if there are fewer than two modes, and like Timeline.
Timeline timeline_of_modes(std::vector<Sample> modes, Sample censored);

// The probability that the next unit fails from each mode, summed over the times so far: Maturi,
// Coolen-Schrijner and Coolen (2010). Each time of a timeline_of_modes takes `add_failures`, then `pass`.
class ModeSums {
 public:
  explicit ModeSums(const Timeline& timeline)
      : sums_(timeline.groups() - 1), risk_(timeline.units()), mass_(1 / risk_.at_risk) {}

  void add_failures(std::span<const Exit> exits, const Exit& total);
  void pass(const Exit& total);

  [[nodiscard]] Estimate chance(size_t mode) const;
  [[nodiscard]] double at_risk() const { return risk_.at_risk; }
  [[nodiscard]] double mass() const { return mass_; }

 private:
  std::vector<Estimate> sums_;
  RiskSet risk_;
  double mass_;      // Kaplan-Meier's, on each unit at risk
  double open_ = 0;  // the mass that any mode could claim
};

}  // namespace npi
