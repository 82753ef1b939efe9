#pragma once

#include "npi/lifetimes/timeline.hpp"
#include "npi/next.hpp"
#include "npi/ordering/ordering.hpp"

namespace npi {

struct WeightedOrdering {
  Bounds probability;  // the safe ends of the two ranges
  bool exact = true;   // each range is within 1e-9 of its size
  bool tied = false;   // two groups share an observed value, or a failure time
  Bounds lower_range;  // the true lower probability lies here
  Bounds upper_range;
};

// The lower and upper probability that the r-th smallest of the next m of each group satisfy the order.
// Values that are not lifetimes are given as `failures`, and may then have any sign. Throws if a group is
// empty, like checked_ranks, or if the units times m of the groups with censoring pass two billion.
WeightedOrdering weighted_ordering(std::vector<Lifetimes> groups, const Ranks& ranks,
                                   const PartialOrder& order, double budget, double patience = kPatience);

}  // namespace npi
