#pragma once

#include <functional>
#include <vector>

#include "npi/reproducibility/decision.hpp"

namespace npi {

struct SuccessCount {
  size_t trials;
  size_t successes;
};

// A test whose statistic is a number of successes. All its bounds are attained.
struct CountTest {
  SuccessCount observed;
  // The result, had so many successes been observed.
  std::function<Reproducibility(size_t)> given;

  [[nodiscard]] Reproducibility result() const { return given(observed.successes); }

  // The results for other counts, ascending: all of up to `most_in_full` trials, and beyond that enough for
  // straight lines between them to draw the probability. Those on both sides of a critical value are there.
  [[nodiscard]] std::vector<Reproducibility> curve(size_t most_in_full = 500) const;
};

// These throw if there are no trials, or more successes than trials.
CountTest binomial_test(const SuccessCount& observed, double proportion, const Rule& rule);

// T is y's successes. The critical values in a result are those for x's observed count.
CountTest fisher_test(const SuccessCount& x, const SuccessCount& y, const Rule& rule);

// T counts the positive values, of which none may be zero.
CountTest sign_test(const Sample& values, const Rule& rule);

// Its two-sided p-value alone, in O(√trials). It is 1 without trials.
double sign_test_p(const SuccessCount& positive);

}  // namespace npi
