#pragma once

#include <cstdint>
#include <vector>

#include "npi/types.hpp"

namespace npi {

inline constexpr size_t kMostOrderedGroups = 12;

struct Relation {
  size_t below;
  size_t above;
};

// A partial order among groups, with its down-sets: the sets of groups whose values can all have come
// by some point in a scan from left to right. Down-set 0 is empty and the last one is full.
class PartialOrder {
 public:
  // Adding a group to down-set `from` gives down-set `to`.
  struct Step {
    uint16_t from;
    uint16_t to;
  };

  // Throws unless there are 2 to kMostOrderedGroups groups and the relations name them without a cycle.
  PartialOrder(size_t groups, const std::vector<Relation>& relations);

  // 0 < 1 < ...; its down-set j holds the first j groups.
  static PartialOrder chain(size_t groups);

  // The same order among the others, with `group` unrelated to all.
  [[nodiscard]] PartialOrder freeing(size_t group) const;

  [[nodiscard]] size_t groups() const { return below_.size(); }
  [[nodiscard]] size_t down_sets() const { return down_sets_; }
  [[nodiscard]] bool is_chain() const { return down_sets_ == groups() + 1; }
  [[nodiscard]] bool is_below(size_t a, size_t b) const { return (below_[b] >> a & 1U) != 0; }
  [[nodiscard]] bool is_directly_below(size_t a, size_t b) const;  // with no group between
  [[nodiscard]] bool is_minimal(size_t group) const { return below_[group] == 0; }
  [[nodiscard]] bool is_maximal(size_t group) const;
  [[nodiscard]] const std::vector<size_t>& linear_extension() const { return extension_; }
  [[nodiscard]] const std::vector<Step>& steps(size_t group) const { return steps_[group]; }

  // The scan passes one unit mass of `group`: tuples[S + group] += tuples[S].
  template <class Number>
  void pass_mass(size_t group, Number* tuples) const {
    for (const Step step : steps_[group]) tuples[step.to] += tuples[step.from];
  }

  void pass_mass(size_t group, double* tuples, double weight) const {
    for (const Step step : steps_[group]) tuples[step.to] += weight * tuples[step.from];
  }

  // The same for a scan from the right, which counts the ways to complete each down-set.
  template <class Number>
  void pass_mass_backward(size_t group, Number* completions) const {
    for (const Step step : steps_[group]) completions[step.from] += completions[step.to];
  }

 private:
  std::vector<unsigned> below_;  // a bit for each group below, direct or not
  std::vector<size_t> extension_;
  std::vector<std::vector<Step>> steps_;
  size_t down_sets_ = 0;
};

}  // namespace npi
