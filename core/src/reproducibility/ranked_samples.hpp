#pragma once

#include <cstdint>
#include <vector>

#include "npi/beta_binomial.hpp"
#include "npi/pooled.hpp"
#include "reproducibility/walk.hpp"

namespace npi {

// An interval with all its future values pushed to one end.
struct WalkCell {
  uint32_t interval;  // the intervals of a second sample are numbered after those of the first
  bool counts;        // it is a cell of y, or a positive one
};
using WalkCells = std::vector<WalkCell>;

// Twice the mid-ranks of all values, ascending, which are whole numbers.
using Scores = std::vector<size_t>;

// What the two rank tests have in common.
class RankedSamples {
 public:
  virtual ~RankedSamples() = default;

  // In proportion to the null law of 2T, and the variance of T.
  [[nodiscard]] virtual Distribution null_law(const Scores& ranks) const = 0;
  [[nodiscard]] virtual double null_variance(const Scores& ranks) const = 0;

  // Whether a walk takes seconds at most; and a moment, even with no V decided early.
  [[nodiscard]] virtual bool is_walkable() const = 0;
  [[nodiscard]] virtual bool is_small() const = 0;

  // All orderings, by the T that they have in these cells.
  [[nodiscard]] virtual WalkEnds walk(const WalkCells& cells, int64_t low, int64_t high) const = 0;

  // The T of one ordering, which has so many future values in each interval.
  [[nodiscard]] virtual int64_t statistic_in(const WalkCells& cells,
                                             const std::vector<uint32_t>& held) const = 0;

  std::vector<size_t> sizes;  // of each sample
  int64_t most = 0;           // the largest T
  int64_t twice_observed = 0;
  bool tied = false;  // as in Reproducibility
  Scores scores;
  WalkCells lowest;  // the cells that give L, in the order of the walk
  WalkCells highest;
};

class RankSum : public RankedSamples {
 public:
  RankSum(const Sample& x, const Sample& y);

  [[nodiscard]] Distribution null_law(const Scores& ranks) const override;
  [[nodiscard]] double null_variance(const Scores& ranks) const override;
  [[nodiscard]] bool is_walkable() const override { return most <= 10'000 && scores.size() <= 500; }
  [[nodiscard]] bool is_small() const override { return most <= 2500 && scores.size() <= 150; }
  [[nodiscard]] WalkEnds walk(const WalkCells& cells, int64_t low, int64_t high) const override;
  [[nodiscard]] int64_t statistic_in(const WalkCells& cells,
                                     const std::vector<uint32_t>& held) const override;
};

class SignedRank : public RankedSamples {
 public:
  explicit SignedRank(const Sample& values);

  [[nodiscard]] Distribution null_law(const Scores& ranks) const override;
  [[nodiscard]] double null_variance(const Scores& ranks) const override;
  [[nodiscard]] bool is_walkable() const override { return scores.size() <= 300; }
  [[nodiscard]] bool is_small() const override { return scores.size() <= 150; }
  [[nodiscard]] WalkEnds walk(const WalkCells& cells, int64_t low, int64_t high) const override;
  [[nodiscard]] int64_t statistic_in(const WalkCells& cells,
                                     const std::vector<uint32_t>& held) const override;
};

inline Scores scores_of(const Pooled& pooled) {
  Scores scores;
  for (size_t level = 0; level < pooled.levels(); ++level)
    scores.resize(pooled.starts[level + 1], pooled.starts[level] + pooled.starts[level + 1] + 1);
  return scores;
}

}  // namespace npi
