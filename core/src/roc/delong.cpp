#include "npi/roc/delong.hpp"

#include <cmath>
#include <numbers>

#include "npi/error.hpp"
#include "npi/holm.hpp"
#include "npi/pooled.hpp"
#include "npi/roc/curves.hpp"

namespace npi {
namespace {

WaldInterval wald(double estimate, double variance, double least, const Confidence& confidence) {
  const double error = std::sqrt(variance);
  const double margin = confidence.margin(error);
  return {estimate, error, std::max(least, estimate - margin), std::min(1.0, estimate + margin)};
}

// How many of the other group a subject in category k is in the right order with; a tie counts a half.
double negative_placement(const RocTable& table, size_t k) {
  return (table.true_positives(k) + table.true_positives(k + 1)) / 2;
}
double positive_placement(const RocTable& table, size_t k) {
  return table.negatives() - (table.false_positives(k) + table.false_positives(k + 1)) / 2;
}

Marker placements(const Marker& marker) {
  const Pooled pooled({marker.negative, marker.positive}, "markers");
  const RocTable table(pooled);
  const auto level = [&](double value) {
    return std::lower_bound(pooled.values.begin(), pooled.values.end(), value) - pooled.values.begin();
  };
  Marker placed = marker;
  for (double& value : placed.negative) value = negative_placement(table, level(value));
  for (double& value : placed.positive) value = positive_placement(table, level(value));
  return placed;
}

struct Mean {
  double value;
  double variance;
};

Mean mean_difference(const Sample& first, const Sample& second, double others) {
  const auto n = static_cast<double>(first.size());
  double sum = 0;
  for (size_t i = 0; i < first.size(); ++i) sum += first[i] - second[i];
  double squares = 0;
  for (size_t i = 0; i < first.size(); ++i) {
    const double deviation = first[i] - second[i] - sum / n;
    squares += deviation * deviation;
  }
  return {sum / n / others, squares / (n - 1) / n / others / others};
}

void adjust_by_holm(std::vector<MarkerDifference>& pairs) {
  std::vector<double> p_values(pairs.size());
  for (size_t i = 0; i < pairs.size(); ++i) p_values[i] = pairs[i].p_value.value_or(1);
  p_values = holm_adjusted(std::move(p_values));
  for (size_t i = 0; i < pairs.size(); ++i) {
    if (pairs[i].p_value) pairs[i].holm_p_value = p_values[i];
  }
}

}  // namespace

std::optional<WaldInterval> delong_interval(const RocTable& table, const Confidence& confidence) {
  const double n0 = table.negatives();
  const double n1 = table.positives();
  if (n0 < 2 || n1 < 2) return std::nullopt;
  const double auc = roc_areas(table).npi.empirical;
  double squares0 = 0;
  double squares1 = 0;
  for (size_t k = 0; k < table.categories(); ++k) {
    const double deviation0 = negative_placement(table, k) - auc * n1;
    const double deviation1 = positive_placement(table, k) - auc * n0;
    squares0 += (table.false_positives(k) - table.false_positives(k + 1)) * deviation0 * deviation0;
    squares1 += (table.true_positives(k) - table.true_positives(k + 1)) * deviation1 * deviation1;
  }
  return wald(auc, squares0 / (n1 * n1) / (n0 - 1) / n0 + squares1 / (n0 * n0) / (n1 - 1) / n1, 0,
              confidence);
}

std::vector<MarkerDifference> paired_delong(const std::vector<Marker>& markers,
                                            const Confidence& confidence) {
  require(markers.size() >= 2, "markers", "Give at least two markers to compare.");
  const size_t n0 = markers[0].negative.size();
  const size_t n1 = markers[0].positive.size();
  require(n0 >= 2 && n1 >= 2, "markers", "The paired DeLong test needs two complete subjects in each group.");
  std::vector<Marker> placed;
  for (const Marker& marker : markers) {
    require(marker.negative.size() == n0 && marker.positive.size() == n1, "markers",
            "Every marker needs one value for each subject, in the same order.");
    placed.push_back(placements(marker));
  }
  std::vector<MarkerDifference> pairs;
  for (size_t a = 0; a < placed.size(); ++a) {
    for (size_t b = a + 1; b < placed.size(); ++b) {
      const Mean negative = mean_difference(placed[a].negative, placed[b].negative, n1);
      const Mean positive = mean_difference(placed[a].positive, placed[b].positive, n0);
      MarkerDifference pair{
          a, b, wald(negative.value, negative.variance + positive.variance, -1, confidence), {}, {}, {}};
      if (pair.difference.standard_error > 0) {
        pair.z = negative.value / pair.difference.standard_error;
        pair.p_value = std::erfc(std::abs(*pair.z) / std::numbers::sqrt2);
      }
      pairs.push_back(pair);
    }
  }
  adjust_by_holm(pairs);
  return pairs;
}

}  // namespace npi
