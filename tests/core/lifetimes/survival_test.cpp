#include "npi/lifetimes/survival.hpp"

#include "lifetimes/masses.hpp"

namespace npi::test {
namespace {

Bounds beyond(const Lifetimes& group, double time) {
  Bounds sum;
  for (const auto& [from, to, mass] : masses_of(group)) {
    sum.lower += from > time ? mass : 0;
    sum.upper += to > time ? mass : 0;
  }
  return sum;
}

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

// Each mode's own lifetimes, censored by the other modes, with ties ordered so that `mode` moves by `shift`.
std::vector<Lifetimes> by_mode(const std::vector<Sample>& modes, const Sample& censored, size_t mode,
                               double shift) {
  std::vector<Lifetimes> groups(modes.size(), untied({{}, censored}, 0));
  for (size_t j = 0; j < modes.size(); ++j) {
    for (const double time : untied({modes[j], {}}, j == mode ? shift : j * 0.01).failures) {
      for (size_t g = 0; g < modes.size(); ++g)
        (g == j ? groups[g].failures : groups[g].censored).push_back(time);
    }
  }
  return groups;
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
    std::vector<Sample> modes;
    Sample censored;
    for (const Lifetimes& group : random_lifetimes(random, random.whole(2, 4), 4)) {
      modes.push_back(group.failures);
      censored.insert(censored.end(), group.censored.begin(), group.censored.end());
    }
    const CompetingRisks risks = competing_risks(modes, censored);
    for (size_t j = 0; j < modes.size(); ++j) {
      // The others outlast an interval surely if they start at or after its end, and possibly if they end
      // after its start.
      const auto first_to_fail = [&](double shift, bool surely) {
        const std::vector<Lifetimes> groups = by_mode(modes, censored, j, shift);
        double sum = 0;
        for (auto [from, to, mass] : masses_of(groups[j])) {
          for (size_t g = 0; g < modes.size(); ++g) {
            if (g != j) mass *= surely ? beyond(groups[g], to - 1e-6).lower : beyond(groups[g], from).upper;
          }
          sum += mass;
        }
        return sum;
      };
      check_bounds(risks.modes[j], {first_to_fail(0.1, true), first_to_fail(-0.1, false)});
    }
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
