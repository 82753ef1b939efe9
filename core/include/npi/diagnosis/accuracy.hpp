#pragma once

#include <optional>

#include "npi/diagnosis/test_table.hpp"

// The accuracy of a yes/no test: Coolen-Maturi, Coolen-Schrijner and Coolen (2012). The range of a figure
// that is made of sensitivity and specificity runs from its value at both lower to that at both upper
// probabilities. A division by 0 is left as infinity, or as NaN for 0 / 0.
namespace npi {

struct AccuracyRate {
  Estimate npi;
  Interval classical;
};

struct AccuracyRatio {
  Estimate npi;
  RatioInterval classical;
};

struct TestAccuracy {
  AccuracyRate sensitivity;
  AccuracyRate specificity;
  AccuracyRate ppv;
  AccuracyRate npv;
  AccuracyRate accuracy;
  AccuracyRatio positive_likelihood_ratio;
  AccuracyRatio negative_likelihood_ratio;
  AccuracyRatio odds_ratio;
};

// With a prevalence, the predictive values and the accuracy hold for it, and not for the table's own mix.
// Throws if a group is empty, or the prevalence is not strictly between 0 and 1.
TestAccuracy test_accuracy(const TestTable& table, std::optional<double> prevalence,
                           const Confidence& confidence);

}  // namespace npi
