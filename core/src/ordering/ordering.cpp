#include "npi/ordering/ordering.hpp"

#include <utility>

#include "npi/ordering/chain.hpp"
#include "ordering/algorithm_a.hpp"
#include "ordering/search.hpp"

namespace npi {
namespace {

// Passes tied observations in random order: exp(A) × tuples, where A passes any one of them.
void pass_tie(const PartialOrder& order, const Counts& tied, std::vector<double>& tuples) {
  std::vector<double> term = tuples;
  for (size_t power = 1; power <= order.groups(); ++power) {
    std::vector<double> next(term.size());
    for (size_t group = 0; group < order.groups(); ++group) {
      if (tied[group] == 0) continue;
      for (const auto step : order.steps(group)) next[step.to] += term[step.from] * tied[group] / power;
    }
    term.swap(next);
    for (size_t set = 0; set < term.size(); ++set) tuples[set] += term[set];
  }
}

double empirical_probability(const Pooled& pooled, const PartialOrder& order) {
  std::vector<double> tuples(order.down_sets());
  tuples.front() = 1;
  for (size_t level = 0; level < pooled.levels(); ++level) {
    const uint32_t first = pooled.starts[level];
    const uint32_t end = pooled.starts[level + 1];
    if (pooled.labels[first] == pooled.labels[end - 1]) {
      for (uint32_t i = first; i < end; ++i) order.pass_mass(pooled.labels[i], tuples.data());
    } else {
      Counts tied(order.groups());
      for (uint32_t i = first; i < end; ++i) ++tied[pooled.labels[i]];
      pass_tie(order, tied, tuples);
    }
  }
  double total = 1;
  for (const size_t n : pooled.sizes) total *= n;
  return std::min(1.0, tuples.back() / total);
}

// The tuples of intervals in which some values satisfy the order: (12) for any partial order.
// Each value is taken as early as it can be: when its interval opens, or with the last group below it.
BigInt count_possible(const Scan& scan, const PartialOrder& order) {
  std::vector<double> tuples(order.down_sets());
  tuples.front() = 1;
  for (const size_t group : order.linear_extension()) order.pass_mass(group, tuples.data());
  std::vector<double> fresh(tuples.size());
  for (const size_t opened : scan.observations) {
    for (const auto step : order.steps(opened)) fresh[step.to] = tuples[step.from];
    for (const size_t group : order.linear_extension()) {
      if (order.is_below(opened, group)) order.pass_mass(group, fresh.data());
    }
    for (size_t set = 0; set < tuples.size(); ++set) tuples[set] += std::exchange(fresh[set], 0);
  }
  return widened(tuples.back(), scan, Side::upper);
}

// A range holds at most one more of a group's observations than of its masses. So moving one free group's
// masses off its observations loses at most one tuple for each ordered tuple of the other groups.
BigInt least_conceivable(const Pooled& pooled, const Scan& scan, BigInt at_observations) {
  if (scan.order.is_chain()) {
    return widened(chain_counts(pooled, scan.order.linear_extension()).certain, scan, Side::lower);
  }
  for (const size_t group : scan.free) {
    at_observations -= count_possible(scan, scan.order.freeing(group)) / (pooled.sizes[group] + 1);
  }
  return std::max(at_observations, BigInt{0});
}

Bracket solve(const Pooled& pooled, const Scan& scan, const BigInt& total, double budget, double patience) {
  const auto at_observations = [&] {
    return with_integer_for(total,
                            [&](auto zero) { return BigInt{scan.count_at_observations<decltype(zero)>()}; });
  };
  if (scan.free.empty()) {
    const BigInt count = at_observations();
    return {count, count};
  }
  const Slots slots = useful_slots(scan);
  const std::optional<Bracket> searched = search_placements(scan, slots, total, budget, patience);
  if (searched && searched->attained == searched->certain) return *searched;

  // Past the budget, bounds that cost one scan each narrow the bracket.
  const bool upper = scan.side == Side::upper;
  const BigInt inner = at_observations();
  Bracket bracket{inner, upper ? std::min(total, count_possible(scan, scan.order))
                               : least_conceivable(pooled, scan, inner)};
  const auto attain = [&](const BigInt& count) {
    bracket.attained = upper ? std::max(bracket.attained, count) : std::min(bracket.attained, count);
  };
  if (scan.order.is_chain()) attain(algorithm_a(scan, total).count);
  attain(with_integer_for(
      total, [&](auto zero) { return BigInt{count_at_first<decltype(zero)>(scan.order, slots)}; }));
  if (searched) {
    attain(searched->attained);
    bracket.certain =
        upper ? std::min(bracket.certain, searched->certain) : std::max(bracket.certain, searched->certain);
  }
  return bracket;
}

}  // namespace

double chance_level(const PartialOrder& order) {
  std::vector<double> tuples(order.down_sets());
  tuples.front() = 1;
  pass_tie(order, Counts(order.groups(), 1), tuples);
  return tuples.back();
}

Ordering ordering(const Pooled& pooled, const PartialOrder& order, double budget, double patience) {
  require(budget >= 0, "budget", "The work budget cannot be negative.");
  const BigInt total = interval_tuples(pooled.sizes);
  const Bracket lower = solve(pooled, Scan(pooled, order, Side::lower), total, budget, patience);
  const Bracket upper = solve(pooled, Scan(pooled, order, Side::upper), total, budget, patience);
  return {{ratio(lower.certain, total), ratio(upper.certain, total), empirical_probability(pooled, order)},
          lower.certain == lower.attained && upper.certain == upper.attained,
          {ratio(lower.certain, total), ratio(lower.attained, total)},
          {ratio(upper.attained, total), ratio(upper.certain, total)},
          {lower.certain.str(), upper.certain.str(), total.str()},
          chance_level(order)};
}

}  // namespace npi
