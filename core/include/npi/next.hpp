#pragma once

#include <vector>

#include "npi/beta_binomial.hpp"

namespace npi {

// The r-th smallest of the next m.
struct Next {
  // Throws unless 1 <= r <= m.
  void check() const;

  size_t m = 1;
  size_t r = 1;
};

// One for each group. An empty list stands for the next single observation of each.
using Ranks = std::vector<Next>;

// Throws like Next::check, or if the list is neither empty nor that long.
Ranks checked_ranks(Ranks ranks, size_t groups);

bool are_single(const Ranks& ranks);

// The counts from `from` to `to`, and a value that their lower probability is certain to reach.
struct CountRange {
  size_t from;
  size_t to;
  double lower;
};

// How many of the next m meet a condition, with every interval's mass put against it, and in its favour.
struct CountLaws {
  // The narrowest range that leaves an upper probability of at most (1 - level) / 2 beyond each end.
  // Throws unless the level is between 0 and 1.
  [[nodiscard]] CountRange range(double level) const;

  Distribution fewest;
  Distribution most;
};

}  // namespace npi
