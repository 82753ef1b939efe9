#pragma once

#include <cstdint>
#include <vector>

#include "ordering/scan.hpp"

namespace npi {

// A place on the line for a mass. Each mass takes one of its slots, which run from its first to its last.
// Under censoring, several masses of a group share their last slot. They form a "nest", and `first` marks the
// first slot of its longest.
struct Slot {
  uint8_t group : 6;
  bool first : 1;
  bool last : 1;

  [[nodiscard]] bool is_forced() const { return first && last; }
  [[nodiscard]] Slot mirrored() const { return {group, last, first}; }
};

// For each group, the mass that starts before all its observations, and the one that starts at each.
using Weights = std::vector<std::vector<double>>;

struct Slots {
  [[nodiscard]] size_t size() const { return places.size(); }
  [[nodiscard]] bool are_weighted() const { return !opened.empty(); }

  std::vector<Slot> places;    // from left to right
  std::vector<double> opened;  // the mass for which each is the first slot; empty if all masses are 1
};

// Slots among which some best placement lies. Every interval needs an open gap; if `open` is empty, all gaps
// are.
Slots useful_slots(const Scan& scan, const OpenGaps& open = {});

// The same for unequal masses. Those of 0 get no slot.
Slots useful_slots(const Scan& scan, const Weights& weights);

// The count with each mass in its first slot.
template <class Number>
Number count_at_first(const PartialOrder& order, const Slots& slots) {
  std::vector<Number> tuples(order.down_sets());
  tuples.front() = 1;
  for (const Slot slot : slots.places) {
    if (slot.first) order.pass_mass(slot.group, tuples.data());
  }
  return tuples.back();
}

}  // namespace npi
