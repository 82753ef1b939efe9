#include "npi/lifetimes/survival.hpp"

#include "lifetimes/modes.hpp"

namespace npi::test {
namespace {

double product_limit(const Lifetimes& group, double time) {
  double product = 1;
  for (const double failure : group.failures) {
    const auto is_later = [&](double other) { return other >= failure; };
    const double at_risk = std::count_if(group.failures.begin(), group.failures.end(), is_later) +
                           std::count_if(group.censored.begin(), group.censored.end(), is_later);
    if (failure <= time) product *= 1 - 1 / at_risk;
  }
  return product;
}

}  // namespace

TEST_CASE("the survival curve equals the sums of the masses, and holds the product-limit estimate") {
  Random random(61);
  for (int trial = 0; trial < 300; ++trial) {
    const std::vector<Lifetimes> groups = random_lifetimes(random, 1, 12);
    const SurvivalCurve curve = survival_curve(Timeline(groups, "failures"));
    const Lifetimes apart = untied(groups[0], 0);
    for (size_t row = 0; row < curve.time.size(); ++row) {
      const double later = curve.time[row] + 0.5;
      check_bounds(Bounds{curve.lower[row], curve.upper[row]}, beyond(apart, later));
      CHECK(curve.empirical[row] == near(product_limit(apart, later)));
      CHECK(curve.lower[row] <= curve.empirical[row]);
      CHECK(curve.empirical[row] <= curve.upper[row]);
      CHECK(curve.at(later).lower == curve.lower[row]);
      // This lies after the failures at the row's time, and before its censorings.
      const OpenEstimate exactly = curve.at(curve.time[row]);
      check_bounds(Bounds{exactly.lower.value_or(-1), exactly.upper.value_or(-1)},
                   beyond(apart, curve.time[row] + 0.15));
    }
  }
}

TEST_CASE("competing risks equal the sums over each mode's own masses") {
  Random random(62);
  for (int trial = 0; trial < 300; ++trial) {
    const auto [modes, censored] = random_modes(random);
    const CompetingRisks risks = competing_risks(modes, censored);
    for (size_t j = 0; j < modes.size(); ++j)
      check_bounds(risks.modes[j], first_to_fail(modes, censored, j, kInfinity));
    for (size_t row = 0; row < risks.curve.time.size(); ++row) {
      Bounds all{1, 1};
      double exactly = 1;
      for (const Lifetimes& group : by_mode(modes, censored, 0, 0)) {
        const Bounds own = beyond(group, risks.curve.time[row] + 0.5);
        all = {all.lower * own.lower, all.upper * own.upper};
        exactly *= beyond(group, risks.curve.time[row] + 0.15).lower;
      }
      check_bounds(Bounds{risks.curve.lower[row], risks.curve.upper[row]}, all);
      CHECK(risks.curve.lower_at(row) == near(exactly));
    }
  }
}

TEST_CASE("bad times and quantiles are refused") {
  for (const double time : {-1.0, kInfinity, std::numeric_limits<double>::quiet_NaN()}) {
    CHECK_THROWS_AS(Timeline({{{1}, {time}}}, "groups"), Error);
    CHECK_THROWS_AS((void)survival_curve(Timeline({{{1}, {}}}, "failures")).at(time), Error);
  }
  CHECK_THROWS_AS((void)survival_curve(Timeline({{{1}, {}}}, "failures")).quantile(1), Error);
  CHECK_THROWS_AS(competing_risks({{}, {}}, {}), Error);
  CHECK_THROWS_AS(competing_risks({{1}}, {2}), Error);
}

}  // namespace npi::test
