#pragma once

#include <vector>

#include "npi/comparison/contest.hpp"
#include "npi/lifetimes/timeline.hpp"
#include "npi/next.hpp"

// The next lifetimes of independent groups: Coolen-Maturi, Coolen-Schrijner and Coolen (2012).
// A time above `stop` counts as a censoring at `stop`. At one time, the failures of all groups come before
// any censoring. With `ranks`, each group stands for the r-th shortest of its next m lifetimes. Each call
// throws like Timeline::check_comparable and checked_ranks, or if the units times m pass two billion.
namespace npi {

Contest lifetimes_contest(const Timeline& timeline, double stop, const Ranks& ranks = {});

// The probability of an event, had the study stopped at time 0 and at each failure time.
struct StoppingCurve {
  std::vector<double> time;
  std::vector<double> lower;
  std::vector<double> upper;
};

// The last row is what compare_subset gives for the contest. O(units × log groups).
// Also throws like compare_subset.
StoppingCurve compare_lifetimes(const Timeline& timeline, const std::vector<size_t>& subset, Event event,
                                bool longest_wins, double stop, const Ranks& ranks = {});

}  // namespace npi
