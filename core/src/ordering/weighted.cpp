#include "npi/ordering/weighted.hpp"

#include <cmath>

#include "lifetimes/future_units.hpp"
#include "npi/future/order_statistic.hpp"
#include "ordering/placements.hpp"
#include "ordering/search.hpp"

namespace npi {
namespace {

constexpr double kExactWithin = 1e-9;
constexpr size_t kMostNestedMasses = 255;

using Known = BracketOf<double>;

bool is_settled(const Known& known) {
  return std::abs(known.certain - known.attained) <= kExactWithin * std::max(known.certain, known.attained);
}

// The masses depend only on the order in which each group's failures and censorings come.
Weights weights_of(const Scan& scan, const Counts& sizes, const std::vector<bool>& has_censoring,
                   const Ranks& ranks) {
  Weights weights(sizes.size());
  Ranks followed(sizes.size());
  for (size_t g = 0; g < sizes.size(); ++g) {
    if (has_censoring[g]) followed[g] = ranks[g];
  }
  std::vector<NextLifetime> nexts = next_lifetimes(sizes, followed);
  for (size_t g = 0; g < sizes.size(); ++g) {
    const auto n = static_cast<size_t>(sizes[g]);
    weights[g] = has_censoring[g] ? std::vector{nexts[g].open()}
                                  : order_statistic(n, ranks[g].m, ranks[g].r).law().dense(n + 1);
  }
  for (size_t i = 0; i < scan.observations.size(); ++i) {
    const size_t g = scan.observations[i];
    if (has_censoring[g])
      weights[g].push_back(scan.censored[i] ? nexts[g].censor(1) : nexts[g].fail(1).started);
  }
  return weights;
}

Known best_placement(const Scan& scan, const Weights& weights, double budget, double patience) {
  const Slots slots = useful_slots(scan, weights);
  const double plain = at_last_slots(scan.order, slots);
  if (scan.free.empty()) return {plain, plain};
  if (scan.free.size() == 1) {
    if (const auto best = best_response(scan, slots, budget)) return {*best, *best};
  }
  const bool upper = scan.side == Side::upper;
  const auto better = [&](double a, double b) { return upper ? std::max(a, b) : std::min(a, b); };
  const auto worse = [&](double a, double b) { return upper ? std::min(a, b) : std::max(a, b); };
  Known known{plain, outer_bound(scan, slots)};
  // Where the nests are too long to search, a search of merged ones still bounds the optimum.
  for (size_t most = kMostNestedMasses; most > 0 && !is_settled(known); most /= 2) {
    const Slots merged = with_nests_of(most, slots);
    const std::optional<Known> searched = search_weighted(scan, merged, budget, patience);
    if (!searched) continue;
    known.certain = worse(known.certain, searched->certain);
    if (merged.opened == slots.opened) known.attained = better(known.attained, searched->attained);
    break;
  }
  if (!is_settled(known))
    known.attained = better(known.attained, best_response(scan, slots, budget).value_or(plain));
  return known;
}

bool share_a_value(const Pooled& pooled, const std::vector<Scan::Source>& sources) {
  for (size_t level = 0; level < pooled.levels(); ++level) {
    std::optional<size_t> group;
    for (uint32_t i = pooled.starts[level]; i < pooled.starts[level + 1]; ++i) {
      const Scan::Source source = sources[pooled.labels[i]];
      if (source.censored) continue;
      if (group && group != source.group) return true;
      group = source.group;
    }
  }
  return false;
}

}  // namespace

WeightedOrdering weighted_ordering(std::vector<Lifetimes> groups, const Ranks& ranks,
                                   const PartialOrder& order, double budget, double patience) {
  require(budget >= 0, "budget", "The work budget cannot be negative.");
  require(groups.size() == order.groups(), "groups", "The order and the data must have the same groups.");
  const Ranks each = checked_ranks(ranks, groups.size());
  Counts sizes;
  std::vector<bool> has_censoring;
  std::vector<Sample> samples;
  std::vector<Scan::Source> sources;
  for (size_t g = 0; g < groups.size(); ++g) {
    sizes.push_back(groups[g].failures.size() + groups[g].censored.size());
    require(sizes[g] > 0, "groups", "A group has no values. Give each group at least one.", "empty");
    has_censoring.push_back(!groups[g].censored.empty());
    for (Sample* sample : {&groups[g].failures, &groups[g].censored}) {
      if (sample->empty()) continue;
      sources.push_back({static_cast<uint8_t>(g), sample == &groups[g].censored});
      samples.push_back(std::move(*sample));
    }
  }
  const Pooled pooled(samples, "groups");
  const Scan against(pooled, order, Side::lower, sources);
  const Weights weights = weights_of(against, sizes, has_censoring, each);
  const Known lower = best_placement(against, weights, budget, patience);
  const Known upper = best_placement(Scan(pooled, order, Side::upper, sources), weights, budget, patience);
  const Bounds safe = ordered(lower.certain, upper.certain);
  const auto within = [&](double value) { return std::clamp(value, safe.lower, safe.upper); };
  return {safe,
          is_settled(lower) && is_settled(upper),
          share_a_value(pooled, sources),
          {safe.lower, within(lower.attained)},
          {within(upper.attained), safe.upper}};
}

}  // namespace npi
