#include "diagnosis/panel.hpp"

#include <cmath>

#include "diagnosis/ranking.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// Two scores this close, relative to the size of their terms, differ by rounding only.
constexpr double kSameScore = 1e-13;

void sort_from_marker(size_t k, const std::vector<std::vector<Sample>>& markers, size_t group,
                      std::span<Ranked> rows) {
  if (k == markers.size() || rows.size() < 2) return;
  for (Ranked& entry : rows) entry.key = markers[k][group][entry.row];
  sort_ranked(rows);
  for (size_t start = 0, end = 1; start < rows.size(); start = end++) {
    while (end < rows.size() && rows[end].key == rows[start].key) ++end;
    sort_from_marker(k + 1, markers, group, rows.subspan(start, end - start));
  }
}

}  // namespace

Panel::Panel(const std::vector<std::vector<Sample>>& markers)
    : markers_(markers), least_(markers.size(), HUGE_VAL), ranges_(markers.size()) {
  require(markers.size() >= 2, "markers", "Give at least two markers to combine.");
  const size_t groups = markers[0].size();
  require(groups == 2 || groups == 3, "markers", "Markers are combined for two or three groups.");
  for (size_t k = 0; k < markers.size(); ++k) {
    require(markers[k].size() == groups, "markers", "Every marker needs the same groups.");
    double greatest = -HUGE_VAL;
    for (size_t g = 0; g < groups; ++g) {
      check_sample(markers[k][g], "markers");
      require(markers[k][g].size() == markers[0][g].size(), "markers",
              "Every marker needs one value for each subject, in the same order.");
      for (const double value : markers[k][g]) {
        least_[k] = std::min(least_[k], value);
        greatest = std::max(greatest, value);
      }
    }
    ranges_[k] = greatest - least_[k];
    require(std::isfinite(least_[k]) && std::isfinite(greatest), "markers",
            "A marker holds an infinite value, which cannot be weighted. Leave that subject or marker out.");
    require(ranges_[k] > 0, "markers", "A marker has the same value for everybody. Leave it out.");
    require(ranges_[k] >= 1e-300 && ranges_[k] <= 1e300, "markers",
            "A marker's range must be from 1e-300 to 1e300. Change its unit.", "limit");
  }
}

Rows Panel::sorted_rows() const {
  Rows rows(markers_[0].size());
  for (size_t g = 0; g < rows.size(); ++g) {
    std::vector<Ranked> ranked(markers_[0][g].size());
    for (uint32_t row = 0; row < ranked.size(); ++row) ranked[row].row = row;
    sort_from_marker(0, markers_, g, ranked);
    for (const Ranked& entry : ranked) rows[g].push_back(entry.row);
  }
  return rows;
}

Sample Panel::raw(size_t marker, const Rows& rows) const {
  Sample values;
  for (size_t g = 0; g < rows.size(); ++g) {
    for (const size_t row : rows[g]) values.push_back(markers_[marker][g][row]);
  }
  return values;
}

Sample Panel::scaled(size_t marker, const Rows& rows) const {
  Sample values = raw(marker, rows);
  for (double& value : values) value = (value - least_[marker]) / ranges_[marker];
  return values;
}

Sample Panel::score_order(const std::vector<double>& weights, const Rows& rows) const {
  Sample scores;
  Sample magnitudes;
  for (size_t k = 0; k < weights.size(); ++k) {
    // A marker alone keeps its own order, of which scaling could lose the last digits.
    if (weights[k] == 1) return raw(k, rows);
    const Sample values = scaled(k, rows);
    scores.resize(values.size());
    magnitudes.resize(values.size());
    for (size_t i = 0; i < values.size(); ++i) {
      scores[i] += weights[k] * values[i];
      magnitudes[i] += std::abs(weights[k]) * values[i];
    }
  }
  // Ratings often tie in the sum, as 1 + 2 does with 2 + 1, and rounding must not rank them.
  const std::vector<Ranked> ranked = ranking(scores);
  for (size_t i = 1; i < ranked.size(); ++i) {
    const auto [below, here] = std::pair(ranked[i - 1], ranked[i]);
    if (here.key - below.key <= kSameScore * magnitudes[here.row]) scores[here.row] = scores[below.row];
  }
  return scores;
}

}  // namespace npi
