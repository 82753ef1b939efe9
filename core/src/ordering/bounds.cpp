#include "npi/ordering/bounds.hpp"

#include <limits>

#include "npi/ordering/chain.hpp"
#include "ordering/algorithm_a.hpp"
#include "ordering/search.hpp"

namespace npi {
namespace {

double& end_of(Bounds& bounds, Side side) { return side == Side::lower ? bounds.lower : bounds.upper; }

}  // namespace

OrderingBounds ordering_bounds(const Pooled& pooled) {
  const PartialOrder chain = PartialOrder::chain(pooled.groups());
  const BigInt total = interval_tuples(pooled.sizes);
  OrderingBounds bounds{outer_bounds(pooled, chain_counts(pooled, chain.linear_extension())), {}, {}, {}, {}};
  for (const Side side : {Side::lower, Side::upper}) {
    const Scan scan(pooled, chain, side);
    const BigInt inner = with_integer_for(
        total, [&](auto zero) { return BigInt{scan.count_at_observations<decltype(zero)>()}; });
    end_of(bounds.inner, side) = ratio(inner, total);
    end_of(bounds.algorithm_a, side) = ratio(algorithm_a(scan, total).count, total);
  }
  // The outer bounds come from doubles, and must not cross an equal exact value by rounding.
  bounds.outer.lower = std::min(bounds.outer.lower, bounds.algorithm_a.lower);
  bounds.outer.upper = std::max(bounds.outer.upper, bounds.algorithm_a.upper);

  const auto perfect = [&](int added_to_ends, int added_to_middles) {
    BigInt count = 1;
    for (size_t g = 0; g < pooled.groups(); ++g) {
      count *=
          BigInt{pooled.sizes[g]} + (g == 0 || g + 1 == pooled.groups() ? added_to_ends : added_to_middles);
    }
    return ratio(count, total);
  };
  bounds.perfect_outer = {perfect(0, -1), perfect(1, 1)};
  bounds.perfect_inner = {perfect(0, 0), perfect(1, 0)};
  return bounds;
}

AlgorithmB algorithm_b(const Pooled& pooled, double budget) {
  const PartialOrder chain = PartialOrder::chain(pooled.groups());
  const BigInt total = interval_tuples(pooled.sizes);
  AlgorithmB result;
  for (const Side side : {Side::lower, Side::upper}) {
    const Scan scan(pooled, chain, side);
    const AlgorithmA steps = algorithm_a(scan, total);
    const Slots slots = useful_slots(scan, steps.optimal);
    const auto best = scan.free.size() <= 1 ? Bracket{steps.count, steps.count}
                                            : search_placements(scan, slots, total, budget);
    const auto first_optimal = [&](auto zero) {
      return BigInt{count_at_first<decltype(zero)>(chain, slots)};
    };
    end_of(result.probability, side) =
        ratio(best ? best->attained : with_integer_for(total, first_optimal), total);
    result.complete &= best && best->attained == best->certain;
  }
  return result;
}

std::vector<SubInterval> sub_intervals(const Pooled& pooled, Side side) {
  require(pooled.groups() == 3, "groups", "Sub-intervals are listed for exactly three groups.");
  require(pooled.labels.size() <= 100'000, "groups", "Sub-intervals are listed for 100,000 values at most.",
          "limit");
  const PartialOrder chain = PartialOrder::chain(3);
  const Scan scan(pooled, chain, side);
  const OpenGaps optimal = algorithm_a(scan, interval_tuples(pooled.sizes)).optimal;
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const double at_infinity = side == Side::upper ? 1 : 0;
  std::vector<size_t> passed(3);
  std::vector<SubInterval> result;
  for (size_t gap = 0, level = 0; gap < optimal.size(); ++gap) {
    if (gap > 0) ++passed[scan.observations[gap - 1]];
    if (gap == pooled.starts[level + 1]) ++level;
    result.push_back({gap == 0 ? -kInfinity : result.back().to,
                      level < pooled.levels() ? pooled.values[level] : kInfinity, passed[1],
                      (passed[0] + at_infinity) * (pooled.sizes[2] - passed[2] + at_infinity),
                      optimal[gap] != 0});
  }
  return result;
}

}  // namespace npi
