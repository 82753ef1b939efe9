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

struct PairTest : LogRank {
  size_t first = 0;
  size_t second = 0;
  std::optional<double> adjusted_p;  // by the method of Holm (1979), over the pairs that have a p
};

// The test of every pair on its own two groups. O(units × groups × log units).
// Throws past 100 groups, and like log_rank.
std::vector<PairTest> log_rank_pairs(const std::vector<Lifetimes>& groups, double stop);

}  // namespace npi
