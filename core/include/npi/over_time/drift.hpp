#pragma once

#include <optional>

#include "npi/types.hpp"

namespace npi {

struct Drift {
  double tau = 0;
  double z = 0;  // positive if the values rise
  double p = 0;  // two-sided
};

// Kendall's tau-b between values and their times, which may come in any order. The test is the normal one,
// with the variance for ties in both and no continuity correction. Nothing if either is constant.
// Throws if there are no values, if the lengths differ, or on NaN.
std::optional<Drift> drift(Sample values, Sample times);

// The same where each value's time is its position.
std::optional<Drift> drift(Sample values);

}  // namespace npi
