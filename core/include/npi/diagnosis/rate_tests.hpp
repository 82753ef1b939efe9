#pragma once

#include <optional>
#include <vector>

#include "npi/diagnosis/intervals.hpp"
#include "npi/types.hpp"

namespace npi {

// The optional values are absent if all trials succeeded, or none did.
struct RateTests {
  double statistic = 0;
  size_t freedom = 0;
  std::optional<double> p;
  std::optional<double> trend_z;  // positive if the rates rise with the scores
  std::optional<double> trend_p;  // two-sided
  double smallest_expected = 0;   // among the successes and failures of all groups, at one common rate
};

// The test of Pearson (1900) that the rates are equal, and that of Cochran (1954) and Armitage (1955) for a
// trend along the scores. Neither has a continuity correction.
// Throws unless there are two groups or more, each with trials and a finite score, and the scores differ.
RateTests compare_rates(const std::vector<Tally>& groups, std::vector<double> scores);

// The exact test of McNemar (1947): the two-sided sign test on the pairs that differ, and 1 if none does.
double mcnemar_p(size_t first_only, size_t second_only);

}  // namespace npi
