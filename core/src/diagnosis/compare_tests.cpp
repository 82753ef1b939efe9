#include "npi/diagnosis/compare_tests.hpp"

#include <cstdint>

#include "npi/beta_binomial.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// Of n + 1 intervals, s surely give a correct result, and one more may.
Distribution correct_results(Tally tally, size_t m, bool favoured) {
  const double intervals = tally.successes + (favoured ? 1 : 0);
  return BetaBinomial{m, intervals, tally.trials() + 1 - intervals}.law();
}

// The law of m + the first test's correct results - the second's.
Distribution lead(Tally first, Tally second, size_t m, bool first_favoured) {
  const Distribution added = correct_results(first, m, first_favoured);
  const Distribution taken = correct_results(second, m, !first_favoured);
  Distribution law{m + added.first - (taken.end() - 1),
                   std::vector<double>(added.mass.size() + taken.mass.size() - 1)};
  double* shifted = law.mass.data();
  for (size_t j = taken.mass.size(); j-- > 0; ++shifted) {
    const double mass = taken.mass[j];
    for (size_t i = 0; i < added.mass.size(); ++i) shifted[i] += mass * added.mass[i];
  }
  return law;
}

struct Outcomes {
  double behind = 0;
  double level = 0;
  double ahead = 0;
};

// How the first test's total stands to the second's.
Outcomes outcomes(const TestTable& first, const TestTable& second, FuturePatients negatives,
                  FuturePatients positives, bool first_favoured) {
  const Distribution outer = lead(first.negatives, second.negatives, negatives.count, first_favoured);
  const Distribution inner = lead(first.positives, second.positives, positives.count, first_favoured);
  const size_t size = 2 * positives.count + 1;
  const std::vector<double> at_most = inner.at_most(size);
  const std::vector<double> at_least = inner.at_least(size + 1);
  const auto points = [](FuturePatients group, size_t index) {
    return (static_cast<int64_t>(index) - static_cast<int64_t>(group.count)) *
           static_cast<int64_t>(group.weight);
  };
  Outcomes sum;
  size_t j = size;  // the first with which the first test is not behind
  for (size_t i = outer.first; i < outer.end(); ++i) {
    while (j > 0 && points(negatives, i) + points(positives, j - 1) >= 0) --j;
    const bool is_level = j < size && points(negatives, i) + points(positives, j) == 0;
    if (j > 0) sum.behind += outer.at(i) * at_most[j - 1];
    if (is_level) sum.level += outer.at(i) * inner.at(j);
    sum.ahead += outer.at(i) * at_least[is_level ? j + 1 : j];
  }
  return sum;
}

}  // namespace

TestComparison compare_tests(const TestTable& first, const TestTable& second, FuturePatients negatives,
                             FuturePatients positives) {
  for (const TestTable& table : {first, second}) check_table(table, "tests", "tests");
  require(negatives.count + positives.count >= 1, "m", "There must be at least one future patient.");
  require(negatives.weight >= 1 && positives.weight >= 1, "weights", "Each weight must be 1 or more.");
  const Outcomes worst = outcomes(first, second, negatives, positives, false);
  const Outcomes best = outcomes(first, second, negatives, positives, true);
  return {ordered(worst.ahead, best.ahead), ordered(worst.ahead + worst.level, best.ahead + best.level),
          ordered(best.behind, worst.behind), ordered(best.behind + best.level, worst.behind + worst.level)};
}

}  // namespace npi
