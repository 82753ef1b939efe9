#pragma once

#include <array>
#include <bit>
#include <vector>

#include "ordering/slots.hpp"

namespace npi {

// At a point of the line, a mass is "open" if it has slots on both sides. Those of a group that lie on the
// left are always the first few of its nest, and a state has their number for each free group, as a field of
// bits. Without censoring that is one bit. The state with every open mass on the left tells which states
// there are.
using State = unsigned;

inline constexpr unsigned kMostStateBits = 18;

// The states of some slots, and what happens at each slot.
class Nests {
 public:
  // A slot with so many masses of its nest started. Those from the j-th on can be placed there together.
  struct Crossing {
    [[nodiscard]] bool is_forced() const { return opens && closes && masses == 1; }
    [[nodiscard]] double weight(size_t j) const { return sums == nullptr ? 1 : sums[j]; }
    [[nodiscard]] State with(State others, size_t placed) const { return others + unit * placed; }

    size_t group;
    State unit;   // of the group's field
    State field;  // all its bits
    size_t masses;
    bool opens;   // the last of them starts here
    bool closes;  // they all end here
    const double* sums;
  };

  Nests(const Scan& scan, const Slots& slots);

  [[nodiscard]] bool fit() const { return bits_ <= kMostStateBits; }
  [[nodiscard]] size_t states() const { return size_t{1} << bits_; }
  [[nodiscard]] size_t size() const { return slots_.size(); }

  [[nodiscard]] bool are_weighted() const { return slots_.are_weighted(); }

  // Its weights are valid until the next call. For unit masses, code that is inlined into the caller
  // loses every loop over a nest, which saves a sixth of the time.
  template <bool kWeighted>
  [[nodiscard]] Crossing crossing(size_t i) const {
    const Slot slot = slots_.places[i];
    if constexpr (kWeighted) return weighed(i);
    return {slot.group, units_[slot.group], units_[slot.group], 1, slot.first, slot.last, nullptr};
  }

  template <class Visit>
  [[gnu::always_inline]] void for_each_state(State open, Visit visit) const {
    for (State state = open;;) {
      visit(state);
      if (state == 0) return;
      const State unit = unit_of_bit_[std::countr_zero(state)];
      state = (state - unit) | (open & (unit - 1));
    }
  }

  [[nodiscard]] size_t count_states(State open) const {
    if (bits_ == free_.size()) return size_t{1} << std::popcount(open);
    size_t count = 1;
    for (const size_t group : free_)
      count *= ((open & fields_[group]) >> std::countr_zero(units_[group])) + 1;
    return count;
  }

 private:
  struct Started {
    uint32_t end;  // of the nest's masses so far, among those of its group
    uint32_t count;
  };

  [[nodiscard]] Crossing weighed(size_t i) const;

  const Slots& slots_;
  const std::vector<size_t>& free_;
  unsigned bits_ = 0;
  std::array<State, kMostOrderedGroups> units_{};
  std::array<State, kMostOrderedGroups> fields_{};
  std::array<State, kMostStateBits> unit_of_bit_{};
  std::array<std::vector<double>, kMostOrderedGroups> masses_;
  std::vector<Started> started_;  // at each slot
  mutable std::vector<double> sums_;
};

using Crossing = Nests::Crossing;

// The slots as they are met from one end of the line. From the right, the recurrence for the tuples and that
// for their completions change places.
//
// From the left, a slot gathers: every state of its group can go on to the one with all started masses
// placed. From the right it scatters, along the same moves taken backwards.
class Route {
 public:
  Route(const PartialOrder& order, const Nests& nests, bool from_right);

  [[nodiscard]] const Nests& nests() const { return nests_; }
  [[nodiscard]] size_t size() const { return nests_.size(); }
  template <bool kWeighted>
  [[nodiscard]] Crossing crossing(size_t i) const {
    return nests_.crossing<kWeighted>(from_right_ ? size() - 1 - i : i);
  }

  [[nodiscard]] bool gathers() const { return !from_right_; }
  [[nodiscard]] size_t width() const { return width_; }  // down-sets
  [[nodiscard]] size_t first_set() const { return from_right_ ? width_ - 1 : 0; }
  [[nodiscard]] const std::vector<PartialOrder::Step>& steps(const Crossing& at) const {
    return steps_[at.group];
  }

  [[nodiscard]] State open_after(const Crossing& at, State open) const {
    return open_on(!from_right_, at, open);
  }
  [[nodiscard]] State open_before(const Crossing& at, State open) const {
    return open_on(from_right_, at, open);
  }

  // The pairs of a move and a state of the other groups.
  [[nodiscard]] size_t nodes(const Crossing& at, State open) const {
    return at.masses * nests_.count_states(open & ~at.field);
  }

  // In how many states of its group several moves end. They are the first ones for a slot that scatters.
  [[nodiscard]] size_t meetings(const Crossing& at) const {
    if (from_right_) return at.closes ? 0 : at.masses;
    return at.opens && at.masses == 1 ? 0 : 1;
  }

 private:
  static State open_on(bool right, const Crossing& at, State open) {
    return at.with(open & ~at.field, right ? (at.closes ? 0 : at.masses) : at.masses - (at.opens ? 1 : 0));
  }

  const Nests& nests_;
  bool from_right_;
  size_t width_;
  std::array<std::vector<PartialOrder::Step>, kMostOrderedGroups> steps_;
};

}  // namespace npi
