#pragma once

#include <cstdint>
#include <vector>

#include "npi/beta_binomial.hpp"

// The lattice walk, which counts orderings by how many future values are placed, and by V, the part of T that
// is already certain. Nothing is subtracted, so doubles lose nothing but their rounding.
// docs/methods/walk.md has the argument.
namespace npi {

// V lies from `least` to `most`, and can still gain `open`.
struct WalkState {
  int64_t least;
  int64_t most;
  int64_t open;
};

// What each future value in a cell does. It leads to the next state in the row, or else in the column. What
// is then no longer open is won for V, or lost.
struct WalkMove {
  bool along_row;
  bool wins;
};

// The orderings with T <= low, with each T between, and with T >= high.
struct WalkEnds {
  double low;
  Distribution between;
  double high;
};

// From the first of the states, which are listed row by row, to the last.
WalkEnds walk_lattice(const std::vector<WalkState>& states, size_t columns,
                      const std::vector<WalkMove>& moves, int64_t low, int64_t high);

// to[i] += from[i], for runs that do not overlap.
void add_run(double* __restrict to, const double* __restrict from, size_t count);

}  // namespace npi
