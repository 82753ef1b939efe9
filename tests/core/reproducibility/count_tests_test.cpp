#include "npi/reproducibility/count_tests.hpp"

#include <cmath>

#include "reproducibility/enumeration.hpp"

namespace npi::test {
namespace {

double choose(size_t n, size_t k) { return k == 0 ? 1 : choose(n - 1, k - 1) * n / k; }

// For each ordering, the least and the most successes that it allows.
std::vector<std::pair<size_t, size_t>> future_counts(const SuccessCount& tally) {
  std::vector<std::pair<size_t, size_t>> counts;
  for (const Indexes& intervals : all_orderings(tally.trials, tally.trials)) {
    const auto below = [&](size_t end) {
      return std::count_if(intervals.begin() + 1, intervals.end(), [&](size_t j) { return j < end; });
    };
    counts.emplace_back(below(tally.successes), below(tally.successes + 1));
  }
  return counts;
}

Decided binomial_decision(const SuccessCount& tally, double proportion, const Level& level) {
  Outcomes null;
  for (size_t k = 0; k <= tally.trials; ++k)
    null.emplace_back(
        k, choose(tally.trials, k) * std::pow(proportion, k) * std::pow(1 - proportion, tally.trials - k));
  return decide(null, tally.successes, level);
}

void check_binomial(const CountTest& test, const SuccessCount& tally, double proportion, const Level& level) {
  std::vector<Reachable> orderings;
  for (const auto& [least, most] : future_counts(tally)) {
    Reachable& reachable = orderings.emplace_back();
    for (size_t k = least; k <= most; ++k)
      reachable.insert(binomial_decision({tally.trials, k}, proportion, level).direction);
  }
  const Reproducibility got = test.result();
  CHECK(got.statistic == tally.successes);
  CHECK(got.attained);
  check_result(got, binomial_decision(tally, proportion, level), orderings);
}

Decided fisher_decision(const SuccessCount& x, const SuccessCount& y, const Level& level) {
  Outcomes null;
  const size_t successes = x.successes + y.successes;
  for (size_t j = 0; j <= std::min(successes, y.trials); ++j) {
    if (successes - j <= x.trials)
      null.emplace_back(j, choose(y.trials, j) * choose(x.trials, successes - j));
  }
  return decide(null, y.successes, level);
}

SuccessCount some_tally(Random& random, size_t least, size_t most) {
  const size_t trials = random.whole(least, most);
  return {trials, random.whole(0, trials)};
}

}  // namespace

TEST_CASE("the binomial and sign tests repeat as often as all orderings say") {
  Random random(1);
  for (int trial = 0; trial < 120; ++trial) {
    const Level level = some_level(random, kTails[trial % 3]);
    const SuccessCount tally = some_tally(random, 1, 5);
    const double proportion = random.whole(1, 19) / 20.0;
    check_binomial(binomial_test(tally, proportion, level.rule()), tally, proportion, level);

    Sample values = random.sample(tally.trials, 3);
    for (size_t i = 0; i < values.size(); ++i)
      values[i] = i < tally.successes ? values[i] + 1 : -values[i] - 1;
    check_binomial(sign_test(values, level.rule()), tally, 0.5, level);
  }
}

TEST_CASE("Fisher's test repeats as often as all pairs of orderings say") {
  Random random(2);
  for (int trial = 0; trial < 120; ++trial) {
    const Level level = some_level(random, kTails[trial % 3]);
    SuccessCount x = some_tally(random, 1, 3);
    SuccessCount y = some_tally(random, 2, 5);
    if (trial % 2 == 0) std::swap(x, y);
    std::vector<std::vector<std::optional<Tail>>> decisions(x.trials + 1);
    for (size_t i = 0; i <= x.trials; ++i) {
      for (size_t j = 0; j <= y.trials; ++j)
        decisions[i].push_back(fisher_decision({x.trials, i}, {y.trials, j}, level).direction);
    }
    std::vector<Reachable> orderings;
    const auto of_y = future_counts(y);
    for (const auto& [x_least, x_most] : future_counts(x)) {
      for (const auto& [y_least, y_most] : of_y) {
        Reachable& reachable = orderings.emplace_back();
        for (size_t i = x_least; i <= x_most; ++i)
          reachable.insert(decisions[i].begin() + y_least, decisions[i].begin() + y_most + 1);
      }
    }
    const Reproducibility got = fisher_test(x, y, level.rule()).result();
    CHECK(got.attained);
    check_result(got, fisher_decision(x, y, level), orderings);
  }
}

TEST_CASE("Fisher's test gives the same when the groups change places, whatever their sizes") {
  Random random(3);
  for (int trial = 0; trial < 12; ++trial) {
    const size_t n = random.whole(1, 30);
    const size_t m = random.whole(200, 600);
    const SuccessCount x{n, random.whole(0, n)};
    const SuccessCount y{m, random.whole(0, m)};
    const Rule rule(Tail::both, some_level(random, Tail::both).level);
    const Reproducibility swapped = fisher_test(y, x, rule).result();
    const Reproducibility got = fisher_test(x, y, rule).result();
    CHECK(got.p == near(swapped.p));
    check_bounds(got.probability(), swapped.probability());
    check_bounds(got.repeat.low, swapped.repeat.high);
  }
}

TEST_CASE("a thinned curve keeps the observed and the critical counts, and stays close to the full one") {
  for (const Tail tested : kTails) {
    for (const CountTest& test :
         {binomial_test({400, 7}, 0.3, {tested, 0.05}), fisher_test({12, 5}, {400, 390}, {tested, 0.05})}) {
      const std::vector<Reproducibility> full = test.curve();
      const std::vector<Reproducibility> thin = test.curve(0);
      REQUIRE(full.size() == 401);
      CHECK(thin.size() < full.size() / 2);
      CHECK(thin.front().statistic == 0);
      CHECK(thin.back().statistic == 400);
      for (size_t k = 0, next = 1; k < 400; ++k) {
        if (thin[next].statistic == k) ++next;
        const Reproducibility& from = thin[next - 1];
        const Reproducibility& to = thin[next];
        if (k == test.observed.successes) CHECK(from.statistic == k);
        if (from.direction != to.direction) CHECK(to.statistic == from.statistic + 1);
        const double drawn = std::lerp(from.probability().lower, to.probability().lower,
                                       (k - from.statistic) / (to.statistic - from.statistic));
        CHECK(std::abs(drawn - full[k].probability().lower) < 0.003);
      }
    }
  }
}

}  // namespace npi::test
