#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace npi {

// The upper tail, by the finite series of Abramowitz and Stegun (1964), 26.4.4 and 26.4.5. Boost.Math's
// gamma_q would bring the stream library into the page.
inline double chi_squared_tail(double statistic, std::size_t freedom) {
  if (statistic <= 0) return 1;
  const double half = statistic / 2;
  double tail = freedom % 2 == 0 ? 0 : std::erfc(std::sqrt(half));
  for (std::size_t twice_power = freedom % 2; twice_power < freedom; twice_power += 2) {
    const double power = twice_power / 2.0;
    tail += std::exp(power * std::log(half) - half - std::lgamma(power + 1));
  }
  return std::min(1.0, tail);
}

}  // namespace npi
