#include "npi/over_time/backtest.hpp"

#include <numeric>

#include "support.hpp"

namespace npi::test {

TEST_CASE("The back-test equals sorting the earlier values afresh for each one") {
  Random random(63);
  for (int trial = 0; trial < 200; ++trial) {
    const Sample values = random.groups(1, 80)[0];
    const size_t percent = random.whole(1, 99);
    const bool is_timed = trial % 2 == 0;
    Sample times = random.sample(values.size(), 12);
    std::sort(times.begin(), times.end());
    if (!is_timed) std::iota(times.begin(), times.end(), 0);
    Backtest slow;
    for (size_t i = 0; i < values.size(); ++i) {
      const auto earlier = std::lower_bound(times.begin(), times.end(), times[i]) - times.begin();
      const Sample ends = interval_ends({values.begin(), values.begin() + earlier});
      const size_t k = (earlier + 1) * (100 - percent) / 200;
      slow.from.push_back(ends[k]);
      slow.to.push_back(ends[ends.size() - 1 - k]);
      if (k > 0) ++slow.tried;
      if (values[i] < slow.from[i] || values[i] > slow.to[i]) ++slow.missed;
    }
    const Backtest found = backtest(values, percent / 100.0, is_timed ? std::optional(times) : std::nullopt);
    CHECK(found.from == slow.from);
    CHECK(found.to == slow.to);
    CHECK(found.tried == slow.tried);
    CHECK(found.missed == slow.missed);
  }
}

TEST_CASE("The back-test expects the mean number of misses over all orders") {
  for (const Sample& times : {Sample{1, 2, 3, 4, 5, 6}, Sample{1, 1, 2, 2, 2, 3}}) {
    Sample values{1, 2, 3, 4, 5, 6};
    double missed = 0;
    do {
      missed += backtest(values, 0.3, times).missed;
    } while (std::next_permutation(values.begin(), values.end()));
    CHECK(backtest(values, 0.3, times).expected == near(missed / 720));
  }
}

TEST_CASE("The back-test takes its level as the decimal typed, and its times in order") {
  const Sample values(12, 1);
  CHECK(backtest(values, 0.8333333333333333).tried == 1);
  CHECK(backtest(values, 0.8333333333333334).tried == 0);
  CHECK(backtest(values, 1e-300).tried == 10);
  CHECK_THROWS_AS(backtest(values, 1), Error);
  CHECK_THROWS_AS(backtest({1, 2}, 0.5, Sample{2, 1}), Error);
}

}  // namespace npi::test
