#include "npi/diagnosis/combination.hpp"

#include <cmath>
#include <random>

#include "diagnosis/panel.hpp"
#include "diagnosis/ranking.hpp"
#include "npi/diagnosis/marker_weights.hpp"
#include "npi/ordering/bounds.hpp"
#include "npi/roc/curves.hpp"

namespace npi {
namespace {

constexpr size_t kMostFolds = 5;

std::vector<Sample> by_group(const Sample& values, const Rows& rows) {
  std::vector<Sample> groups(rows.size());
  auto next = values.begin();
  for (size_t g = 0; g < rows.size(); next += rows[g++].size()) groups[g].assign(next, next + rows[g].size());
  return groups;
}

Estimate in_order(const std::vector<Sample>& groups) {
  const Pooled pooled(groups, "markers");
  if (groups.size() == 2) return roc_areas(RocTable(pooled)).npi;
  // With one middle group, Algorithm A is exact.
  const OrderingBounds bounds = ordering_bounds(pooled);
  return {bounds.algorithm_a.lower, bounds.algorithm_a.upper, bounds.outer.empirical};
}

std::vector<double> fit(const Panel& panel, Rows rows, bool any_sign) {
  std::vector<size_t> sizes(rows.size());
  for (size_t g = 0; g < rows.size(); ++g) {
    const uint64_t n = rows[g].size();
    sizes[g] = std::min(rows[g].size(), most_fitted_rows(rows.size()));
    for (size_t i = 0; i < sizes[g]; ++i) rows[g][i] = rows[g][i * n / sizes[g]];
    rows[g].resize(sizes[g]);
  }
  std::vector<Sample> markers(panel.markers());
  for (size_t k = 0; k < markers.size(); ++k) markers[k] = panel.scaled(k, rows);
  return marker_weights(markers, sizes, any_sign);
}

// The fold of each row of a group, dealt in a random order.
std::vector<size_t> deal(size_t rows, size_t folds, std::minstd_rand& random) {
  Sample keys(rows);
  for (double& key : keys) key = random();
  std::vector<size_t> fold_of(rows);
  size_t dealt = 0;
  for (const Ranked& entry : ranking(keys)) fold_of[entry.row] = dealt++ % folds;
  return fold_of;
}

// The share of the folds' pairs or triples that weights fitted to the other rows put in order. Small studies
// are dealt up to ten times, since there one deal matters most.
double cross_validate(const Panel& panel, const Rows& rows, size_t folds, bool any_sign) {
  size_t all_rows = 0;
  for (const auto& group : rows) all_rows += group.size();
  std::minstd_rand random;  // with its default seed, so that the same data give the same answer
  double ordered_tuples = 0;
  double all_tuples = 0;
  for (size_t rounds = std::clamp<size_t>(1000 / all_rows, 1, 10); rounds > 0; --rounds) {
    Rows fold_of(rows.size());
    for (size_t g = 0; g < rows.size(); ++g) fold_of[g] = deal(rows[g].size(), folds, random);
    for (size_t fold = 0; fold < folds; ++fold) {
      Rows held_out(rows.size());
      Rows others(rows.size());
      double tuples = 1;
      for (size_t g = 0; g < rows.size(); ++g) {
        for (size_t i = 0; i < rows[g].size(); ++i)
          (fold_of[g][i] == fold ? held_out : others)[g].push_back(rows[g][i]);
        tuples *= held_out[g].size();
      }
      const Sample order = panel.score_order(fit(panel, others, any_sign), held_out);
      ordered_tuples += tuples * in_order(by_group(order, held_out)).empirical;
      all_tuples += tuples;
    }
  }
  return ordered_tuples / all_tuples;
}

// The sums of coefficient × raw value, with their last digits moved where they would rank otherwise.
std::vector<Sample> raw_scores(const Panel& panel, const Rows& rows, const std::vector<double>& coefficients,
                               const Sample& order) {
  Sample sums(order.size());
  for (size_t k = 0; k < coefficients.size(); ++k) {
    const Sample values = panel.raw(k, rows);
    for (size_t i = 0; i < sums.size(); ++i) sums[i] += coefficients[k] * values[i];
  }
  const std::vector<Ranked> ranked = ranking(order);
  for (size_t i = 1; i < ranked.size(); ++i) {
    const double below = sums[ranked[i - 1].row];
    double& sum = sums[ranked[i].row];
    sum = ranked[i].key == ranked[i - 1].key ? below : std::max(sum, std::nextafter(below, HUGE_VAL));
  }
  std::vector<Sample> scores(rows.size());
  for (size_t g = 0, next = 0; g < rows.size(); ++g) {
    scores[g].resize(rows[g].size());
    for (const size_t row : rows[g]) scores[g][row] = sums[next++];
  }
  return scores;
}

}  // namespace

Combination combine_markers(const std::vector<std::vector<Sample>>& markers, bool any_sign) {
  const Panel panel(markers);
  const Rows rows = panel.sorted_rows();
  Combination result;
  result.coefficients = result.weights = fit(panel, rows, any_sign);
  for (size_t k = 0; k < markers.size(); ++k) {
    result.coefficients[k] /= panel.range(k);
    result.alone.push_back(in_order(markers[k]));
  }
  const Sample order = panel.score_order(result.weights, rows);
  result.scores = raw_scores(panel, rows, result.coefficients, order);
  result.probability = in_order(result.scores);
  result.exact = markers.size() == 2;
  size_t folds = kMostFolds;
  for (const auto& group : rows) {
    result.exact &= group.size() <= most_fitted_rows(rows.size());
    folds = std::min(folds, group.size());
  }
  if (folds > 1) {
    result.folds = folds;
    result.cross_validated = cross_validate(panel, rows, folds, any_sign);
  }
  return result;
}

}  // namespace npi
