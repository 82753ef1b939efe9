#pragma once

#include <cstdint>
#include <vector>

#include "ordering/scan.hpp"

namespace npi {

// A place on the line for a mass. Each mass takes one of its slots, which run from its first to its last.
struct Slot {
  uint8_t group : 6;
  bool first : 1;
  bool last : 1;

  [[nodiscard]] bool is_forced() const { return first && last; }
  [[nodiscard]] Slot mirrored() const { return {group, last, first}; }
};

// From left to right, slots among which some best placement lies. Every interval needs an open gap; if
// `open` is empty, all gaps are.
std::vector<Slot> useful_slots(const Scan& scan, const OpenGaps& open = {});

// The count with each mass in its first slot.
template <class Number>
Number count_at_first(const PartialOrder& order, const std::vector<Slot>& slots) {
  std::vector<Number> tuples(order.down_sets());
  tuples.front() = 1;
  for (const Slot slot : slots) {
    if (slot.first) order.pass_mass(slot.group, tuples.data());
  }
  return tuples.back();
}

}  // namespace npi
