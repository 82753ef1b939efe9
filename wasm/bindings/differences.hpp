#pragma once

#include "convert.hpp"
#include "npi/ranks/rank_bounds.hpp"

namespace npi::js {

// values - minus - centre
inline Sample differences_in(const Arguments& args) {
  Sample values = args.numbers("values");
  if (args.has("minus")) values = paired_differences(values, args.numbers("minus"));
  return paired_differences(values, Sample(values.size(), args.number("centre", 0)));
}

}  // namespace npi::js
