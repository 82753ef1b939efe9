#pragma once

#include <cstdint>
#include <vector>

#include "npi/pooled.hpp"

// Cut-offs for the event that, in each of two or three ascending groups, enough of the next m patients are
// classed correctly: Coolen-Maturi, Coolen and Alabdulhadi (2018). A value at a cut-off is in the class
// below.
namespace npi {

struct FutureClassification {
  std::vector<double> cutoffs;
  std::vector<size_t> correct;  // each group's observations in its own class
  std::vector<Bounds> groups;   // each group meets its target
  Bounds probability;           // all do
};

struct FutureCutoffTable {
  std::vector<double> cutoff;
  std::vector<double> lower;
  std::vector<double> upper;
};

class FutureCutoffs {
 public:
  // Throws unless there are two or three groups, with an m of 1 or more and a target in (0, 1] for each.
  FutureCutoffs(Pooled pooled, const std::vector<size_t>& m, const std::vector<double>& targets);

  [[nodiscard]] const std::vector<size_t>& needed() const { return needed_; }

  // Throws unless there is one cut-off fewer than groups, strictly ascending.
  [[nodiscard]] FutureClassification at(const std::vector<double>& cutoffs) const;

  // The first kMostListed + 1 maximisers of that side, ascending, among the observed values below the
  // largest. None if it is 0 for all. O(values) for two groups, and O(values log values) for three.
  [[nodiscard]] std::vector<FutureClassification> best(Side side) const;

  // The probability at each of those values, ascending. Throws unless there are two groups.
  [[nodiscard]] FutureCutoffTable table() const;

 private:
  class Search;

  // -ln of the probability that the group meets its target, with `correct` observations in its class.
  [[nodiscard]] const double& loss(size_t group, size_t correct, Side side) const;

  Pooled pooled_;
  std::vector<size_t> needed_;
  std::vector<std::vector<double>> losses_;
  std::vector<std::vector<uint32_t>> passed_;  // [group][l]: its observations at the first l levels
};

}  // namespace npi
