#pragma once

#include <cstdint>
#include <vector>

#include "reproducibility/ranked.hpp"

namespace npi {

// L and H of each of some orderings.
struct Draws {
  std::vector<int64_t> lowest;
  std::vector<int64_t> highest;
};

// Equally likely orderings from a fixed seed: `most`, or fewer where that keeps to 5 × 10^7 future values.
Draws draw_orderings(const Ranked& data, size_t most);

}  // namespace npi
