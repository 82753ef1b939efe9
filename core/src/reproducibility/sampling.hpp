#pragma once

#include <cstdint>
#include <vector>

#include "reproducibility/ranked_samples.hpp"

namespace npi {

// L and H of each of some orderings.
struct DrawnOrderings {
  std::vector<int64_t> lowest;
  std::vector<int64_t> highest;
};

// Equally likely orderings from a fixed seed: `most`, or fewer where that keeps to 5 × 10^7 future values.
DrawnOrderings draw_orderings(const RankedSamples& data, size_t most);

}  // namespace npi
