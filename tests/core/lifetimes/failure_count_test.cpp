#include "npi/lifetimes/failure_count.hpp"

#include "lifetimes/orders.hpp"
#include "npi/lifetimes/survival.hpp"

namespace npi::test {

TEST_CASE(
    "the counts of future failures, and the curve of their r-th, are those of all orders of the lifetimes") {
  Random random(91);
  for (int trial = 0; trial < 100; ++trial) {
    const Lifetimes group = random_lifetimes(random, 1, 4)[0];
    const Timeline timeline({group}, "groups");
    const Next next = random_next(random, 3);
    const SurvivalCurve curve = survival_curve(timeline, next);
    const double time = curve.time[random.whole(0, curve.time.size() - 1)];
    // At the time itself its failures have happened, and its censorings have not.
    for (const auto& [by, untied_by] : {std::pair{time, time + 0.1}, std::pair{time + 0.5, time + 0.5}}) {
      const CountLaws expected = counted_orders(untied(group, 0), next.m, untied_by);
      const CountLaws laws = failure_count(timeline, next.m, by);
      for (size_t y = 0; y <= next.m; ++y) {
        CHECK(laws.fewest.at(y) == near(expected.fewest.at(y)));
        CHECK(laws.most.at(y) == near(expected.most.at(y)));
      }
      const OpenEstimate at = curve.at(by);
      check_bounds(Bounds{at.lower.value_or(-1), at.upper.value_or(-1)},
                   {expected.most.sum(0, next.r), expected.fewest.sum(0, next.r)});
    }
  }
}

TEST_CASE("without censoring, a large count of failures is beta-binomial far into its tails") {
  Sample times(3000);
  std::iota(times.begin(), times.end(), 1);
  const CountLaws laws = failure_count(Timeline({{times, {}}}, "groups"), 2000, 1000.5);
  for (const size_t y : {200, 500, 667, 900, 1300}) {
    CHECK(laws.fewest.at(y) / BetaBinomial{2000, 1000, 2001}.at(y) == doctest::Approx(1).epsilon(1e-9));
    CHECK(laws.most.at(y) / BetaBinomial{2000, 1001, 2000}.at(y) == doctest::Approx(1).epsilon(1e-9));
  }
}

TEST_CASE("a range of counts is the narrowest whose ends each keep to half of what the level allows") {
  Random random(92);
  for (int trial = 0; trial < 100; ++trial) {
    const Timeline timeline(random_lifetimes(random, 1, 30), "groups");
    const size_t m = random.whole(1, 40);
    const Sample times{0, 1, 1, 2.5, 4, 5e5, 2e6};
    const double level = random.whole(1, 98) / 100.0 + 1e-4;
    const double tail = (1 - level) / 2;
    const std::vector<CountRange> ranges = failure_count_ranges(timeline, m, times, {level})[0];
    for (size_t i = 0; i < times.size(); ++i) {
      const auto [fewest, most] = failure_count(timeline, m, times[i]);
      const auto [from, to, lower] = ranges[i];
      CHECK((fewest.sum(0, from) <= tail && fewest.sum(0, from + 1) > tail));
      CHECK((most.sum(to + 1, m + 1) <= tail && most.sum(to, m + 1) > tail));
      CHECK(lower == near(1 - fewest.sum(0, from) - most.sum(to + 1, m + 1)));
    }
  }
}

}  // namespace npi::test
