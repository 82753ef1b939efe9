#include "ordering/slots.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace npi {
namespace {

// Takes slots from one end of the line to the other. Moving on to its next slot can help a mass only if it
// passes a mass of a group directly below it (directly above it, if not `gains_by_passing_lower`). A slot
// that offers no such chance is left out.
class Sieve {
 public:
  Sieve(const PartialOrder& order, bool gains_by_passing_lower, bool weighted) : weighted_(weighted) {
    for (size_t passed = 0; passed < order.groups(); ++passed) {
      for (size_t g = 0; g < order.groups(); ++g) {
        const bool gains =
            gains_by_passing_lower ? order.is_directly_below(passed, g) : order.is_directly_below(g, passed);
        gain_by_passing_[passed] |= gains ? 1U << g : 0;
      }
    }
  }

  // From the left, a slot at which a mass starts has to stay.
  void add(size_t group, bool first, double opened) {
    if (opened > 0 || may_gain(group)) keep(group, first, opened);
  }

  // From the right, the masses of a slot that is left out start at the next one that stays.
  void add_mirrored(size_t group, bool first, double opened) {
    if (first || may_gain(group)) {
      keep(group, first, opened);
    } else if (weighted_) {
      kept_.opened[latest_[group]] += opened;
    }
  }

  Slots take() { return std::move(kept_); }

 private:
  [[nodiscard]] bool may_gain(size_t group) const { return (may_gain_ >> group & 1U) != 0; }

  [[gnu::always_inline]] void keep(size_t group, bool first, double opened) {
    if (!first) kept_.places[latest_[group]].last = false;
    latest_[group] = kept_.size();
    kept_.places.push_back({static_cast<uint8_t>(group), first, true});
    if (weighted_) kept_.opened.push_back(opened);
    may_gain_ = (may_gain_ & ~(1U << group)) | gain_by_passing_[group];
  }

  bool weighted_;
  std::array<unsigned, kMostOrderedGroups> gain_by_passing_{};
  std::array<size_t, kMostOrderedGroups> latest_{};
  unsigned may_gain_ = 0;
  Slots kept_;
};

// `next_mass(group)` gives the group's masses in turn.
template <class NextMass>
Slots sift_from_left(const Scan& scan, const OpenGaps& open, bool weighted, NextMass next_mass) {
  Sieve sieve(scan.order, scan.side == Side::upper, weighted);
  const auto bits_of = [](const std::vector<size_t>& groups) {
    unsigned bits = 0;
    for (const size_t group : groups) bits |= 1U << group;
    return bits;
  };
  const unsigned free = bits_of(scan.free);
  const unsigned pushed_right = bits_of(scan.at_end);
  std::array<double, kMostOrderedGroups> waiting{};  // the masses that have started, and have no slot yet
  unsigned begun = 0;
  const auto offer = [&](size_t group) {
    const bool first = (begun >> group & 1U) == 0;
    if (first && waiting[group] == 0) return;
    sieve.add(group, first, std::exchange(waiting[group], 0));
    begun |= free & 1U << group;
  };
  for (size_t group = 0; group < scan.order.groups(); ++group) waiting[group] = next_mass(group);
  for (const size_t group : scan.at_start) offer(group);
  for (size_t gap = 0;; ++gap) {
    const unsigned here = open.empty() ? free : open[gap];
    for (const size_t group : scan.free) {
      if ((here >> group & 1U) != 0) offer(group);
    }
    if (gap == scan.observations.size()) break;
    const size_t group = scan.observations[gap];
    if (scan.censored.empty() || !scan.censored[gap]) {
      begun &= ~(1U << group);
      if ((pushed_right >> group & 1U) != 0) offer(group);
    }
    waiting[group] += next_mass(group);
    if (((free | pushed_right) >> group & 1U) == 0) offer(group);
  }
  for (const size_t group : scan.at_end) offer(group);
  return sieve.take();
}

Slots sift_from_right(const Scan& scan, Slots slots) {
  const bool weighted = slots.are_weighted();
  Sieve sieve(scan.order, scan.side == Side::lower, weighted);
  for (size_t i = slots.size(); i-- > 0;) {
    sieve.add_mirrored(slots.places[i].group, slots.places[i].last, weighted ? slots.opened[i] : 0);
  }
  slots = sieve.take();
  std::reverse(slots.places.begin(), slots.places.end());
  std::reverse(slots.opened.begin(), slots.opened.end());
  for (Slot& slot : slots.places) slot = slot.mirrored();
  return slots;
}

}  // namespace

Slots useful_slots(const Scan& scan, const OpenGaps& open) {
  return sift_from_right(scan, sift_from_left(scan, open, false, [](size_t /*group*/) { return 1.0; }));
}

Slots useful_slots(const Scan& scan, const Weights& weights) {
  std::array<size_t, kMostOrderedGroups> taken{};
  Slots slots = sift_from_left(scan, {}, true, [&](size_t group) { return weights[group][taken[group]++]; });
  // A long nest can lose its slots only once those of the group above it have gone, so the sweeps are
  // repeated.
  for (size_t round = 0; round < scan.free.size(); ++round) {
    slots = sift_from_right(scan, std::move(slots));
    Sieve sieve(scan.order, scan.side == Side::upper, true);
    for (size_t i = 0; i < slots.size(); ++i)
      sieve.add(slots.places[i].group, slots.places[i].first, slots.opened[i]);
    slots = sieve.take();
  }
  return slots;
}

}  // namespace npi
