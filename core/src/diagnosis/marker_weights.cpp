#include "npi/diagnosis/marker_weights.hpp"

#include "diagnosis/ranking.hpp"
#include "npi/diagnosis/best_mixture.hpp"

namespace npi {
namespace {

Sample times(double factor, Sample values) {
  for (double& value : values) value = factor * value + 0.0;  // never -0
  return values;
}

}  // namespace

std::vector<double> marker_weights(const std::vector<Sample>& markers, const std::vector<size_t>& sizes,
                                   bool any_sign) {
  Counts alone(markers.size());
  for (size_t k = 0; k < markers.size(); ++k) alone[k] = lower_count(ranking(markers[k]), sizes);
  // From the end: the highest count, and of equal ones the first marker.
  std::vector<Ranked> waiting = ranking(alone);
  std::vector<double> weights(markers.size());
  weights[waiting.back().row] = 1;
  Sample score = markers[waiting.back().row];
  double count = waiting.back().key;
  for (waiting.pop_back(); !waiting.empty(); waiting.pop_back()) {
    const size_t next = waiting.back().row;
    Cell best{count};
    double kept = 1;
    double added = 0;
    for (int signs = 0; signs < (any_sign ? 4 : 1); ++signs) {
      const double old_sign = signs < 2 ? 1 : -1;
      const double new_sign = signs % 2 == 0 ? 1 : -1;
      if (!improve_by_mixture(times(old_sign, score), times(new_sign, markers[next]), sizes, best)) continue;
      kept = old_sign * (1 - best.middle);
      added = new_sign * best.middle;
    }
    count = best.count;
    weights = times(kept, weights);
    weights[next] = added;
    for (size_t row = 0; row < score.size(); ++row)
      score[row] = kept * score[row] + added * markers[next][row];
  }
  return weights;
}

}  // namespace npi
