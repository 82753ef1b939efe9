#include "npi/lifetimes/restricted_mean.hpp"

#include <cmath>

#include "lifetimes/masses.hpp"
#include "lifetimes/weighted.hpp"

namespace npi::test {
namespace {

EstimateWithError mean_of(const Lifetimes& group, double horizon) {
  return restricted_mean(survival_curve(Timeline({group}, "failures")), horizon);
}

}  // namespace

TEST_CASE("the restricted mean is the expectation over the masses, with the jackknife's error") {
  Random random(67);
  for (int trial = 0; trial < 300; ++trial) {
    const Lifetimes group = random_lifetimes(random, 1, 10)[0];
    const std::vector<Unit> units = units_of({group.failures}, group.censored);
    const double horizon = units[random.whole(0, units.size() - 1)].time + random.whole(0, 2) / 2.0;
    const EstimateWithError fast = mean_of(group, horizon);
    const auto cut = [&](double time) { return std::clamp(std::floor(time), 0.0, horizon); };
    Bounds expectation;
    for (const auto& [from, to, mass] : masses_of(untied(group, 0))) {
      expectation.lower += mass * cut(from);
      expectation.upper += mass * cut(to);
    }
    check_bounds(fast, expectation);
    check_classical(fast, units, horizon, [&](const std::vector<Complex>& failing) {
      Complex area = horizon;
      for (size_t i = 0; i < units.size(); ++i) area -= failing[i] * (horizon - cut(units[i].time));
      return area;
    });
  }
}

TEST_CASE("the restricted mean and its error follow the unit of time, however large or small") {
  const double error = mean_of({{3, 5, 9, 12}, {8}}, 12).standard_error.value_or(0);
  for (const double unit : {1e-300, 1e300}) {
    const EstimateWithError found =
        mean_of({{3 * unit, 5 * unit, 9 * unit, 12 * unit}, {8 * unit}}, 12 * unit);
    check_bounds(Bounds{found.lower / unit, found.upper / unit}, {58.0 / 9, 26.0 / 3});
    CHECK(found.standard_error.value_or(0) / unit == near(error));
  }
  CHECK(mean_of({{3, 5, 9, 12}, {8}}, 1e300).standard_error.value_or(0) == near(error));
}

}  // namespace npi::test
