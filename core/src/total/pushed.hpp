#pragma once

#include <optional>
#include <vector>

#include "npi/total/total.hpp"
#include "total/law.hpp"

namespace npi::total {

// One end of each of the n + 1 intervals: the left ones give the total its lower side.
struct Pushed {
  Side side;
  Sample values;  // ascending and finite
  double end;     // the outer end, for its own interval and for each observation beyond the limit on its side
  size_t end_count;

  // Throws unless the outer ends hold the data and the limits.
  Pushed(const Sample& ascending, const TotalQuestion& question, Side side);

  // Rounded toward its side.
  [[nodiscard]] Int128 units_of(double value, int exponent) const;
  [[nodiscard]] OuterEnd outer_end(int exponent) const;

  template <class Int>
  [[nodiscard]] std::vector<Int> units(int exponent) const {
    std::vector<Int> result;
    result.reserve(values.size());
    for (const double value : values) result.push_back(static_cast<Int>(units_of(value, exponent)));
    return result;
  }
};

// A power of ten to count in, and whether every number is a multiple of it.
struct Unit {
  int exponent;
  bool exact;
};

// The largest exact unit, or else the smallest that leaves an observation at most `digits` digits, and an
// outer end at most 31. Throws if an outer end is so distant that the observations would lose digits to it.
Unit unit_for(const Pushed& left, const Pushed& right, int digits);

}  // namespace npi::total
