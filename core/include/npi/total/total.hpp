#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "npi/types.hpp"

// The total of the next m values. All ways of sharing them among the n + 1 intervals are equally likely, and
// each value may lie anywhere in its interval, ends included. Numbers are added as the decimals typed.
namespace npi {

struct TotalQuestion {
  size_t m = 1;
  std::vector<double> totals = {};
  std::vector<double> levels = {};
  bool mean = false;  // the totals, asked and answered, are divided by m

  // The outer ends of the first and the last interval.
  double least = -std::numeric_limits<double>::infinity();
  double most = std::numeric_limits<double>::infinity();

  // An infinite observation has some size between this limit and the outer end on its side. By default, the
  // limit is the nearest finite observation.
  std::optional<double> measured_from = {};
  std::optional<double> measured_to = {};
};

// What each method may cost. They are tried in this order, and sampling comes last.
struct TotalBudget {
  double exact_work = 6e8;  // updates of a cell of the table
  double listed = 1e6;      // orderings
  double rounded_work = 2e8;
  double widening = 0.005;  // past this, rounding is given up
};

struct TotalAt {
  Bounds at_most;
  Bounds below;
  Bounds at_least;
  Bounds above;
};

// Three statements, each with a lower probability of at least some level. The first, `from` to `to`, leaves
// half of the rest to each side. An end that no finite total can give is infinite.
struct TotalRange {
  double from;
  double to;
  double at_least;
  double at_most;
};

// The data were rounded outward to multiples of `grid`. No bound is further than `widening` from the exact
// one, and none is narrower.
struct TotalRounding {
  double grid;
  double widening;
};

struct FutureTotal {
  std::vector<TotalAt> at;
  std::vector<TotalRange> ranges;
  std::optional<TotalRounding> rounding;
  size_t sampled = 0;  // the number of orderings drawn, or 0 where all are counted
};

// Throws unless the outer ends hold the data, and each level is strictly between 0 and 1.
FutureTotal future_total(const Sample& data, const TotalQuestion& question, const TotalBudget& budget = {});

}  // namespace npi
