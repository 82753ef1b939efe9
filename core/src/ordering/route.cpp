#include "ordering/route.hpp"

#include <utility>

namespace npi {

Nests::Nests(const Scan& scan, const Slots& slots) : slots_(slots), free_(scan.free) {
  std::array<uint32_t, kMostOrderedGroups> count{};
  std::array<uint32_t, kMostOrderedGroups> most{};
  for (size_t i = 0; i < slots.opened.size(); ++i) {
    const size_t group = slots.places[i].group;
    if (slots.places[i].first) count[group] = 0;
    if (slots.opened[i] > 0) {
      masses_[group].push_back(slots.opened[i]);
      most[group] = std::max(most[group], ++count[group]);
    }
    started_.push_back({static_cast<uint32_t>(masses_[group].size()), count[group]});
  }
  for (const size_t group : free_) {
    const unsigned first_bit = bits_;
    bits_ += 32 - std::countl_zero(most[group] | 1U);
    if (!fit()) return;
    units_[group] = 1U << first_bit;
    fields_[group] = (1U << bits_) - units_[group];
    std::fill(unit_of_bit_.begin() + first_bit, unit_of_bit_.begin() + bits_, units_[group]);
  }
}

Crossing Nests::weighed(size_t i) const {
  const Slot slot = slots_.places[i];
  const auto [end, count] = started_[i];
  sums_.resize(count);
  double sum = 0;
  for (size_t j = count; j-- > 0;) sums_[j] = sum += masses_[slot.group][end - count + j];
  return {slot.group,           units_[slot.group], fields_[slot.group], count,
          slots_.opened[i] > 0, slot.last,          sums_.data()};
}

Route::Route(const PartialOrder& order, const Nests& nests, bool from_right)
    : nests_(nests), from_right_(from_right), width_(order.down_sets()) {
  for (size_t group = 0; group < order.groups(); ++group) {
    steps_[group] = order.steps(group);
    if (!from_right) continue;
    for (auto& step : steps_[group]) std::swap(step.from, step.to);
  }
}

}  // namespace npi
