#pragma once

#include "npi/diagnosis/intervals.hpp"

namespace npi {

// Fisher's exact test, two-sided: the probability, given the margins, of the tables that are no more likely
// than this one. O(√trials) time and no memory.
double fisher_p(Tally first, Tally second);

}  // namespace npi
