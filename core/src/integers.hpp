#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdint>
#include <vector>

#include "npi/error.hpp"

namespace npi {

using BigInt =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Int256 = boost::multiprecision::int256_t;
using Int128 = __int128;

inline double to_double(double value) { return value; }
inline double to_double(int64_t value) { return static_cast<double>(value); }
inline double to_double(const Int256& value) { return value.convert_to<double>(); }
inline double to_double(Int128 value) {
  // The built-in conversion is a slow library call in WebAssembly, and most values are small.
  const auto narrow = static_cast<int64_t>(value);
  return narrow == value ? static_cast<double>(narrow) : static_cast<double>(value);
}

// part / whole for 0 <= part <= whole, correctly rounded, so that 1/20 equals a typed 0.05.
inline double ratio(const BigInt& part, const BigInt& whole) {
  if (part == 0) return 0;
  const unsigned shift = 62 + msb(whole) - msb(part);
  BigInt quotient;
  BigInt remainder;
  divide_qr(part << shift, whole, quotient, remainder);
  const uint64_t digits = quotient.convert_to<uint64_t>() | (remainder == 0 ? 0 : 1);
  return std::ldexp(static_cast<double>(digits), -static_cast<int>(shift));
}

// The number of ways to take one of the n + 1 intervals from each group.
inline BigInt interval_tuples(const std::vector<size_t>& sizes) {
  BigInt total = 1;
  for (const size_t n : sizes) total *= n + 1;
  return total;
}

// For each group, the product of the other groups' n + 1, or of their n for an empirical value. This brings
// its share to the common denominator.
template <class Int>
std::vector<Int> weights(const std::vector<size_t>& sizes, Measure measure) {
  std::vector<Int> result(sizes.size(), 1);
  for (size_t g = 0; g < sizes.size(); ++g) {
    for (size_t h = 0; h < sizes.size(); ++h) {
      if (h != g) result[g] *= sizes[h] + (measure == Measure::empirical ? 0 : 1);
    }
  }
  return result;
}

// Calls work(zero), where zero has the fastest signed integer type that can hold `largest`.
template <class Work>
auto with_integer_for(const BigInt& largest, Work work) {
  if (msb(largest) < 62) return work(int64_t{0});
  if (msb(largest) < 126) return work(Int128{0});
  require(msb(largest) < 255, "groups", "The product of the group sizes must stay below 2^255.", "limit");
  return work(Int256{0});
}

}  // namespace npi
