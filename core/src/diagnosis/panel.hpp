#pragma once

#include <vector>

#include "npi/types.hpp"

namespace npi {

// Some rows of each group, by their places in it.
using Rows = std::vector<std::vector<size_t>>;

// Several markers, measured on the same subjects. Its lists of values run through the groups in turn.
class Panel {
 public:
  // markers[k][g] is marker k in group g, and must outlive this. Throws like combine_markers.
  explicit Panel(const std::vector<std::vector<Sample>>& markers);

  [[nodiscard]] size_t markers() const { return markers_.size(); }
  [[nodiscard]] double range(size_t marker) const { return ranges_[marker]; }

  // All rows, sorted by the first marker, then the second, and so on, so that their given order cannot
  // matter.
  [[nodiscard]] Rows sorted_rows() const;

  [[nodiscard]] Sample raw(size_t marker, const Rows& rows) const;

  // From 0 at the marker's least value in all groups to 1 at its greatest.
  [[nodiscard]] Sample scaled(size_t marker, const Rows& rows) const;

  // Numbers with the order and the ties of the weighted sum of the scaled markers.
  [[nodiscard]] Sample score_order(const std::vector<double>& weights, const Rows& rows) const;

 private:
  const std::vector<std::vector<Sample>>& markers_;
  std::vector<double> least_;
  std::vector<double> ranges_;
};

}  // namespace npi
