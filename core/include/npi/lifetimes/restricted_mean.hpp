#pragma once

#include "npi/lifetimes/survival.hpp"

namespace npi {

// The areas under the three curves from 0 to `horizon`. The lower and the upper one bound the expectation of
// the next lifetime, cut off there. The variance of the empirical one sums, over the failure times,
// (the area still to come)² d / (r (r - d)): Kaplan and Meier (1958). Throws like check_times.
EstimateWithError restricted_mean(const SurvivalCurve& curve, double horizon);

}  // namespace npi
