#include "npi/reproducibility/rank_tests.hpp"

#include <cmath>
#include <set>

#include "reproducibility/bisection.hpp"
#include "reproducibility/sampling.hpp"
#include "reproducibility/tail_sums.hpp"

namespace npi {
namespace {

constexpr size_t kDrawsForAnswer = 100'000;
constexpr size_t kDrawsForBand = 10'000;
constexpr int64_t kStepsInBand = 200;
// The band is cut where less than this is left to either side.
constexpr double kUnseen = 1e-4;

bool is_walked(const RankedSamples& data, Counting counting) {
  return counting == Counting::by_size && data.is_walkable();
}

// The null tails at half of a whole number: exact, or normal with a continuity correction of 1/2.
std::function<TailAreas(int64_t)> null_tails(const RankedSamples& data, const Scores& scores, bool exact) {
  if (exact) return [law = TailSums(data.null_law(scores))](int64_t twice) { return law.areas(twice); };
  return [most = data.most, spread = std::sqrt(2 * data.null_variance(scores))](int64_t twice) -> TailAreas {
    if (spread == 0) return {1, 1};
    const double excess = static_cast<double>(twice - most) / 2;
    return {std::erfc((-excess - 0.5) / spread) / 2, std::erfc((excess - 0.5) / spread) / 2};
  };
}

// The repeat has no ties.
Critical critical_of(const RankedSamples& data, const Rule& rule, bool exact) {
  Scores untied(data.scores.size());
  for (size_t i = 0; i < untied.size(); ++i) untied[i] = 2 * (i + 1);
  const auto tails = null_tails(data, untied, exact);
  return rule.critical(data.most, [&](int64_t t) { return tails(2 * t); });
}

Rejections walked(const RankedSamples& data, const Critical& critical) {
  if (!critical.has_any()) return {};
  // With one tail, nothing needs to stay undecided in the end.
  const int64_t low = critical.has_low() ? critical.low : critical.high - 1;
  const int64_t high = critical.has_high() ? critical.high : critical.low + 1;
  const auto tails_in = [&](const WalkCells& cells) -> TailAreas {
    const WalkEnds ends = data.walk(cells, low, high);
    const double total =
        std::accumulate(ends.between.mass.begin(), ends.between.mass.end(), ends.low + ends.high);
    return {critical.has_low() ? ends.low / total : 0, critical.has_high() ? ends.high / total : 0};
  };
  const TailAreas lowest = tails_in(data.lowest);
  const TailAreas highest = tails_in(data.highest);
  return {ordered(highest.at_most, lowest.at_most), ordered(lowest.at_least, highest.at_least)};
}

Rejections counted_in(const DrawnOrderings& draws, const Critical& critical) {
  const auto share = [&](const auto& holds) {
    double count = 0;
    for (size_t i = 0; i < draws.lowest.size(); ++i)
      count += holds(draws.lowest[i], draws.highest[i]) ? 1 : 0;
    return count / draws.lowest.size();
  };
  const int64_t low = critical.low;
  const int64_t high = critical.high;
  return {{share([=](int64_t, int64_t h) { return h <= low; }),
           share([=](int64_t l, int64_t) { return l <= low; })},
          {share([=](int64_t l, int64_t) { return l >= high; }),
           share([=](int64_t, int64_t h) { return h >= high; })},
          share([=](int64_t l, int64_t h) { return l <= low && h >= high; })};
}

Reproducibility result_of(const RankedSamples& data, const Rule& rule, Counting counting) {
  const bool exact = is_walked(data, counting);
  const TailAreas areas = null_tails(data, data.scores, exact)(data.twice_observed);
  const Critical critical = critical_of(data, rule, exact);
  const DrawnOrderings draws = exact ? DrawnOrderings{} : draw_orderings(data, kDrawsForAnswer);
  return {static_cast<double>(data.twice_observed) / 2,
          rule.p_value(areas),
          rule.direction(areas),
          critical,
          exact ? walked(data, critical) : counted_in(draws, critical),
          critical.has_any(),
          exact && !(critical.has_low() && critical.has_high()),
          draws.lowest.size(),
          data.tied};
}

using AtLeast = std::function<double(int64_t)>;

AtLeast at_least_in(std::vector<int64_t> draws) {
  std::sort(draws.begin(), draws.end());
  return [draws = std::move(draws)](int64_t t) {
    return static_cast<double>(draws.end() - std::lower_bound(draws.begin(), draws.end(), t)) / draws.size();
  };
}

AtLeast at_least_in(const RankedSamples& data, const WalkCells& cells) {
  return [law = TailSums(data.walk(cells, -1, data.most + 1).between)](int64_t t) { return law.at_least(t); };
}

StatisticBand band_of(const RankedSamples& data, const Rule& rule, Counting counting) {
  const bool exact = counting == Counting::by_size && data.is_small();
  const DrawnOrderings draws = exact ? DrawnOrderings{} : draw_orderings(data, kDrawsForBand);
  const AtLeast lower = exact ? at_least_in(data, data.lowest) : at_least_in(draws.lowest);
  const AtLeast upper = exact ? at_least_in(data, data.highest) : at_least_in(draws.highest);
  const Critical critical = critical_of(data, rule, is_walked(data, counting));

  const int64_t from = first_where(data.most, [&](int64_t t) { return lower(t) < 1 - kUnseen; }) - 1;
  const int64_t to =
      std::min(data.most, first_where(data.most, [&](int64_t t) { return upper(t) < kUnseen; }));
  std::set<int64_t> points{data.twice_observed / 2, (data.twice_observed + 1) / 2};
  for (int64_t step = 0; step <= kStepsInBand; ++step)
    points.insert(from + (to - from) * step / kStepsInBand);
  if (critical.has_low()) points.insert({critical.low, critical.low + 1});
  if (critical.has_high()) points.insert(critical.high);

  StatisticBand band{{points.begin(), points.end()}, {}, {}, critical, draws.lowest.size()};
  for (const int64_t t : points) {
    const Bounds bounds = ordered(lower(t), upper(t));
    band.lower.push_back(bounds.lower);
    band.upper.push_back(bounds.upper);
  }
  return band;
}

}  // namespace

Reproducibility rank_sum_test(const Sample& x, const Sample& y, const Rule& rule, Counting counting) {
  return result_of(RankSum(x, y), rule, counting);
}

StatisticBand rank_sum_band(const Sample& x, const Sample& y, const Rule& rule, Counting counting) {
  return band_of(RankSum(x, y), rule, counting);
}

Reproducibility signed_rank_test(const Sample& values, const Rule& rule, Counting counting) {
  return result_of(SignedRank(values), rule, counting);
}

StatisticBand signed_rank_band(const Sample& values, const Rule& rule, Counting counting) {
  return band_of(SignedRank(values), rule, counting);
}

}  // namespace npi
