#pragma once

#include <vector>

#include "npi/lifetimes/timeline.hpp"
#include "npi/next.hpp"

// How many of the next m units have failed at a time, or earlier, for all observed units together.
// Each call throws like check_times, if m is 0, or if the units times m pass two billion.
namespace npi {

CountLaws failure_count(const Timeline& timeline, size_t m, double by);

// For each level, the range of counts at each time, in one scan. Also throws unless the times ascend, or like
// CountLaws::range.
std::vector<std::vector<CountRange>> failure_count_ranges(const Timeline& timeline, size_t m,
                                                          const Sample& times,
                                                          const std::vector<double>& levels);

}  // namespace npi
