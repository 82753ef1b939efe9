#pragma once

#include <optional>

#include "integers.hpp"
#include "npi/ordering/ordering.hpp"
#include "ordering/slots.hpp"

namespace npi {

// The optimal count lies between these two, which are equal when the search was complete.
struct Bracket {
  BigInt attained;  // by an actual placement
  BigInt certain;   // no placement does better
};

// The least (lower side) or greatest count of ordered tuples over all placements of the masses in their
// slots. Empty if even one vector per state is past the budget, which counts arithmetic steps.
// docs/methods/exact-ordering.md has the argument.
std::optional<Bracket> search_placements(const Scan& scan, const std::vector<Slot>& slots,
                                         const BigInt& total, double budget, double patience = kPatience);

// A bound worked out in doubles during a scan, widened by their rounding error to a sure whole number.
BigInt widened(double bound, const Scan& scan, Side direction);

}  // namespace npi
