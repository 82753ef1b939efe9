#pragma once

#include "convert.hpp"
#include "npi/lifetimes/timeline.hpp"

namespace npi::js {

// The arguments `failures` and `censored`.
Lifetimes lifetimes_of(const Arguments& args);

// The arguments `groups` and `stop`.
Timeline timeline_of(const Arguments& args);
double stop_of(const Arguments& args);

}  // namespace npi::js
