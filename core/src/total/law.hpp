#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "integers.hpp"
#include "npi/beta_binomial.hpp"

// Pushed to one side of their intervals, the future values are a multiset of size m from n + 1 numbers, and
// all such multisets are equally likely. Numbers here are whole, in units of some power of ten.
namespace npi::total {

// Each is summed from its own end, so that a far tail keeps its digits.
struct Tails {
  double at_most = 0;
  double above = 0;
};

using Law = std::function<Tails(Int128 total)>;

// The law of the total of k values from the observations alone, for each k up to m.
using Rows = std::function<Tails(size_t k, Int128 total)>;

// The outer end on one side, which stands for `count` of the n + 1 numbers. It stays out of tables, where a
// distant one would take most of the room.
struct OuterEnd {
  Side side;                    // of the total: its lower side has the least possible value
  std::optional<Int128> units;  // none if it is infinite
  size_t count;
  size_t others;

  // How many of m future values fall on it.
  [[nodiscard]] Distribution taken(size_t m) const;
};

// A total is that of the values on the outer end, plus that of the others.
Law with_outer_end(Rows rows, const OuterEnd& end, size_t m);

// The shares of some totals, in ascending order.
Tails tails_among(const std::vector<Int128>& totals, Int128 total);

// Every multiset, one by one. There are C(n + m, m), however many digits the values have.
Rows listed_rows(const std::vector<Int128>& values, size_t m);

// Multisets drawn from a fixed seed. m times any value must fit in 64 bits.
Law sampled_law(std::vector<int64_t> values, const OuterEnd& end, size_t m, size_t draws);

}  // namespace npi::total
