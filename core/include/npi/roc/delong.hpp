#pragma once

#include <optional>
#include <vector>

#include "npi/diagnosis/intervals.hpp"
#include "npi/roc/roc_table.hpp"

// Classical inference for the empirical AUC: DeLong, DeLong and Clarke-Pearson (1988).
namespace npi {

// An estimate with its Wald interval, cut to the values that it can take.
struct WaldInterval {
  double estimate;
  double standard_error;
  double from;
  double to;
};

// Empty unless both groups have two observations or more.
std::optional<WaldInterval> delong_interval(const RocTable& table,
                                            const Confidence& confidence = Confidence(0.95));

struct Marker {
  Sample negative;
  Sample positive;
};

struct MarkerDifference {
  size_t first;
  size_t second;
  WaldInterval difference;
  std::optional<double> z;  // empty, like the two-sided p-value, when the standard error is 0
  std::optional<double> p_value;
  std::optional<double> holm_p_value;  // adjusted over all pairs; one without a p-value counts as 1
};

// Every pair of markers, measured on the same subjects in the same order, in O(n log n) per marker.
// Throws unless there are two markers or more, with the same two or more subjects in each group.
std::vector<MarkerDifference> paired_delong(const std::vector<Marker>& markers,
                                            const Confidence& confidence = Confidence(0.95));

}  // namespace npi
