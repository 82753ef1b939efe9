#pragma once

#include <optional>

#include "ordering/slots.hpp"

// What a few scans tell about the best placement of weighted masses, without a search.
namespace npi {

// The probability at the placement that is reached by letting each free group in turn move its masses to
// their best slots, given the others. With one free group that is the optimum. Empty if it takes too much
// memory.
std::optional<double> best_response(const Scan& scan, const Slots& slots, double budget);

// The probability with each mass in its last slot.
double at_last_slots(const PartialOrder& order, const Slots& slots);

// No placement does better than this.
double outer_bound(const Scan& scan, const Slots& slots);

// Slots with at most so many masses in a nest. Masses are merged into earlier ones, which gives them more
// freedom.
Slots with_nests_of(size_t most, Slots slots);

}  // namespace npi
