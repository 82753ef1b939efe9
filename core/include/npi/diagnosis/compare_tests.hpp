#pragma once

#include "npi/diagnosis/test_table.hpp"

// Two independent tests, compared by their weighted numbers of correct results on future patients:
// Alabdulhadi, Coolen and Coolen-Maturi (2019).
namespace npi {

struct FuturePatients {
  size_t count;
  size_t weight;  // of each correct result
};

struct TestComparison {
  Bounds first_better;
  Bounds first_at_least;
  Bounds second_better;
  Bounds second_at_least;
};

// O(count²) for any weights. Throws if a table has an empty group, a weight is 0, or both counts are.
TestComparison compare_tests(const TestTable& first, const TestTable& second, FuturePatients negatives,
                             FuturePatients positives);

}  // namespace npi
