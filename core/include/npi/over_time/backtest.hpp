#pragma once

#include <optional>

#include "npi/types.hpp"

namespace npi {

struct Backtest {
  Sample from;  // for each value, the closed interval that the earlier ones give it
  Sample to;
  size_t tried = 0;  // the last so many values have one; before them the ends are infinite
  size_t missed = 0;
  double expected = 0;  // the mean number of misses, for exchangeable values without ties
};

// After i values, the interval from their k-th smallest to their k-th largest holds the next with a lower
// probability of 1 - 2k / (i + 1). Each value gets the largest k at which that reaches `level`.
// With `times`, values of one time are not earlier than each other, so their order does not matter.
// Throws unless there are values, the level is between 0 and 1, and the times, one for each, never fall.
Backtest backtest(const Sample& values, double level, const std::optional<Sample>& times = std::nullopt);

}  // namespace npi
