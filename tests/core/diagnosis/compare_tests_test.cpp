#include "npi/diagnosis/compare_tests.hpp"

#include "support.hpp"

namespace npi::test {
namespace {

// For each ordering of the data and m future results, how many of those fall in the first `intervals`.
Indexes correct_results(Tally tally, size_t m, bool favoured) {
  const double intervals = tally.successes + (favoured ? 1 : 0);
  Indexes counts;
  for (const Indexes& ordering : all_orderings(tally.trials(), m)) {
    counts.push_back(
        std::count_if(ordering.begin() + 1, ordering.end(), [&](size_t j) { return j < intervals; }));
  }
  return counts;
}

Indexes totals(const TestTable& table, FuturePatients negatives, FuturePatients positives, bool favoured) {
  Indexes all;
  for (const size_t a : correct_results(table.negatives, negatives.count, favoured)) {
    for (const size_t b : correct_results(table.positives, positives.count, favoured))
      all.push_back(a * negatives.weight + b * positives.weight);
  }
  return all;
}

}  // namespace

TEST_CASE("two tests compare as in an enumeration of the orderings of all four groups") {
  Random random(64);
  const auto tally = [&] {
    const Counts counts = random.sample(2, 2);
    return random.whole(0, 1) == 0 ? Tally{counts[0] + 1, counts[1]} : Tally{counts[0], counts[1] + 1};
  };
  for (int trial = 0; trial < 200; ++trial) {
    const TestTable first{tally(), tally()};
    const TestTable second{tally(), tally()};
    const FuturePatients negatives{random.whole(0, 3), random.whole(1, 4)};
    const FuturePatients positives{random.whole(negatives.count == 0 ? 1 : 0, 3), random.whole(1, 4)};
    const auto ahead_by = [&](size_t margin, const TestTable& winner, const TestTable& loser) {
      const auto chance = [&](bool favoured) {
        const Indexes won = totals(winner, negatives, positives, favoured);
        const Indexes lost = totals(loser, negatives, positives, !favoured);
        double count = 0;
        for (const size_t a : won)
          count += std::count_if(lost.begin(), lost.end(), [&](size_t b) { return a >= b + margin; });
        return count / won.size() / lost.size();
      };
      return Bounds{chance(false), chance(true)};
    };
    const TestComparison result = compare_tests(first, second, negatives, positives);
    check_bounds(result.first_better, ahead_by(1, first, second));
    check_bounds(result.first_at_least, ahead_by(0, first, second));
    check_bounds(result.second_better, ahead_by(1, second, first));
    check_bounds(result.second_at_least, ahead_by(0, second, first));
  }
}

}  // namespace npi::test
