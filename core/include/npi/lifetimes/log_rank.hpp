#pragma once

#include <optional>
#include <vector>

#include "npi/lifetimes/timeline.hpp"

namespace npi {

struct LogRank {
  double statistic = 0;
  size_t freedom = 0;
  std::optional<double> p;  // absent where no failure could have fallen in another group
  Counts observed;
  std::vector<double> expected;
};

// The test of Mantel (1966) that all groups share one survival curve, on the times up to `stop`.
// O(units × groups + groups³). Throws past 1,000 groups, and like Timeline::check_comparable.
LogRank log_rank(const Timeline& timeline, double stop);

}  // namespace npi
