#pragma once

#include <optional>
#include <vector>

#include "npi/roc/roc_table.hpp"

namespace npi {

struct RocAreas {
  Estimate npi;      // Elkhafifi (2012), (4.23), (4.25) and (4.6)
  Bounds empirical;  // (4.9) and (4.10)
};

RocAreas roc_areas(const RocTable& table);

// The areas from false positive fraction 0 to `max_fpf`. Throws unless that is between 0 and 1.
Estimate partial_areas(const RocTable& table, double max_fpf);

// The empirical partial area on the scale of McClish (1989): 0.5 for chance, 1 for a perfect test, and not
// cut off below. Empty if `max_fpf` is 0.
std::optional<double> standardised_partial_area(double area, double max_fpf);

struct Polyline {
  std::vector<double> fpf;
  std::vector<double> tpf;
};

struct RocCurves {
  Polyline lower;
  Polyline empirical_lower;
  Polyline empirical;
  Polyline empirical_upper;
  Polyline upper;
};

// The five curves of (4.17), true to 1 / resolution. Thinning moves lower curves down and upper ones up.
RocCurves roc_curves(const RocTable& table, size_t resolution);

}  // namespace npi
