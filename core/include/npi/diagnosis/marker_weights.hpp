#pragma once

#include <vector>

#include "npi/types.hpp"

namespace npi {

// A stepwise search for the weights that give the largest lower probability that the next scores ascend with
// the groups. From the best marker alone, each other one in turn is mixed in at its best share, if that
// helps. For two markers no weights do better.
//
// Each marker holds the rows of two or three groups of these sizes, one group after another, on a scale from
// 0 to 1. The absolute values of the weights add up to 1; none is negative without `any_sign`.
std::vector<double> marker_weights(const std::vector<Sample>& markers, const std::vector<size_t>& sizes,
                                   bool any_sign);

}  // namespace npi
