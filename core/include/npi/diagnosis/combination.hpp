#pragma once

#include <optional>
#include <vector>

#include "npi/types.hpp"

// The weighted sum of markers that best puts two or three groups in order, after Coolen-Maturi (2017).
// A probability is that of the next scores ascending with the groups: the NPI AUC, or the exact VUS.
namespace npi {

// A larger group is thinned evenly to this many rows for a fit, whose time is quadratic.
constexpr size_t most_fitted_rows(size_t groups) { return groups == 2 ? 2000 : 200; }

struct Combination {
  std::vector<double> weights;       // of the markers scaled from 0 to 1
  std::vector<double> coefficients;  // of their raw values
  std::vector<Sample> scores;        // [group][row] from the coefficients, ranked as for `probability`
  Estimate probability;
  std::vector<Estimate> alone;
  std::optional<double>
      cross_validated;  // the empirical value on held-out rows; empty if a group has one row
  size_t folds = 0;
  bool exact = false;  // no allowed weights have a larger lower probability
};

// markers[k][g] is marker k in group g. Throws unless there are two markers or more, each finite and not
// constant, on the same subjects in two or three groups.
Combination combine_markers(const std::vector<std::vector<Sample>>& markers, bool any_sign);

}  // namespace npi
