#pragma once

#include <limits>
#include <span>
#include <vector>

#include "npi/pooled.hpp"

namespace npi {

// The times at which units failed, and those at which the others were last seen working.
struct Lifetimes {
  Sample failures;
  Sample censored;
};

inline constexpr double kNoStop = std::numeric_limits<double>::infinity();

// Throws unless every time is finite and not negative.
void check_times(std::span<const double> times, const char* argument);

// The units of one group that leave at one time. The failures come first.
struct Exit {
  size_t group = 0;
  double failures = 0;
  double censored = 0;
};

// The lifetimes of several groups in one order. A group may be empty.
class Timeline {
 public:
  // Throws, naming `argument`, like check_times, or if there are no units at all.
  Timeline(std::vector<Lifetimes> groups, const char* argument);

  [[nodiscard]] size_t groups() const { return sizes_.size(); }
  [[nodiscard]] const Counts& sizes() const { return sizes_; }
  [[nodiscard]] size_t units() const { return pooled_.labels.size(); }
  [[nodiscard]] size_t times() const { return pooled_.levels(); }

  // Throws unless there are two groups or more, each with a unit.
  void check_comparable() const;

  // Calls visit(time, the exit of each group that has one, their total) for each distinct time up to `stop`.
  template <class Visit>
  void scan(double stop, Visit visit) const {
    std::vector<Exit> exits(groups());
    for (size_t level = 0; level < times() && pooled_.values[level] <= stop; ++level) {
      size_t count = 0;
      Exit total;
      for (uint32_t i = pooled_.starts[level]; i < pooled_.starts[level + 1]; ++i) {
        const Exit& unit = units_[pooled_.labels[i]];
        if (count == 0 || exits[count - 1].group != unit.group) exits[count++] = {unit.group};
        for (Exit* sum : {&exits[count - 1], &total}) {
          sum->failures += unit.failures;
          sum->censored += unit.censored;
        }
      }
      visit(pooled_.values[level], std::span<const Exit>(exits.data(), count), total);
    }
  }

 private:
  std::vector<Sample> take_lists(std::vector<Lifetimes>& groups, const char* argument);

  Counts sizes_;
  std::vector<Exit> units_;  // what one time of each pooled list stands for
  Pooled pooled_;
};

}  // namespace npi
