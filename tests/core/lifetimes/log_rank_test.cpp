#include "npi/lifetimes/log_rank.hpp"

#include <set>

#include "lifetimes/masses.hpp"

namespace npi::test {
namespace {

// The table at each failure time, and then elimination in which a dependent group leaves no pivot.
LogRank by_tables(const std::vector<Lifetimes>& groups) {
  const size_t k = groups.size();
  LogRank result{0, 0, std::nullopt, Counts(k), Counts(k)};
  std::set<double> times;
  for (const Lifetimes& group : groups) times.insert(group.failures.begin(), group.failures.end());
  std::vector<Counts> v(k, Counts(k));
  Counts u(k);
  for (const double time : times) {
    Counts at_risk(k);
    double r = 0;
    double d = 0;
    for (size_t g = 0; g < k; ++g) {
      for (const Sample& list : {groups[g].failures, groups[g].censored})
        at_risk[g] += std::count_if(list.begin(), list.end(), [&](double other) { return other >= time; });
      r += at_risk[g];
      d += std::count(groups[g].failures.begin(), groups[g].failures.end(), time);
    }
    for (size_t g = 0; g < k; ++g) {
      result.expected[g] += d * at_risk[g] / r;
      for (size_t h = 0; h < k && r > d; ++h)
        v[g][h] += d * (r - d) / (r - 1) * at_risk[g] / r * ((g == h ? 1 : 0) - at_risk[h] / r);
    }
  }
  for (size_t g = 0; g < k; ++g) u[g] = groups[g].failures.size() - result.expected[g];
  for (size_t g = 0; g < k; ++g) {
    if (v[g][g] < 1e-9) continue;
    result.statistic += u[g] * u[g] / v[g][g];
    ++result.freedom;
    for (size_t h = g + 1; h < k; ++h) {
      const double factor = v[h][g] / v[g][g];
      u[h] -= factor * u[g];
      for (size_t j = g; j < k; ++j) v[h][j] -= factor * v[g][j];
    }
  }
  return result;
}

}  // namespace

TEST_CASE("the log-rank test equals the sum of its tables") {
  Random random(64);
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<Lifetimes> groups = random_lifetimes(random, random.whole(2, 5), 8);
    const double stop = trial % 3 == 0 ? random.whole(0, 4) : kNoStop;
    const LogRank fast = log_rank(Timeline(groups, "groups"), stop);
    for (Lifetimes& group : groups) group = stopped(group, stop);
    const LogRank slow = by_tables(groups);
    CHECK(fast.statistic == near(slow.statistic));
    CHECK(fast.freedom == slow.freedom);
    CHECK(fast.p.has_value() == (slow.freedom > 0));
    for (size_t g = 0; g < groups.size(); ++g) CHECK(fast.expected[g] == near(slow.expected[g]));
  }
}

TEST_CASE("the log-rank p-value stays a probability with hundreds of groups") {
  Random random(65);
  std::vector<Lifetimes> groups(400);
  for (Lifetimes& group : groups) group.failures = random.sample(60, 1000);
  const double p = log_rank(Timeline(groups, "groups"), kNoStop).p.value_or(0);
  CHECK(p > 1e-4);
  CHECK(p < 1 - 1e-4);
}

}  // namespace npi::test
