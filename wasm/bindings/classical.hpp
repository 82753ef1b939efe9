#pragma once

#include <cmath>

#include "convert.hpp"
#include "npi/diagnosis/intervals.hpp"

namespace npi::js {

// null stands for a division by 0.
inline val quotient(double value) { return std::isfinite(value) ? val(value) : val::null(); }

inline val interval(const Interval& figure) {
  return object({{"estimate", quotient(figure.estimate)},
                 {"from", quotient(figure.from)},
                 {"to", quotient(figure.to)}});
}

inline val interval(const RatioInterval& ratio) {
  return object({{"corrected", ratio.corrected}}, interval(static_cast<const Interval&>(ratio)));
}

inline Confidence confidence_of(const Arguments& args) { return Confidence(args.number("level", 0.95)); }

}  // namespace npi::js
