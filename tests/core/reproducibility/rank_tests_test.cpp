#include "npi/reproducibility/rank_tests.hpp"

#include <cmath>
#include <numeric>

#include "reproducibility/enumeration.hpp"

namespace npi::test {
namespace {

// The data are small whole numbers, and these stand for their infinities and for the outer ends beyond them.
constexpr double kFar = 100;
constexpr double kBeyond = 1000;

Sample with_infinities(Sample values) {
  for (double& value : values) value = std::abs(value) == kFar ? value * kInfinity : value;
  return values;
}

Sample some_values(Random& random, size_t size, bool may_be_zero) {
  const size_t levels = random.whole(0, 3) == 0 ? 40 : random.whole(1, 3);
  Sample values(size);
  for (double& value : values) {
    const double magnitude = random.whole(0, 11) == 0 ? kFar : random.whole(may_be_zero ? 0 : 1, levels);
    value = random.whole(0, 2) == 0 ? -magnitude : magnitude;
  }
  return values;
}

// For each ordering, the future values at the lower and at the upper ends of their intervals. They overshoot
// a little, so that a tie can go either way.
std::vector<std::pair<Sample, Sample>> futures(const Sample& data) {
  Sample ends = interval_ends(data);
  ends.front() = -kBeyond;
  ends.back() = kBeyond;
  std::vector<std::pair<Sample, Sample>> all;
  for (const Indexes& intervals : all_orderings(data.size(), data.size())) {
    auto& [down, up] = all.emplace_back();
    for (size_t r = 1; r < intervals.size(); ++r) {
      down.push_back(ends[intervals[r]] - 0.1);
      up.push_back(ends[intervals[r] + 1] + 0.1);
    }
  }
  return all;
}

double above_zero(double value) { return value == 0 ? 0.5 : static_cast<double>(value > 0); }

double pairs_won(const Sample& x, const Sample& y) {
  double count = 0;
  for (const double a : x) {
    for (const double b : y) count += above_zero(b - a);
  }
  return count;
}

// The signed-rank statistic, as the number of positive Walsh averages.
double walsh(const Sample& values) {
  double count = 0;
  for (size_t i = 0; i < values.size(); ++i) {
    for (size_t j = 0; j <= i; ++j) count += above_zero(values[i] + values[j]);
  }
  return count;
}

Outcomes splits_of(const Sample& pooled, size_t m) {
  Outcomes null;
  for (unsigned mask = 0; mask < 1U << pooled.size(); ++mask) {
    std::array<Sample, 2> groups;
    for (size_t i = 0; i < pooled.size(); ++i) groups[mask >> i & 1U].push_back(pooled[i]);
    if (groups[1].size() == m) null.emplace_back(pairs_won(groups[0], groups[1]), 1);
  }
  return null;
}

Outcomes signs_of(const Sample& values) {
  Outcomes null;
  for (unsigned mask = 0; mask < 1U << values.size(); ++mask) {
    Sample flipped = values;
    for (const size_t i : members(mask)) flipped[i] = -flipped[i];
    null.emplace_back(walsh(flipped), 1);
  }
  return null;
}

Sample untied(size_t size) {
  Sample values(size);
  std::iota(values.begin(), values.end(), 1);
  return values;
}

// `spans` has L and H of each ordering.
void check_spans(const Reproducibility& got, const StatisticBand& band, const Decided& original,
                 const Outcomes& untied_null, const std::vector<Bounds>& spans, const Level& level) {
  std::vector<std::optional<Tail>> decisions;
  for (int64_t t = 0; t <= got.critical.most; ++t)
    decisions.push_back(decide(untied_null, t, level).direction);
  const auto lows = std::count(decisions.begin(), decisions.end(), Tail::low);
  const auto highs = std::count(decisions.begin(), decisions.end(), Tail::high);
  CHECK(got.critical.low == lows - 1);
  CHECK(got.critical.high == got.critical.most + 1 - highs);
  CHECK(got.attained == (lows == 0 || highs == 0));

  std::vector<Reachable> orderings;
  orderings.reserve(spans.size());
  for (const Bounds& span : spans)
    orderings.emplace_back(decisions.begin() + std::lround(span.lower),
                           decisions.begin() + std::lround(span.upper) + 1);
  check_result(got, original, orderings);

  CHECK(band.sampled == 0);
  for (size_t i = 0; i < band.at.size(); ++i) {
    Bounds reach;
    for (const Bounds& span : spans) {
      reach.lower += span.lower >= band.at[i] ? 1 : 0;
      reach.upper += span.upper >= band.at[i] ? 1 : 0;
    }
    check_bounds(Bounds{band.lower[i], band.upper[i]},
                 {reach.lower / spans.size(), reach.upper / spans.size()});
  }
}

void check_sampled(const StatisticBand& drawn, const StatisticBand& exact) {
  REQUIRE(drawn.sampled == 10'000);
  REQUIRE(drawn.at.size() > 20);
  for (size_t i = 0; i < drawn.at.size(); ++i) {
    const size_t k = std::find(exact.at.begin(), exact.at.end(), drawn.at[i]) - exact.at.begin();
    if (k == exact.at.size()) continue;
    CHECK(std::abs(drawn.lower[i] - exact.lower[k]) < 4 * standard_error(drawn.sampled));
    CHECK(std::abs(drawn.upper[i] - exact.upper[k]) < 4 * standard_error(drawn.sampled));
  }
}

}  // namespace

TEST_CASE("the rank-sum test repeats as often as all pairs of orderings say, with ties and infinities") {
  Random random(4);
  for (int trial = 0; trial < 120; ++trial) {
    const Level level = some_level(random, kTails[trial % 3]);
    const size_t n = random.whole(1, 5);
    const Sample x = some_values(random, n, true);
    const Sample y = some_values(random, random.whole(n < 3 ? 3 : 1, std::min<size_t>(5, 8 - n)), true);
    std::vector<Bounds> spans;
    const auto of_y = futures(y);
    for (const auto& [x_down, x_up] : futures(x)) {
      for (const auto& [y_down, y_up] : of_y)
        spans.push_back({pairs_won(x_up, y_down), pairs_won(x_down, y_up)});
    }
    Sample pooled = x;
    pooled.insert(pooled.end(), y.begin(), y.end());
    const Reproducibility got = rank_sum_test(with_infinities(x), with_infinities(y), level.rule());
    CHECK(got.statistic == pairs_won(x, y));
    CHECK(got.tied == (std::find_first_of(x.begin(), x.end(), y.begin(), y.end()) != x.end()));
    check_spans(got, rank_sum_band(with_infinities(x), with_infinities(y), level.rule()),
                decide(splits_of(pooled, y.size()), pairs_won(x, y), level),
                splits_of(untied(pooled.size()), y.size()), spans, level);
  }
}

TEST_CASE("the signed-rank test repeats as often as all orderings say, with ties and infinities") {
  Random random(5);
  for (int trial = 0; trial < 120; ++trial) {
    const Level level = some_level(random, kTails[trial % 3]);
    const Sample values = some_values(random, random.whole(1, 6), false);
    std::vector<Bounds> spans;
    for (const auto& [down, up] : futures(values)) spans.push_back({walsh(down), walsh(up)});
    const Reproducibility got = signed_rank_test(with_infinities(values), level.rule());
    CHECK(got.statistic == walsh(values));
    CHECK(got.tied == (std::find_first_of(values.begin(), values.end(), values.begin(), values.end(),
                                          [](double a, double b) { return a == -b; }) != values.end()));
    check_spans(got, signed_rank_band(with_infinities(values), level.rule()),
                decide(signs_of(values), walsh(values), level), signs_of(untied(values.size())), spans,
                level);
  }
}

TEST_CASE("drawn orderings agree with the walk, to within their error") {
  Random random(6);
  const Rule rule(Tail::both, 0.2);
  for (int trial = 0; trial < 3; ++trial) {
    const Sample x = some_values(random, 9, false);
    const Sample y = some_values(random, 14, false);
    check_sampled(rank_sum_band(x, y, rule, Counting::sampled), rank_sum_band(x, y, rule));
    check_sampled(signed_rank_band(y, rule, Counting::sampled), signed_rank_band(y, rule));
  }
}

TEST_CASE("drawn orderings that can reject on both sides count once") {
  const Sample x{1, 1, 1, 2, 2};
  const Sample y{1, 1, 2, 2, 2};
  const Reproducibility got = rank_sum_test(x, y, {Tail::both, 0.2}, Counting::sampled);
  REQUIRE(got.sampled == 100'000);
  CHECK(!got.attained);
  double may_reject = 0;
  const auto all = futures(y);
  for (const auto& [x_down, x_up] : futures(x)) {
    for (const auto& [y_down, y_up] : all)
      may_reject +=
          pairs_won(x_up, y_down) <= got.critical.low || pairs_won(x_down, y_up) >= got.critical.high ? 1 : 0;
  }
  CHECK(got.repeat.both > 0.1);
  CHECK(std::abs(got.repeat.either().upper - may_reject / all.size() / all.size()) <
        4 * standard_error(got.sampled));
}

}  // namespace npi::test
