#pragma once

#include <algorithm>

#include "npi/lifetimes/timeline.hpp"

namespace npi {

// Kaplan-Meier as a mass on each unit at risk, which drifts less than the product of the factors 1 - d/r.
inline double mass_after(double mass, double at_risk, const Exit& exit) {
  const double survivors = at_risk - exit.failures;
  return survivors > exit.censored ? mass * (survivors / (survivors - exit.censored)) : mass;
}

// What one time adds to Greenwood's variance of log S.
inline double greenwood(double failures, double at_risk) {
  return failures / at_risk / std::max(at_risk - failures, 1.0);
}

}  // namespace npi
