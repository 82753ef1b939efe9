#include "npi/diagnosis/future_cutoffs.hpp"

#include <cmath>
#include <utility>

#include "npi/diagnosis/future_target.hpp"
#include "npi/error.hpp"

namespace npi {

// A cut-off is named by the number of levels that it has passed, from 1 up to all but one. The loss of a
// rule is that of the first group at the first cut-off i, plus that of the other groups.
class FutureCutoffs::Search {
 public:
  Search(const FutureCutoffs& problem, Side side)
      : problem_(problem),
        side_(side),
        is_pair_(problem.pooled_.groups() == 3),
        end_(problem.pooled_.levels()) {
    // A half-line's loss, by the observations in it, is one stretch of the table.
    const size_t last_group = is_pair_ ? 2 : 1;
    const double* bottom_losses = &problem.loss(0, 0, side);
    const double* top_losses = &problem.loss(last_group, 0, side);
    const std::vector<uint32_t>& passed = problem.passed_[last_group];
    top_.resize(end_);
    for (size_t j = 0; j < end_; ++j) top_[j] = top_losses[passed.back() - passed[j]];
    if (is_pair_) {
      middle_.resize(problem.pooled_.sizes[1] + 1);
      for (size_t k = 0; k < middle_.size(); ++k) middle_[k] = problem.loss(1, k, side);
      least_.resize(end_);
      minimise_rest(1, end_, 1, end_ - 1);
    } else {
      least_.swap(top_);
    }
    least_[0] = HUGE_VAL;
    for (size_t i = 1; i < end_; ++i) least_[i] += bottom_losses[problem.passed_[0][i]];
  }

  [[nodiscard]] std::vector<FutureClassification> best() const {
    double least = HUGE_VAL;
    for (const double loss : least_) least = std::min(least, loss);
    std::vector<FutureClassification> found;
    if (std::isinf(least)) return found;
    const double most = least * (1 + 1e-9) + 1e-300;
    const std::vector<double>& values = problem_.pooled_.values;
    const auto has_room = [&] { return found.size() <= kMostListed; };
    for (size_t i = 1; i < end_ && has_room(); ++i) {
      if (least_[i] > most) continue;
      if (!is_pair_) {
        found.push_back(problem_.at({values[i - 1]}));
        continue;
      }
      const double first = problem_.loss(0, problem_.passed_[0][i], side_);
      for (size_t j = i + 1; j < end_ && first + top_[j] <= most && has_room(); ++j) {
        if (first + rest(i, j) <= most) found.push_back(problem_.at({values[i - 1], values[j - 1]}));
      }
    }
    return found;
  }

 private:
  [[nodiscard]] double rest(size_t i, size_t j) const {
    return middle_[problem_.passed_[1][j] - problem_.passed_[1][i]] + top_[j];
  }

  // The least rest for each i from `from` up to `to`, whose best j is from `left` to `right` inclusive. The
  // middle loss is convex, so the first best j never falls as i rises. An i with no finite loss has only
  // such ones after it, and so narrows nothing for those before.
  void minimise_rest(size_t from, size_t to, size_t left, size_t right) {
    if (from >= to) return;
    const size_t i = from + (to - from) / 2;
    double least = HUGE_VAL;
    size_t best = right;
    for (size_t j = std::max(left, i + 1); j <= right; ++j) {
      if (const double loss = rest(i, j); loss < least) {
        least = loss;
        best = j;
      }
    }
    least_[i] = least;
    minimise_rest(from, i, left, best);
    minimise_rest(i + 1, to, best, right);
  }

  const FutureCutoffs& problem_;
  Side side_;
  bool is_pair_;  // of cut-offs
  size_t end_;
  std::vector<double> top_;     // the last group's loss, by the last cut-off
  std::vector<double> middle_;  // the middle group's loss, by its observations between the cut-offs
  std::vector<double> least_;   // the least loss, by the first cut-off
};

FutureCutoffs::FutureCutoffs(Pooled pooled, const std::vector<size_t>& m, const std::vector<double>& targets)
    : pooled_(std::move(pooled)) {
  const size_t groups = pooled_.groups();
  require(groups == 2 || groups == 3, "groups", "Cut-offs for future patients need two or three groups.");
  require(m.size() == groups, "m", "Give one m for all groups, or one for each.");
  require(targets.size() == groups, "targets", "Give one target for each group.");
  needed_.resize(groups);
  losses_.resize(groups);
  passed_.resize(groups);
  for (size_t g = 0; g < groups; ++g) {
    needed_[g] = needed_of(m[g], targets[g]);
    losses_[g] = target_losses(pooled_.sizes[g], m[g], needed_[g]);
    passed_[g].resize(pooled_.levels() + 1);
    for (uint32_t level = 0, i = 0, count = 0; level < pooled_.levels(); passed_[g][++level] = count) {
      for (; i < pooled_.starts[level + 1]; ++i) count += pooled_.labels[i] == g ? 1 : 0;
    }
  }
}

// A class surely holds the intervals between its observations and, if it is a half-line, the outermost one.
// It may hold those that its cut-offs split.
const double& FutureCutoffs::loss(size_t group, size_t correct, Side side) const {
  if (side == Side::upper) return losses_[group][correct + 1];
  const bool is_bounded = group > 0 && group + 1 < pooled_.groups();
  return losses_[group][is_bounded && correct > 0 ? correct - 1 : correct];
}

FutureClassification FutureCutoffs::at(const std::vector<double>& cutoffs) const {
  const size_t groups = pooled_.groups();
  require(cutoffs.size() + 1 == groups, "cutoffs", "Give one cut-off for two groups, and two for three.");
  require(groups == 2 || cutoffs[0] < cutoffs[1], "cutoffs", "The second cut-off must be above the first.");
  const std::vector<double>& values = pooled_.values;
  FutureClassification result{cutoffs, std::vector<size_t>(groups), std::vector<Bounds>(groups), {1, 1}};
  for (size_t g = 0, from = 0; g < groups; ++g) {
    const auto end =
        g + 1 == groups ? values.end() : std::upper_bound(values.begin(), values.end(), cutoffs[g]);
    const size_t to = end - values.begin();
    const size_t correct = passed_[g][to] - passed_[g][std::exchange(from, to)];
    result.correct[g] = correct;
    result.groups[g] = {std::exp(-loss(g, correct, Side::lower)), std::exp(-loss(g, correct, Side::upper))};
    result.probability.lower *= result.groups[g].lower;
    result.probability.upper *= result.groups[g].upper;
  }
  return result;
}

FutureCutoffTable FutureCutoffs::table() const {
  require(pooled_.groups() == 2, "table", "The table of cut-offs is for two groups.");
  FutureCutoffTable rows;
  for (size_t passed = 1; passed < pooled_.levels(); ++passed) {
    const auto probability = [&](Side side) {
      return std::exp(-loss(0, passed_[0][passed], side) -
                      loss(1, pooled_.sizes[1] - passed_[1][passed], side));
    };
    rows.cutoff.push_back(pooled_.values[passed - 1]);
    rows.lower.push_back(probability(Side::lower));
    rows.upper.push_back(probability(Side::upper));
  }
  return rows;
}

std::vector<FutureClassification> FutureCutoffs::best(Side side) const { return Search(*this, side).best(); }

}  // namespace npi
