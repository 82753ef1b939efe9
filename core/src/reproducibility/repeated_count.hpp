#pragma once

#include "npi/reproducibility/count_tests.hpp"
#include "reproducibility/tail_sums.hpp"

namespace npi {

// Orderings of less mass are not followed. Together they stay below the rounding error of a sum near 1.
inline constexpr double kNegligibleMass = 1e-22;

// In a random order of n marks and some others, the number of others before the mark of this rank.
Distribution marks_before(size_t rank, size_t n, size_t others);

// The successes in a repeat of n trials that had s. The threshold of success lies between the s-th and the
// next observation: L counts the future values below that interval, and H also those in it.
class RepeatedCount {
 public:
  explicit RepeatedCount(const SuccessCount& observed);

  [[nodiscard]] const Distribution& law_of_lowest() const { return lowest_law_; }

  // P(H > h | L <= h <= H) = (n - h) / (2n - s - h): that the next mark in the ordering is a future one.
  [[nodiscard]] double goes_on(size_t h) const;

  // Adds `weight` times the chances of rejecting, where the critical values can be anything from `lowest` to
  // `highest`.
  void add_rejections(Rejections& sum, double weight, const Critical& lowest, const Critical& highest) const;

 private:
  // P(L <= a and H >= b)
  [[nodiscard]] double spans(int64_t a, int64_t b) const;

  SuccessCount observed_;
  Distribution lowest_law_;
  TailSums lowest_;
  TailSums highest_;
  Distribution covers_;  // P(L <= h <= H) at each h
};

}  // namespace npi
