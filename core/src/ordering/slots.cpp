#include "ordering/slots.hpp"

#include <algorithm>
#include <array>

namespace npi {
namespace {

// Takes slots from one end of the line to the other. Moving on to its next slot can help a mass only if it
// passes a mass of a group directly below it (directly above it, if not `gains_by_passing_lower`). A slot
// that offers no such chance is left out.
class Sieve {
 public:
  Sieve(const PartialOrder& order, bool gains_by_passing_lower) {
    for (size_t passed = 0; passed < order.groups(); ++passed) {
      for (size_t g = 0; g < order.groups(); ++g) {
        const bool gains =
            gains_by_passing_lower ? order.is_directly_below(passed, g) : order.is_directly_below(g, passed);
        gain_by_passing_[passed] |= gains ? 1U << g : 0;
      }
    }
  }

  void add(size_t group, bool first) {
    if (!first && (may_gain_ >> group & 1U) == 0) return;
    if (!first) kept_[latest_[group]].last = false;
    latest_[group] = kept_.size();
    kept_.push_back({static_cast<uint8_t>(group), first, true});
    may_gain_ = (may_gain_ & ~(1U << group)) | gain_by_passing_[group];
  }

  std::vector<Slot> take() { return std::move(kept_); }

 private:
  std::array<unsigned, kMostOrderedGroups> gain_by_passing_{};
  std::array<size_t, kMostOrderedGroups> latest_{};
  unsigned may_gain_ = 0;
  std::vector<Slot> kept_;
};

std::vector<Slot> sift_from_left(const Scan& scan, const OpenGaps& open) {
  Sieve sieve(scan.order, scan.side == Side::upper);
  unsigned free = 0;
  for (const size_t group : scan.free) free |= 1U << group;
  for (const size_t group : scan.at_start) sieve.add(group, true);
  unsigned begun = 0;
  for (size_t gap = 0;; ++gap) {
    const unsigned here = open.empty() ? free : open[gap];
    for (const size_t group : scan.free) {
      if ((here >> group & 1U) != 0) sieve.add(group, (begun >> group & 1U) == 0);
    }
    if (gap == scan.observations.size()) break;
    const size_t group = scan.observations[gap];
    begun = (begun | here) & ~(1U << group);
    if ((free >> group & 1U) == 0) sieve.add(group, true);
  }
  for (const size_t group : scan.at_end) sieve.add(group, true);
  return sieve.take();
}

}  // namespace

std::vector<Slot> useful_slots(const Scan& scan, const OpenGaps& open) {
  std::vector<Slot> slots = sift_from_left(scan, open);
  Sieve from_right(scan.order, scan.side == Side::lower);
  for (size_t i = slots.size(); i-- > 0;) from_right.add(slots[i].group, slots[i].last);
  slots = from_right.take();
  std::reverse(slots.begin(), slots.end());
  for (Slot& slot : slots) slot = slot.mirrored();
  return slots;
}

}  // namespace npi
