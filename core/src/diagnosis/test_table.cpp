#include "npi/diagnosis/test_table.hpp"

#include "npi/error.hpp"

namespace npi {
namespace {

Tally above(const Sample& sample, double cutoff, const char* argument) {
  check_sample(sample, argument);
  const double count = std::count_if(sample.begin(), sample.end(), [=](double x) { return x > cutoff; });
  return {count, sample.size() - count};
}

}  // namespace

TestTable table_at(const Sample& negative, const Sample& positive, double cutoff) {
  return {above(negative, cutoff, "negative").reversed(), above(positive, cutoff, "positive")};
}

void check_table(const TestTable& table, const char* negatives, const char* positives) {
  require(table.negatives.trials() > 0, negatives,
          "Nobody is without the condition. Give at least one true negative or false positive.", "empty");
  require(table.positives.trials() > 0, positives,
          "Nobody has the condition. Give at least one true positive or false negative.", "empty");
}

}  // namespace npi
