#include "npi/over_time/drift.hpp"

#include <cmath>
#include <numeric>

#include "support.hpp"

namespace npi::test {
namespace {

// The sum over all pairs of the product of their two signs.
double pair_score(const Sample& x, const Sample& y) {
  const auto sign = [](double a, double b) { return a < b ? 1 : a > b ? -1 : 0; };
  double score = 0;
  for (size_t j = 0; j < x.size(); ++j) {
    for (size_t i = 0; i < j; ++i) score += sign(x[i], x[j]) * sign(y[i], y[j]);
  }
  return score;
}

}  // namespace

TEST_CASE("Drift has the tau of a count of all pairs") {
  Random random(61);
  for (int trial = 0; trial < 300; ++trial) {
    Sample values = random.groups(1, 70)[0];
    if (trial % 5 == 0) std::replace(values.begin(), values.end(), 0.0, -kInfinity);
    Sample times = random.sample(values.size(), random.whole(1, 40));
    if (trial % 3 == 0) std::iota(times.begin(), times.end(), 0);
    const auto found = trial % 3 == 0 ? drift(values) : drift(values, times);
    const double scale = std::sqrt(pair_score(values, values) * pair_score(times, times));
    REQUIRE(found.has_value() == (scale > 0));
    if (found) CHECK(found->tau == near(pair_score(values, times) / scale));
  }
}

TEST_CASE("Drift is standardised by the variance of the score over all permutations") {
  Random random(62);
  for (int trial = 0; trial < 150; ++trial) {
    Sample values = random.sample(random.whole(2, 6), random.whole(2, 8));
    const Sample times = random.sample(values.size(), random.whole(2, 8));
    const auto found = drift(values, times);
    if (!found) continue;
    const double score = pair_score(values, times);
    double squares = 0;
    double orders = 0;
    std::sort(values.begin(), values.end());
    do {
      squares += std::pow(pair_score(values, times), 2);
      ++orders;
    } while (std::next_permutation(values.begin(), values.end()));
    CHECK(found->z == near(score / std::sqrt(squares / orders)));
    CHECK(found->p == near(std::erfc(std::abs(found->z) / std::sqrt(2))));
  }
}

TEST_CASE("Drift takes one time for each value") {
  CHECK_THROWS_AS(drift({1, 2, 3}, {1, 2}), Error);
  CHECK_THROWS_AS(drift({1, 2}, {1, NAN}), Error);
}

}  // namespace npi::test
