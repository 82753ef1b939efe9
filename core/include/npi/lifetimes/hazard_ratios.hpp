#pragma once

#include <optional>
#include <vector>

#include "npi/diagnosis/intervals.hpp"
#include "npi/lifetimes/timeline.hpp"

namespace npi {

// Where a ratio goes as the likelihood nears a supremum that it never reaches.
enum class Divergence { zero, infinite, undetermined };

// The reference has neither a ratio nor a divergence. Every other group has one of the two.
struct HazardRatios {
  std::vector<std::optional<Interval>> ratios;
  std::vector<std::optional<Divergence>> divergences;
};

// Each group's hazard against the reference's, on the times up to `stop`: the maximum of the partial
// likelihood of Cox (1972), with the rule of Efron (1977) for ties, and Wald intervals. Where some ratios
// diverge, the others are their limits. Each of a few steps is O(units × groups + groups³).
// Throws past 1,000 groups or ratios of about 10^200, for a reference that is no group, and like
// Timeline::check_comparable.
HazardRatios hazard_ratios(const Timeline& timeline, size_t reference, double stop,
                           const Confidence& confidence);

}  // namespace npi
