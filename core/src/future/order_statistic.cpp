#include "npi/future/order_statistic.hpp"

#include <limits>
#include <memory>

#include "npi/error.hpp"
#include "npi/next.hpp"

namespace npi {
namespace {

std::vector<ValueRange> merged(std::vector<ValueRange> ranges) {
  for (const auto [from, to] : ranges) require(from <= to, "ranges", "A range must not end below its start.");
  std::sort(ranges.begin(), ranges.end(),
            [](const ValueRange& a, const ValueRange& b) { return a.from < b.from; });
  std::vector<ValueRange> result;
  for (const ValueRange& range : ranges) {
    if (result.empty() || range.from > result.back().to) result.push_back(range);
    result.back().to = std::max(result.back().to, range.to);
  }
  return result;
}

}  // namespace

void check_sizes(size_t n, size_t m) {
  require(n >= 1, "n", "There must be at least one observation.", "empty");
  require(m >= 1, "m", "There must be at least one future value.");
}

void check_observation_range(size_t n, size_t a, size_t b) {
  require(b <= n + 1, "b", "b can be n + 1 at most, which stands for plus infinity.");
  require(a < b, "a", "The first observation must come before the second.");
}

BetaBinomial order_statistic(size_t n, size_t m, size_t r) {
  check_sizes(n, m);
  Next{m, r}.check();
  return {n, static_cast<double>(r), static_cast<double>(m - r + 1)};
}

Bounds order_statistic_in(const Sample& data, size_t m, size_t r, std::vector<ValueRange> ranges,
                          Sample excluding) {
  const Sample x = sorted(data, "data");
  if (!excluding.empty()) excluding = sorted(excluding, "excluding");
  const Distribution law = order_statistic(x.size(), m, r).law();
  ranges = merged(std::move(ranges));
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  Bounds sum;
  auto range = ranges.begin();
  for (size_t j = law.first; j < law.end(); ++j) {
    const double left = j == 0 ? -kInfinity : x[j - 1];
    const double right = j == x.size() ? kInfinity : x[j];
    const bool is_point = left == right;
    while (range != ranges.end() && (is_point ? range->to < left : range->to <= left)) ++range;
    if (range == ranges.end()) break;
    if (is_point && std::binary_search(excluding.begin(), excluding.end(), left)) continue;
    const auto hole = std::upper_bound(excluding.begin(), excluding.end(), left);
    const bool is_whole = hole == excluding.end() || *hole >= right;
    if (is_whole && range->from <= left && right <= range->to) sum.lower += law.at(j);
    if (is_point ? range->from <= right : range->from < right) sum.upper += law.at(j);
  }
  return ordered(sum.lower, sum.upper);
}

BetaBinomial future_count(size_t n, size_t m, size_t a, size_t b) {
  check_sizes(n, m);
  check_observation_range(n, a, b);
  return {m, static_cast<double>(b - a), static_cast<double>(n + 1 - (b - a))};
}

Contest order_statistic_contest(const Pooled& pooled, const std::vector<size_t>& m,
                                const std::vector<size_t>& r) {
  require(m.size() == pooled.groups(), "m", "Give one m for all groups, or one for each.");
  require(r.size() == pooled.groups(), "r", "Give one r for all groups, or one for each.");
  std::vector<Distribution> laws;
  for (size_t g = 0; g < pooled.groups(); ++g)
    laws.push_back(order_statistic(pooled.sizes[g], m[g], r[g]).law());
  // The support is minus infinity, the pooled levels, and plus infinity.
  const size_t support = pooled.levels() + 2;
  const auto shared =
      std::make_shared<std::pair<std::vector<Distribution>, std::vector<std::vector<uint32_t>>>>(
          std::move(laws), pooled.levels_by_group());
  return sparse_contest(pooled.groups(), support, [shared, support](size_t group, Push push) {
    const Distribution& law = shared->first[group];
    const std::vector<uint32_t>& levels = shared->second[group];
    PointMasses pushed(law.mass.size());
    for (size_t j = law.first; j < law.end(); ++j) {
      const size_t observation = push == Push::left ? j : j + 1;
      const size_t point = observation == 0              ? 0
                           : observation > levels.size() ? support - 1
                                                         : levels[observation - 1] + 1;
      pushed[j - law.first] = {point, law.at(j)};
    }
    return pushed;
  });
}

}  // namespace npi
