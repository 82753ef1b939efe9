#include "npi/diagnosis/rate_tests.hpp"

#include <bit>
#include <cmath>
#include <numbers>
#include <numeric>

#include "support.hpp"

namespace npi::test {
namespace {

double correlation_of(const Sample& x, const Sample& y) {
  const auto covariance = [](const Sample& a, const Sample& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) * a.size() -
           std::accumulate(a.begin(), a.end(), 0.0) * std::accumulate(b.begin(), b.end(), 0.0);
  };
  return covariance(x, y) / std::sqrt(covariance(x, x) * covariance(y, y));
}

}  // namespace

TEST_CASE("the tests of rates equal the sum over the cells, and the correlation over the trials") {
  Random random(69);
  for (int trial = 0; trial < 300; ++trial) {
    std::vector<Tally> groups{{1, 1}};
    Sample scores{-1};
    for (size_t g = random.whole(1, 5); g > 0; --g) {
      const Counts cells = random.counts(2);
      groups.push_back({cells[0], cells[1] * 3});
      scores.push_back(random.whole(0, 9));
    }
    Sample score_of_trial;
    Sample outcome;
    for (size_t g = 0; g < groups.size(); ++g) {
      score_of_trial.insert(score_of_trial.end(), groups[g].trials(), scores[g]);
      outcome.insert(outcome.end(), groups[g].successes, 1);
      outcome.insert(outcome.end(), groups[g].failures, 0);
    }
    const double rate = std::accumulate(outcome.begin(), outcome.end(), 0.0) / outcome.size();
    double statistic = 0;
    double smallest = kInfinity;
    for (const Tally& group : groups) {
      for (const auto& [seen, share] : {std::pair{group.successes, rate}, {group.failures, 1 - rate}}) {
        const double expected = group.trials() * share;
        statistic += (seen - expected) * (seen - expected) / expected;
        smallest = std::min(smallest, expected);
      }
    }
    const double z = correlation_of(score_of_trial, outcome) * std::sqrt(outcome.size());
    const RateTests fast = compare_rates(groups, scores);
    CHECK(fast.statistic == near(statistic));
    CHECK(fast.smallest_expected == near(smallest));
    CHECK(fast.trend_z.value_or(kInfinity) == near(z));
    CHECK(fast.trend_p.value_or(-1) == near(std::erfc(std::abs(z) / std::numbers::sqrt2)));
    if (groups.size() == 3) CHECK(fast.p.value_or(-1) == near(std::exp(-statistic / 2)));
  }
}

TEST_CASE("the test of trend is the same wherever the scores lie, and however far apart") {
  const std::vector<Tally> groups{{2, 8}, {5, 6}, {9, 3}};
  const double z = compare_rates(groups, {0, 1, 2}).trend_z.value_or(0);
  for (const Sample& scores : {Sample{1e15, 1e15 + 1, 1e15 + 2}, {-1.7e308, 0, 1.7e308}, {0, 5e-324, 1e-323}})
    CHECK(compare_rates(groups, scores).trend_z.value_or(kInfinity) == near(z));
}

TEST_CASE("McNemar's p-value is the share of the ways to turn the pairs that are at least as uneven") {
  for (int pairs = 0; pairs <= 12; ++pairs) {
    for (int first = 0; first <= pairs; ++first) {
      double uneven = 0;
      for (unsigned way = 0; way < 1U << pairs; ++way)
        uneven += std::abs(2 * std::popcount(way) - pairs) >= std::abs(2 * first - pairs) ? 1 : 0;
      CHECK(mcnemar_p(first, pairs - first) == near(std::ldexp(uneven, -pairs)));
    }
  }
}

}  // namespace npi::test
