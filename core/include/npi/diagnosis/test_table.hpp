#pragma once

#include "npi/diagnosis/intervals.hpp"
#include "npi/types.hpp"

namespace npi {

// The 2 × 2 table of a yes/no test. A success is a correct result.
struct TestTable {
  Tally negatives;  // true negatives, false positives
  Tally positives;  // true positives, false negatives
};

// Above the cut-off is positive. Throws if a group is empty or holds NaN.
TestTable table_at(const Sample& negative, const Sample& positive, double cutoff);

// Throws, naming the argument of the group at fault, unless both groups have people.
void check_table(const TestTable& table, const char* negatives, const char* positives);

}  // namespace npi
