#include "ordering/placements.hpp"

#include <array>
#include <utility>

namespace npi {
namespace {

constexpr double kMostStoredCompletions = 3e7;
constexpr size_t kMostRounds = 10;

std::vector<double> no_tuples_yet(const PartialOrder& order) {
  std::vector<double> tuples(order.down_sets());
  tuples.front() = 1;
  return tuples;
}

// The mass at each slot, if all take their last.
std::vector<double> placed_last(const Slots& slots) {
  std::vector<double> placed(slots.size());
  std::array<double, kMostOrderedGroups> open{};
  for (size_t i = 0; i < slots.size(); ++i) {
    const Slot slot = slots.places[i];
    open[slot.group] += slots.opened[i];
    if (slot.last) placed[i] = std::exchange(open[slot.group], 0);
  }
  return placed;
}

// What a unit of the group's mass adds at each of its slots: f[S] b[S + group], summed over the down-sets S.
std::vector<double> worth_of(size_t group, const PartialOrder& order, const Slots& slots,
                             const std::vector<double>& placed) {
  std::vector<double> stored;
  std::vector<double> completions(order.down_sets());
  completions.back() = 1;
  for (size_t i = slots.size(); i-- > 0;) {
    const size_t own = slots.places[i].group;
    for (const auto step : order.steps(own)) {
      if (own == group) {
        stored.push_back(completions[step.to]);
      } else {
        completions[step.from] += placed[i] * completions[step.to];
      }
    }
  }
  std::vector<double> worth;
  std::vector<double> tuples = no_tuples_yet(order);
  const auto& steps = order.steps(group);
  size_t next = stored.size();
  for (size_t i = 0; i < slots.size(); ++i) {
    if (slots.places[i].group != group) {
      order.pass_mass(slots.places[i].group, tuples.data(), placed[i]);
      continue;
    }
    next -= steps.size();
    double sum = 0;
    for (size_t s = 0; s < steps.size(); ++s) sum += tuples[steps[s].from] * stored[next + s];
    worth.push_back(sum);
  }
  return worth;
}

// Moves the group's masses, and returns the probability after that.
double respond(size_t group, const Scan& scan, const Slots& slots, std::vector<double>& placed) {
  const std::vector<double> worth = worth_of(group, scan.order, slots, placed);
  double probability = 0;
  double best = 0;
  size_t best_slot = 0;
  for (size_t i = slots.size(), own = worth.size(); i-- > 0;) {
    if (slots.places[i].group != group) continue;
    const double here = worth[--own];
    if (slots.places[i].last || (scan.side == Side::upper ? here > best : here < best)) {
      best = here;
      best_slot = i;
    }
    placed[i] = 0;
    placed[best_slot] += slots.opened[i];
    probability += slots.opened[i] * best;
  }
  return probability;
}

// The tuples of masses in which some values satisfy the order. Each value is taken as early as it can be:
// when its mass starts, or with the last group below it.
double possible(const PartialOrder& order, const Slots& slots) {
  std::vector<double> tuples = no_tuples_yet(order);
  std::vector<double> fresh(tuples.size());
  std::array<double, kMostOrderedGroups> open{};
  for (size_t i = 0; i < slots.size(); ++i) {
    const Slot slot = slots.places[i];
    if (slots.opened[i] > 0) {
      for (const auto step : order.steps(slot.group)) fresh[step.to] = slots.opened[i] * tuples[step.from];
      for (const size_t group : order.linear_extension()) {
        if (order.is_below(slot.group, group)) order.pass_mass(group, fresh.data(), open[group]);
      }
      for (size_t set = 0; set < tuples.size(); ++set) tuples[set] += std::exchange(fresh[set], 0);
    }
    open[slot.group] = slot.last ? 0 : open[slot.group] + slots.opened[i];
  }
  return tuples.back();
}

// The tuples of masses that do not overlap, and are in an order that will do.
double certain(const PartialOrder& order, const Slots& slots) {
  std::vector<double> tuples = no_tuples_yet(order);
  std::vector<std::vector<double>> awaiting(order.groups(), std::vector<double>(tuples.size()));
  for (size_t i = 0; i < slots.size(); ++i) {
    const Slot slot = slots.places[i];
    std::vector<double>& open = awaiting[slot.group];
    for (const auto step : order.steps(slot.group)) {
      open[step.to] += slots.opened[i] * tuples[step.from];
      if (slot.last) tuples[step.to] += std::exchange(open[step.to], 0);
    }
  }
  return tuples.back();
}

}  // namespace

std::optional<double> best_response(const Scan& scan, const Slots& slots, double budget) {
  double round_cost = 0;
  for (const size_t group : scan.free) {
    const double own = std::count_if(slots.places.begin(), slots.places.end(),
                                     [&](Slot slot) { return slot.group == group; });
    if (own * scan.order.steps(group).size() > kMostStoredCompletions) return std::nullopt;
    round_cost += 2.0 * slots.size() * scan.order.down_sets();
  }
  std::vector<double> placed = placed_last(slots);
  std::optional<double> probability;
  for (size_t round = 1; round <= kMostRounds; ++round) {
    const std::optional<double> before = probability;
    for (const size_t group : scan.free) probability = respond(group, scan, slots, placed);
    if (scan.free.size() == 1 || probability == before || round * round_cost > budget) break;
  }
  return probability;
}

double at_last_slots(const PartialOrder& order, const Slots& slots) {
  const std::vector<double> placed = placed_last(slots);
  std::vector<double> tuples = no_tuples_yet(order);
  for (size_t i = 0; i < slots.size(); ++i) order.pass_mass(slots.places[i].group, tuples.data(), placed[i]);
  return tuples.back();
}

double outer_bound(const Scan& scan, const Slots& slots) {
  return scan.side == Side::upper ? possible(scan.order, slots) : certain(scan.order, slots);
}

Slots with_nests_of(size_t most, Slots slots) {
  std::array<std::vector<size_t>, kMostOrderedGroups> starts;
  for (size_t i = 0; i < slots.size(); ++i) {
    std::vector<size_t>& nest = starts[slots.places[i].group];
    if (slots.opened[i] > 0) nest.push_back(i);
    if (!slots.places[i].last) continue;
    for (size_t j = nest.size(); j-- > 1;) {
      if (j * most / nest.size() == (j - 1) * most / nest.size())
        slots.opened[nest[j - 1]] += std::exchange(slots.opened[nest[j]], 0);
    }
    nest.clear();
  }
  return slots;
}

}  // namespace npi
