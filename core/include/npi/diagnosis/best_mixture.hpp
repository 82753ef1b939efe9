#pragma once

#include <cmath>
#include <vector>

#include "npi/types.hpp"

// The scores (1 - w) u + w v for 0 < w < 1. The points w at which two rows of different groups change places
// cut that range into cells. A cell's count is the numerator of the lower probability that the next scores
// ascend with the groups.
namespace npi {

// Narrower cells are made by rounding, and widths that differ by less are equal.
inline constexpr double kNarrowestCell = 1e-9;

struct Cell {
  double count;
  double middle = 0;
  double width = HUGE_VAL;  // by default, only a higher count beats it

  [[nodiscard]] bool beats(const Cell& other) const {
    return count > other.count || (count == other.count && width > other.width + kNarrowestCell);
  }
};

// Replaces `best` by each cell that beats it, from the left, and says if any did. The rows of u and v are
// those of two or three groups of these sizes, one group after another. O(pairs of rows) memory.
bool improve_by_mixture(const Sample& u, const Sample& v, const std::vector<size_t>& sizes, Cell& best);

}  // namespace npi
