#pragma once

#include <functional>
#include <vector>

#include "npi/beta_binomial.hpp"

namespace npi {

// Where each interval's mass is put: at its left end, at its right end, or (empirical) on the data.
enum class Push { left, right, none };

// Whether a draw with the other groups counts. Real values have no true draws, only ties in the data,
// which count against the lower probability and for the upper.
enum class Draws { lose, win, by_side };

struct PointMass {
  size_t point;
  double mass;
};

// By ascending point. A point may come more than once.
using PointMasses = std::vector<PointMass>;

// Independent groups whose next results lie on a common ordered support, the largest being best.
struct Contest {
  size_t groups;
  size_t support;
  std::function<Distribution(size_t group, Push push)> distribution;  // made on demand, as all may not fit
  Draws draws;
  bool has_empirical = false;
  std::function<PointMasses(size_t group, Push push)> point_masses =
      {};  // where each group has few of the points
};

// Among groups of real values, each of which has masses on its own points only.
Contest sparse_contest(size_t groups, size_t support,
                       std::function<PointMasses(size_t group, Push push)> masses);

// The same contest with the smallest result best.
Contest smallest_wins(Contest contest);

enum class Event { all_best, contains_best };

// The probabilities of several events. `empirical` is empty where the data have no such value.
struct Comparisons {
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> empirical;
};

// Every one of the subset (or at least one) beats every other group. O(support × groups).
// Throws if the subset is empty, full, or names a group twice or one that is not there.
Comparisons compare_subset(const Contest& contest, const std::vector<size_t>& subset, Event event);

// Each group beats all the others. O(support × groups) for all together, or O(masses × log groups) if sparse.
Comparisons compare_each(const Contest& contest);

// Group a beats group b, at a × groups + b; 0 where a = b. Throws past 100 groups.
Comparisons compare_pairs(const Contest& contest);

}  // namespace npi
