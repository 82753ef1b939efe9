#pragma once

#include <cstdint>
#include <vector>

#include "npi/ordering/partial_order.hpp"
#include "npi/pooled.hpp"

namespace npi {

// For each gap, a bit for each group that may put a mass there. Gap t lies just before observation t.
using OpenGaps = std::vector<uint16_t>;

// The pooled sample as one side of the probability sees it. Ties, and masses that share a gap, follow a
// linear extension of the order for the upper value and its reverse for the lower.
//
// A group with nothing below it, or nothing above, has no choice: n of its masses sit at its observations,
// and the last at one end of the line. Every other group is "free".
struct Scan {
  // What one of the pooled samples holds.
  struct Source {
    uint8_t group;
    bool censored;
  };

  // Without `sources`, each sample is a group. Among ties, censorings come last.
  Scan(const Pooled& pooled, const PartialOrder& order, Side side, const std::vector<Source>& sources = {});

  [[nodiscard]] bool is_free(size_t group) const {
    return !order.is_minimal(group) && !order.is_maximal(group);
  }

  // The tuple counts once the masses at minus infinity are passed.
  template <class Number>
  [[nodiscard]] std::vector<Number> first_tuples() const {
    std::vector<Number> tuples(order.down_sets());
    tuples.front() = 1;
    for (const size_t group : at_start) order.pass_mass(group, tuples.data());
    return tuples;
  }

  // The completions that the masses at plus infinity offer.
  template <class Number>
  [[nodiscard]] std::vector<Number> last_completions() const {
    std::vector<Number> completions(order.down_sets());
    completions.back() = 1;
    for (const size_t group : at_end) order.pass_mass_backward(group, completions.data());
    return completions;
  }

  template <class Number>
  [[nodiscard]] Number finish(std::vector<Number> tuples) const {
    for (const size_t group : at_end) order.pass_mass(group, tuples.data());
    return tuples.back();
  }

  // The count with every free group at its observations: Coolen-Maturi's (10) and (11).
  template <class Number>
  [[nodiscard]] Number count_at_observations() const {
    std::vector<Number> tuples = first_tuples<Number>();
    for (const size_t group : observations) order.pass_mass(group, tuples.data());
    return finish(tuples);
  }

  const PartialOrder& order;
  Side side;
  std::vector<uint8_t> observations;  // the group of each, from the smallest
  std::vector<bool> censored;         // of each, or empty
  std::vector<size_t> free;           // in their order within a gap
  std::vector<size_t> at_start;
  std::vector<size_t> at_end;
};

}  // namespace npi
