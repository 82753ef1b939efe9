#pragma once

#include "integers.hpp"

// Numbers as whole multiples of 10^exponent, each taken as the shortest decimal that reads back as it.
namespace npi {

// Of times × value, for `times` up to 10^18. The result is held within ±10^37.
Int128 floor_units(double value, int exponent, int64_t times = 1);

inline Int128 ceil_units(double value, int exponent, int64_t times = 1) {
  return -floor_units(-value, exponent, times);
}

// The nearest double.
double from_units(Int128 units, int exponent);

}  // namespace npi
