#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <optional>

#include "window.hpp"

namespace npi::scanner {

// Appends the digits here to `number`, which wraps around past 19 of them, and gives their end.
inline Place read_digits(Place at, uint64_t& number) {
  // Four at a time, as the bytes of one word: each is a digit if neither it nor it plus 6 leaves 0x30 to
  // 0x3f.
  for (uint32_t four = 0;; at += 4) {
    std::memcpy(&four, at, sizeof four);
    if (((four & 0xf0f0f0f0) | ((four + 0x06060606) & 0xf0f0f0f0) >> 4) != 0x33333333) break;
    const uint32_t pairs = ((four & 0x0f0f0f0f) * (10 << 8 | 1)) >> 8 & 0x00ff00ff;
    number = 10'000 * number + ((pairs * (100 << 16 | 1)) >> 16);
  }
  for (; static_cast<unsigned>(*at - '0') < 10; ++at) number = 10 * number + (*at - '0');
  return at;
}

inline bool fits_19_digits(Place first, Place last) {
  if (last - first <= 19) return true;
  while (first < last && *first <= '0') ++first;
  return std::count_if(first, last, [](uint8_t byte) { return byte >= '0'; }) <= 19;
}

// The powers of ten that a double holds exactly.
inline constexpr auto kPowers = [] {
  std::array<double, 23> powers{1};
  for (size_t n = 1; n < powers.size(); ++n) powers[n] = 10 * powers[n - 1];
  return powers;
}();

// Exactly a · b − product, where product is a · b rounded (Dekker 1971).
inline double product_error(double a, double b, double product) {
  const auto high_half = [](double whole) {
    const double split = 134'217'729 * whole;
    return split - (split - whole);
  };
  const double high_a = high_half(a);
  const double high_b = high_half(b);
  return high_a * high_b - product + high_a * (b - high_b) + (a - high_a) * high_b +
         (a - high_a) * (b - high_b);
}

// The double nearest to digits · 10^power, where that is quick to tell. `digits` is below 10¹⁹.
inline std::optional<double> nearest_double(uint64_t digits, int power) {
  if (std::abs(power) > 22) return std::nullopt;
  const double scale = kPowers[std::abs(power)];
  if (digits < uint64_t{1} << 53) {
    // Both operands are exact, so the one operation rounds correctly (Clinger 1990).
    const auto exact = static_cast<double>(static_cast<int64_t>(digits));
    return power < 0 ? exact / scale : exact * scale;
  }
  if (power > 0) return std::nullopt;
  // The digits are exactly head + tail, and the remainder of the division is exact too. So the correction is
  // right to 2⁻⁵² of itself, which settles the rounding unless the number lies all but halfway.
  const auto head = static_cast<double>(digits);
  const auto tail = static_cast<double>(static_cast<int64_t>(digits - static_cast<uint64_t>(head)));
  const double quotient = head / scale;
  const double product = quotient * scale;
  const double correction = (head - product - product_error(quotient, scale, product) + tail) / scale;
  const double value = quotient + correction * (1 + 1e-12);
  return value == quotient + correction * (1 - 1e-12) ? std::optional(value) : std::nullopt;
}

}  // namespace npi::scanner
