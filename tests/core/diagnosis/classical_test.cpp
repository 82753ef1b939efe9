#include <cmath>

#include "npi/diagnosis/accuracy.hpp"
#include "npi/diagnosis/fisher.hpp"
#include "support.hpp"

namespace npi::test {
namespace {

uint64_t choose(size_t n, size_t k) { return k == 0 ? 1 : k > n ? 0 : choose(n - 1, k - 1) * n / k; }

Tally some_trials(Random& random, size_t most) {
  const size_t trials = random.whole(1, most);
  const double successes = random.whole(0, trials);
  return {successes, trials - successes};
}

}  // namespace

TEST_CASE("Fisher's p equals the sum over all tables in whole numbers") {
  Random random(61);
  for (int trial = 0; trial < 1000; ++trial) {
    const Tally first = some_trials(random, 25);
    const Tally second = some_trials(random, 25);
    const auto successes = static_cast<size_t>(first.successes + second.successes);
    const auto ways = [&](size_t k) {
      return choose(first.trials(), k) * choose(second.trials(), successes - k);
    };
    double as_extreme = 0;
    for (size_t k = 0; k <= successes; ++k) as_extreme += ways(k) <= ways(first.successes) ? ways(k) : 0;
    CHECK(fisher_p(first, second) * choose(first.trials() + second.trials(), successes) == near(as_extreme));
  }
}

TEST_CASE("at each end of Wilson's interval the score test has the p-value 1 - level") {
  Random random(62);
  for (const double level : {0.001, 0.3, 0.5, 0.95, 0.999999, 1 - 1e-15}) {
    for (int trial = 0; trial < 50; ++trial) {
      const Tally tally = some_trials(random, 12);
      const auto [estimate, from, to] = Confidence(level).rate(tally);
      const auto p_value = [&, estimate = estimate](double p) {
        return std::erfc(std::abs(estimate - p) / std::sqrt(2 * p * (1 - p) / tally.trials()));
      };
      const auto expected = doctest::Approx(1 - level).epsilon(1e-7).scale(0);
      CHECK((tally.successes == 0 ? from == 0 : from < estimate && p_value(from) == expected));
      CHECK((tally.failures == 0 ? to == 1 : to > estimate && p_value(to) == expected));
    }
  }
}

TEST_CASE("a figure's range is its least and greatest value over the sensitivities and specificities") {
  Random random(63);
  for (int trial = 0; trial < 300; ++trial) {
    TestTable table{some_trials(random, 9), some_trials(random, 9)};
    table.negatives.failures += 1;
    table.positives.failures += 1;
    table.negatives.successes += 1;
    const double p = random.whole(1, 99) / 100.0;
    const TestAccuracy all = test_accuracy(table, p, Confidence(0.95));
    const auto check = [&](const Estimate& got, const std::function<double(double, double)>& figure) {
      Bounds range{kInfinity, 0};
      for_each_tuple({3, 3}, [&](const Indexes& halves) {
        const double value =
            figure((table.positives.successes + halves[0] / 2.0) / (table.positives.trials() + 1),
                   (table.negatives.successes + halves[1] / 2.0) / (table.negatives.trials() + 1));
        range = {std::min(range.lower, value), std::max(range.upper, value)};
      });
      check_bounds(got, range);
      CHECK(got.empirical == near(figure(all.sensitivity.npi.empirical, all.specificity.npi.empirical)));
    };
    check(all.ppv.npi, [&](double se, double sp) { return p * se / (p * se + (1 - p) * (1 - sp)); });
    check(all.npv.npi, [&](double se, double sp) { return (1 - p) * sp / ((1 - p) * sp + p * (1 - se)); });
    check(all.accuracy.npi, [&](double se, double sp) { return p * se + (1 - p) * sp; });
    check(all.positive_likelihood_ratio.npi, [](double se, double sp) { return se / (1 - sp); });
    check(all.negative_likelihood_ratio.npi, [](double se, double sp) { return (1 - se) / sp; });
    check(all.odds_ratio.npi, [](double se, double sp) { return se * sp / (1 - se) / (1 - sp); });
  }
}

}  // namespace npi::test
