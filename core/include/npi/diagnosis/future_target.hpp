#pragma once

#include <vector>

#include "npi/types.hpp"

// The target that at least r of m future values fall in a class.
namespace npi {

// The least r for which r / m reaches the share, so that 0.07 of 100 is 7 although 0.07 × 100 rounds to more.
// Throws unless the share is above 0 and at most 1, and m is at least 1.
size_t needed_of(size_t m, double share);

// Entry j, from 0 to n + 1, is -ln T(j), where T(j) is the probability of the target for a class of j of the
// n + 1 intervals. It keeps its digits where T would underflow or round to 1. O(n), whatever m is.
std::vector<double> target_losses(size_t n, size_t m, size_t r);

}  // namespace npi
