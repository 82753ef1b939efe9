#include "npi/decimal.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

#include "decimal_units.hpp"
#include "integers.hpp"

namespace npi {
namespace {

// digits × 10^exponent
struct Decimal {
  int64_t digits;
  int exponent;
};

Decimal shortest_decimal(double value) {
  std::array<char, 32> text{};
  int decimals = 13;
  do {
    std::snprintf(text.data(), text.size(), "%.*e", ++decimals, value);
  } while (decimals < 16 && std::strtod(text.data(), nullptr) != value);
  std::string digits = text.data();
  const size_t mark = digits.find('e');
  const int exponent = std::stoi(digits.substr(mark + 1)) - decimals;
  digits.erase(mark).erase(digits.find('.'), 1);
  return {std::stoll(digits), exponent};
}

// Typed numbers are usually whole once shifted a few places, and then doubles subtract them exactly.
std::optional<double> shifted_difference(double a, double b) {
  double scale = 1;
  for (int places = 0; places <= 22; ++places, scale *= 10) {
    const double whole_a = std::nearbyint(a * scale);
    const double whole_b = std::nearbyint(b * scale);
    if (std::abs(whole_a) >= 1e15 || std::abs(whole_b) >= 1e15) break;
    if (whole_a / scale == a && whole_b / scale == b) return (whole_a - whole_b) / scale;
  }
  return std::nullopt;
}

// Up to 15 digits, doubles are in the same order as their decimals, and 10^22 is the last exact power.
std::optional<int64_t> shifted_floor(double value, int exponent) {
  if (std::abs(exponent) > 22) return std::nullopt;
  double scale = 1;
  for (int place = 0; place < std::abs(exponent); ++place) scale *= 10;
  const double whole = std::nearbyint(exponent < 0 ? value * scale : value / scale);
  if (std::abs(whole) >= 1e15) return std::nullopt;
  return static_cast<int64_t>(whole) - ((exponent < 0 ? whole / scale : whole * scale) > value ? 1 : 0);
}

}  // namespace

Int128 floor_units(double value, int exponent, int64_t times) {
  constexpr Int128 kFarthest = Int128{1'000'000'000'000'000'000} * 1'000'000'000'000'000'000 * 10;
  if (std::isinf(value)) return value < 0 ? -kFarthest : kFarthest;
  if (const auto units = times == 1 ? shifted_floor(value, exponent) : std::nullopt) return *units;
  const Decimal decimal = shortest_decimal(value);
  Int128 units = Int128{decimal.digits} * times;
  for (int place = decimal.exponent; place > exponent; --place) {
    units = std::clamp(units * 10, -kFarthest, kFarthest);
  }
  for (int place = decimal.exponent; place < exponent; ++place) units = (units < 0 ? units - 9 : units) / 10;
  return units;
}

double from_units(Int128 units, int exponent) {
  return std::strtod((BigInt{units}.str() + 'e' + std::to_string(exponent)).c_str(), nullptr);
}

double decimal_difference(double a, double b) {
  if (a == b) return 0;
  if (a == 0 || b == 0 || std::isinf(a) || std::isinf(b)) return a - b;
  if (const auto difference = shifted_difference(a, b)) return *difference;
  const Decimal x = shortest_decimal(a);
  const Decimal y = shortest_decimal(b);
  const int exponent = std::min(x.exponent, y.exponent);
  const auto aligned = [&](const Decimal& d) { return d.digits * pow(BigInt{10}, d.exponent - exponent); };
  const std::string exact = (aligned(x) - aligned(y)).str() + 'e' + std::to_string(exponent);
  return std::strtod(exact.c_str(), nullptr);
}

}  // namespace npi
