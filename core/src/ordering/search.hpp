#pragma once

#include <optional>

#include "integers.hpp"
#include "npi/ordering/ordering.hpp"
#include "ordering/slots.hpp"

namespace npi {

// The optimal count lies between these two, which are equal when the search was complete.
template <class Count>
struct BracketOf {
  Count attained;  // by an actual placement
  Count certain;   // no placement does better
};
using Bracket = BracketOf<BigInt>;

// The least (lower side) or greatest count of ordered tuples over all placements of the masses in their
// slots. Empty if even one vector per state is past the budget, which counts arithmetic steps.
// docs/methods/exact-ordering.md has the argument.
std::optional<Bracket> search_placements(const Scan& scan, const Slots& slots, const BigInt& total,
                                         double budget, double patience = kPatience);

// The same for weighted slots, in doubles. Also empty if their nests have too many states.
std::optional<BracketOf<double>> search_weighted(const Scan& scan, const Slots& slots, double budget,
                                                 double patience);

// A bound worked out in doubles during a scan, widened by their rounding error to a sure whole number.
BigInt widened(double bound, const Scan& scan, Side direction);

}  // namespace npi
