#include "npi/diagnosis/rate_tests.hpp"

#include <cmath>
#include <numeric>

#include "chi_squared.hpp"
#include "npi/error.hpp"
#include "npi/reproducibility/count_tests.hpp"

namespace npi {
namespace {

// Onto -1 to 1. The test does not change, and no square overflows.
void standardise_scores(std::vector<double>& scores) {
  for (const double score : scores)
    require(std::isfinite(score), "scores", "A score must be a finite number.");
  const auto [least, most] = std::minmax_element(scores.begin(), scores.end());
  require(*least < *most, "scores", "The scores are all the same. A trend needs two that differ.");
  const double middle = std::midpoint(*least, *most);
  const double reach = std::max(*most - middle, middle - *least);
  for (double& score : scores) score = (score - middle) / reach;
}

}  // namespace

RateTests compare_rates(const std::vector<Tally>& groups, std::vector<double> scores) {
  require(groups.size() >= 2, "groups", "A comparison needs at least two groups.");
  require(scores.size() == groups.size(), "scores", "Give one score for each group.");
  standardise_scores(scores);
  Tally all{0, 0};
  double fewest = HUGE_VAL;
  double score_sum = 0;
  for (size_t g = 0; g < groups.size(); ++g) {
    const double trials = checked_total({groups[g].successes, groups[g].failures}, "groups");
    all = {all.successes + groups[g].successes, all.failures + groups[g].failures};
    fewest = std::min(fewest, trials);
    score_sum += trials * scores[g];
  }
  const double n = all.trials();
  RateTests result;
  result.freedom = groups.size() - 1;
  result.smallest_expected = fewest * std::min(all.successes, all.failures) / n;
  const double variance = all.successes / n * (all.failures / n);  // of one trial
  if (variance == 0) return result;

  double products = 0;
  double squares = 0;
  for (size_t g = 0; g < groups.size(); ++g) {
    // Observed less expected successes, in a form that is as accurate for rates near 1 as near 0.
    const double excess = (groups[g].successes * all.failures - groups[g].failures * all.successes) / n;
    const double score = scores[g] - score_sum / n;
    result.statistic += excess * excess / (groups[g].trials() * variance);
    products += score * excess;
    squares += groups[g].trials() * score * score;
  }
  const double z = products / std::sqrt(variance * squares);
  result.p = chi_squared_tail(result.statistic, result.freedom);
  result.trend_z = z;
  result.trend_p = chi_squared_tail(z * z, 1);
  return result;
}

double mcnemar_p(size_t first_only, size_t second_only) {
  return sign_test_p({first_only + second_only, first_only});
}

}  // namespace npi
