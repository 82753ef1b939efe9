#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "npi/exact_counts.hpp"
#include "npi/types.hpp"

// Significance bounds for all admissible rank tests: Switzer, "Significance probability bounds for rank
// orderings".
namespace npi {

inline constexpr size_t kMostValuesCountedExactly = 1000;

// From the largest rank down, 1 for each value that speaks against the alternative: an x, or a positive
// value.
using RankPath = std::vector<uint8_t>;

enum class Verdict { none_rejects, depends, all_reject };

// Of tests whose p-values lie from `lowest` to `highest`. Throws unless the level is between 0 and 1.
Verdict verdict_at(double level, double lowest, double highest);

struct RankBounds {
  // Switzer's L and U. U leaves out the observed ordering, so a p-value lies between L and U + 1 / total.
  Bounds bounds;
  double p_value_at_most = 1;
  // Minus infinity for 0. These still hold where the values above underflow.
  Bounds log10;
  double log10_p_value_at_most = 0;
  std::optional<ExactCounts> counts;
  // Ties are broken for the alternative in the first and against it in the second.
  RankPath lower_path;
  RankPath upper_path;
  std::optional<double> wilcoxon;  // the exact one-sided p-value, for small samples without ties
  // The mid-ranks of the values against the alternative sum to more than their mean under the hypothesis.
  bool points_against = false;

  [[nodiscard]] Verdict verdict(double level) const {
    return verdict_at(level, bounds.lower, p_value_at_most);
  }
};

// Section 2, for the alternative that y tends to be larger. O(mn) time.
RankBounds rank_bounds(const Sample& x, const Sample& y,
                       size_t most_counted_exactly = kMostValuesCountedExactly);

// Section 4, for the alternative that the values tend to be negative. Zeros are dropped; throws if all are.
RankBounds signed_rank_bounds(const Sample& values, size_t most_counted_exactly = kMostValuesCountedExactly);

// Throws if the values hold NaN, or none is left.
Sample without_zeros(Sample values);

// values - minus, pair by pair, as the decimals typed. Throws if either holds NaN or their lengths differ.
Sample paired_differences(const Sample& values, const Sample& minus);

}  // namespace npi
