#include "npi/ranks/rank_bounds.hpp"

#include <cmath>

#include "integers.hpp"
#include "npi/decimal.hpp"
#include "npi/pooled.hpp"
#include "npi/ranks/wilcoxon.hpp"
#include "ranks/path_counts.hpp"
#include "scaled.hpp"

namespace npi {
namespace {

constexpr size_t kMostPerSampleForWilcoxon = 100;

// A total of at most 2^kMostValuesCountedExactly keeps every ratio within a double's range.
double log10_ratio(const BigInt& part, const BigInt& whole) { return std::log10(ratio(part, whole)); }

template <class Number>
void count_paths(RankBounds& result, const PathLimits& limits) {
  const auto total = paths_ending_below<Number>(result.lower_path.size(), limits.ones + 1, limits);
  const auto lower = paths_never_above<Number>(result.lower_path, limits);
  const auto upper = paths_ever_below<Number>(result.upper_path, limits);
  Number with_observed = upper;
  with_observed += Number{1};
  result.bounds = {ratio(lower, total), ratio(upper, total)};
  result.log10 = {log10_ratio(lower, total), log10_ratio(upper, total)};
  result.p_value_at_most = ratio(with_observed, total);
  result.log10_p_value_at_most = log10_ratio(with_observed, total);
  if constexpr (std::is_same_v<Number, BigInt>) result.counts = {lower.str(), upper.str(), total.str()};
}

// Group 0 gives the ones of the paths, unless `has_ones` is false.
RankBounds bounds_of(const Pooled& pooled, bool has_ones, const PathLimits& limits,
                     size_t most_counted_exactly) {
  RankBounds result;
  for (size_t level = pooled.levels(); level-- > 0;) {
    const size_t start = result.lower_path.size();
    for (size_t i = pooled.starts[level + 1]; i-- > pooled.starts[level];) {
      result.lower_path.push_back(pooled.labels[i] == 0 && has_ones ? 1 : 0);
    }
    result.upper_path.insert(result.upper_path.end(), result.lower_path.rbegin(),
                             result.lower_path.rend() - start);
  }
  if (pooled.labels.size() <= most_counted_exactly) {
    count_paths<BigInt>(result, limits);
  } else {
    count_paths<Scaled>(result, limits);
  }
  return result;
}

// The two paths break each tie in opposite ways, so their mean has the mid-ranks.
double mid_rank_sum(const RankBounds& result) {
  return static_cast<double>(rank_sum(result.lower_path) + rank_sum(result.upper_path)) / 2;
}

bool is_untied(const Pooled& pooled) { return pooled.levels() == pooled.labels.size(); }

}  // namespace

Verdict verdict_at(double level, double lowest, double highest) {
  require(level > 0 && level < 1, "level", "The significance level must be above 0 and below 1.");
  if (level < lowest) return Verdict::none_rejects;
  return level >= highest ? Verdict::all_reject : Verdict::depends;
}

RankBounds rank_bounds(const Sample& x, const Sample& y, size_t most_counted_exactly) {
  check_sample(x, "x");
  const Pooled pooled({x, y}, "y");
  RankBounds result = bounds_of(pooled, true, {x.size(), y.size()}, most_counted_exactly);
  result.points_against = mid_rank_sum(result) > (pooled.labels.size() + 1.0) * x.size() / 2;
  if (is_untied(pooled) && std::max(x.size(), y.size()) <= kMostPerSampleForWilcoxon) {
    result.wilcoxon = rank_sum_p_value(result.lower_path);
  }
  return result;
}

RankBounds signed_rank_bounds(const Sample& values, size_t most_counted_exactly) {
  std::vector<Sample> sizes(2);  // of the positive values, then of the negative ones
  for (const double value : without_zeros(values)) sizes[value > 0 ? 0 : 1].push_back(std::abs(value));
  const bool has_positive = !sizes[0].empty();
  std::erase(sizes, Sample{});
  const Pooled pooled(sizes, "values");
  const size_t n = pooled.labels.size();
  RankBounds result = bounds_of(pooled, has_positive, {n, n}, most_counted_exactly);
  result.points_against = mid_rank_sum(result) > (n + 1.0) * n / 4;
  if (is_untied(pooled) && n <= kMostPerSampleForWilcoxon)
    result.wilcoxon = signed_rank_p_value(result.lower_path);
  return result;
}

Sample without_zeros(Sample values) {
  check_sample(values, "values");
  std::erase(values, 0.0);
  require(!values.empty(), "values", "Every difference is zero, so there is nothing to rank.", "empty");
  return values;
}

Sample paired_differences(const Sample& values, const Sample& minus) {
  check_sample(values, "values");
  check_sample(minus, "minus");
  require(values.size() == minus.size(), "minus", "Paired samples must have the same length.");
  Sample differences(values.size());
  std::transform(values.begin(), values.end(), minus.begin(), differences.begin(), decimal_difference);
  return differences;
}

}  // namespace npi
