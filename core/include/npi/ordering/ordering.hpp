#pragma once

#include <optional>

#include "npi/exact_counts.hpp"
#include "npi/ordering/partial_order.hpp"
#include "npi/pooled.hpp"

namespace npi {

struct Ordering {
  Estimate probability;  // when not exact, the safe ends of the two ranges
  bool exact = true;
  Bounds lower_range;  // the true lower probability is certain to lie here
  Bounds upper_range;
  ExactCounts counts;  // of `probability`
  double chance = 0;   // the probability if all groups were alike
};

double chance_level(const PartialOrder& order);

// The arithmetic steps that the search may spend on each side unless told otherwise.
inline double default_budget(size_t values) { return 1.5e9 + 1e3 * values; }
inline double default_budget(const Pooled& pooled) { return default_budget(pooled.labels.size()); }

// How long the search goes on from one end of the line before it turns to the other, or to sharper bounds.
// This changes its cost, and never an exact result. At 0, even the smallest input gets every kind of pruning.
inline constexpr double kPatience = 1;

// The lower and upper probability that the next values of the groups satisfy the order:
// Coolen-Maturi's (7) and (8), for any partial order. Empirical ties are broken at random.
Ordering ordering(const Pooled& pooled, const PartialOrder& order, double budget,
                  double patience = kPatience);

}  // namespace npi
