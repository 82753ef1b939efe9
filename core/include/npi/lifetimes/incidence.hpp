#pragma once

#include <vector>

#include "npi/lifetimes/survival.hpp"

namespace npi {

// Entry [j][i]: the next unit fails from mode j at `at[i]` or earlier. `empirical` is the estimate of Aalen
// and Johansen (1978). The times may come in any order, and take one pass over the units together.
// Throws like competing_risks and check_times, and past 1,000,000 entries.
std::vector<std::vector<EstimateWithError>> incidence(std::vector<Sample> modes, Sample censored,
                                                      const Sample& at);

}  // namespace npi
