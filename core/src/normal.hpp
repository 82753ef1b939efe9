#pragma once

namespace npi {

// The standard normal quantile for a two-sided 95% interval.
inline constexpr double kNormal975 = 1.959963984540054;

}  // namespace npi
