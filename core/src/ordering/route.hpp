#pragma once

#include <array>
#include <bit>
#include <utility>
#include <vector>

#include "ordering/slots.hpp"

namespace npi {

// A bit for each free group. At a point of the line, a mass is "open" if it has slots on both sides, and a
// state is the set of open masses that have been placed.
using State = unsigned;

template <class Visit>
void for_each_state(State open, Visit visit) {
  for (State state = open;; state = (state - 1) & open) {
    visit(state);
    if (state == 0) return;
  }
}

inline size_t count_states(State open) { return size_t{1} << std::popcount(open); }

// The slots as they are met from one end of the line. From the right, the recurrence for the tuples and that
// for their completions change places, and nothing else differs.
class Route {
 public:
  Route(const Scan& scan, const std::vector<Slot>& slots, bool from_right)
      : slots_(slots), from_right_(from_right), width_(scan.order.down_sets()), free_(scan.free.size()) {
    for (size_t i = 0; i < free_; ++i) bits_[scan.free[i]] = 1U << i;
    for (size_t group = 0; group < scan.order.groups(); ++group) {
      steps_[group] = scan.order.steps(group);
      if (!from_right) continue;
      for (auto& step : steps_[group]) std::swap(step.from, step.to);
    }
  }

  [[nodiscard]] size_t size() const { return slots_.size(); }
  [[nodiscard]] Slot operator[](size_t i) const {
    return from_right_ ? slots_[slots_.size() - 1 - i].mirrored() : slots_[i];
  }

  [[nodiscard]] size_t width() const { return width_; }  // down-sets
  [[nodiscard]] size_t first_set() const { return from_right_ ? width_ - 1 : 0; }
  [[nodiscard]] size_t states() const { return size_t{1} << free_; }
  [[nodiscard]] State bit(Slot slot) const { return bits_[slot.group]; }
  [[nodiscard]] const std::vector<PartialOrder::Step>& steps(Slot slot) const { return steps_[slot.group]; }

  [[nodiscard]] State open_after(Slot slot, State before) const {
    return slot.last ? before & ~bit(slot) : before | bit(slot);
  }
  [[nodiscard]] State open_before(Slot slot, State after) const { return open_after(slot.mirrored(), after); }

 private:
  const std::vector<Slot>& slots_;
  bool from_right_;
  size_t width_;
  size_t free_;
  std::array<State, kMostOrderedGroups> bits_{};
  std::array<std::vector<PartialOrder::Step>, kMostOrderedGroups> steps_;
};

}  // namespace npi
