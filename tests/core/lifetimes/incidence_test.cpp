#include "npi/lifetimes/incidence.hpp"

#include <numeric>

#include "lifetimes/modes.hpp"
#include "lifetimes/weighted.hpp"

namespace npi::test {

TEST_CASE("incidence equals the sums over the masses so far, with the jackknife's error") {
  Random random(68);
  for (int trial = 0; trial < 200; ++trial) {
    const auto [modes, censored] = random_modes(random);
    const std::vector<Unit> units = units_of(modes, censored);
    Sample at{units.back().time + 1, 0};
    for (int i = 0; i < 4; ++i) at.push_back(units[random.whole(0, units.size() - 1)].time + i % 2 * 0.5);
    const auto fast = incidence(modes, censored, at);
    for_each_tuple(
        {modes.size(), at.size()}, [&, &modes = modes, &censored = censored](const Indexes& index) {
          const size_t j = index[0];
          const double time = at[index[1]];
          // This lies after the failures at that time, and before its censorings.
          check_bounds(fast[j][index[1]], first_to_fail(modes, censored, j, time + 0.15));
          check_classical(fast[j][index[1]], units, time, [&](const std::vector<Complex>& failing) {
            Complex sum;
            for (size_t i = 0; i < units.size(); ++i)
              sum += units[i].mode == j && units[i].time <= time ? failing[i] : 0;
            return sum;
          });
        });
  }
}

TEST_CASE("without censoring, the error of an incidence is binomial, and exactly 0 once it reaches 1") {
  Sample times(20'000);
  std::iota(times.begin(), times.end(), 1);
  const Sample at{1, 7000, 19'999, 20'000};
  const auto found = incidence({times, {}}, {}, at)[0];
  for (size_t i = 0; i < at.size(); ++i) {
    const double share = at[i] / times.size();
    const double error = std::sqrt(share * (1 - share) / times.size());
    CHECK(std::abs(found[i].standard_error.value_or(-1) - error) <= 1e-8 * error);
  }
}

}  // namespace npi::test
