#pragma once

#include "npi/lifetimes/timeline.hpp"

namespace npi {

// One group's units at risk, and the masses that rc-A(n) gives its next lifetime: Coolen and Yan (2004).
// The r units at risk part the time to come into r + 1 intervals of equal mass. A censoring hands its
// interval's mass on to the others. Only positive terms are added and multiplied.
struct RiskSet {
  explicit RiskSet(double units) : at_risk(units), share(1 / (units + 1)) {}

  void pass(const Exit& exit) {
    failed += exit.failures * share;
    const double survivors = at_risk - exit.failures;
    at_risk = survivors - exit.censored;
    share *= (survivors + 1) / (at_risk + 1);
  }

  double at_risk;
  double share;       // of each interval
  double failed = 0;  // the mass of the intervals that have ended in a failure
};

}  // namespace npi
