#include "npi/ordering/ordering.hpp"

#include <string>

#include "exhaustive.hpp"

namespace npi::test {
namespace {

Ordering solve(const std::vector<Sample>& groups, const Relations& relations, double budget = 1e9,
               double patience = kPatience) {
  return ordering(Pooled(groups, "groups"), PartialOrder(groups.size(), relations), budget, patience);
}

}  // namespace

TEST_CASE("three groups equal a search that assumes nothing of ends, ties or the order within a gap") {
  Random random(9);
  for (int trial = 0; trial < 30; ++trial) {
    const auto groups = random.groups(3, 2);
    const Relations relations = random_relations(random, 3);
    Bounds expected{1, 0};
    for_each_permutation(3, [&](const Indexes& priority) {
      const Bounds found = extremes(all_places(groups, priority), relations);
      expected = {std::min(expected.lower, found.lower), std::max(expected.upper, found.upper)};
    });
    check_bounds(solve(groups, relations).probability, expected);
  }
}

TEST_CASE(
    "the solver equals exhaustive placement, with ties and partial orders, however groups are numbered") {
  Random random(10);
  for (int trial = 0; trial < 200; ++trial) {
    const size_t count = random.whole(2, 5);
    auto groups = random.groups(count, count == 5 ? 2 : 3);
    Relations relations = random_relations(random, count);
    const Bounds expected{extremes(free_places(groups, relations, Side::lower), relations).lower,
                          extremes(free_places(groups, relations, Side::upper), relations).upper};
    const size_t shift = random.whole(0, count - 1);
    std::rotate(groups.begin(), groups.end() - shift, groups.end());
    for (Relation& pair : relations) pair = {(pair.below + shift) % count, (pair.above + shift) % count};
    const Ordering result = solve(groups, relations);
    CHECK(result.exact);
    check_bounds(result.probability, expected);
    check_bounds(solve(groups, relations, 1e9, 0).probability, expected);
    CHECK(std::stod(result.counts.upper) / std::stod(result.counts.total) == near(expected.upper));
    CHECK(result.probability.empirical == near(slow_empirical(groups, relations)));
    CHECK(result.chance == near(slow_empirical(std::vector<Sample>(count, {0}), relations)));
  }
}

TEST_CASE("negating the data and reversing the chain keeps the exact counts, past 64 bits too") {
  Random random(11);
  for (const size_t size : {30, 2000}) {
    std::vector<Sample> groups;
    for (size_t g = 0; g < 6; ++g) groups.push_back(random.sample(size, 5000 + 2000 * g));
    const Ordering rising = solve(groups, chain_of(6));
    std::reverse(groups.begin(), groups.end());
    for (Sample& group : groups) std::transform(group.begin(), group.end(), group.begin(), std::negate());
    const Ordering mirrored = solve(groups, chain_of(6));
    CHECK(rising.exact);
    CHECK(rising.counts.lower == mirrored.counts.lower);
    CHECK(rising.counts.upper == mirrored.counts.upper);
  }
}

TEST_CASE("past the budget, the ranges hold the true values and the result is not called exact") {
  Random random(12);
  int inexact = 0;
  int narrowed = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const auto groups = random.groups(6, 12);
    const Relations relations = random_relations(random, 6);
    const Estimate truth = solve(groups, relations).probability;
    const Bounds unsearched = solve(groups, relations, 0).upper_range;
    for (const double budget : {0.0, 3e3, 6e3, 1e4, 2e4, 1e5}) {
      const Ordering cut = solve(groups, relations, budget, trial % 2 == 0 ? kPatience : 0.1);
      inexact += cut.exact ? 0 : 1;
      narrowed += !cut.exact && cut.upper_range.upper < unsearched.upper ? 1 : 0;
      if (cut.exact) check_bounds(cut.probability, {truth.lower, truth.upper});
      CHECK((cut.lower_range.lower <= truth.lower && truth.lower <= cut.lower_range.upper));
      CHECK((cut.upper_range.lower <= truth.upper && truth.upper <= cut.upper_range.upper));
      check_bounds(cut.probability, {cut.lower_range.lower, cut.upper_range.upper});
    }
  }
  CHECK(inexact > 50);
  CHECK(narrowed > 20);
}

TEST_CASE("a cycle, a missing group and a thirteenth group are refused") {
  CHECK_THROWS_AS(PartialOrder(3, {{0, 1}, {1, 2}, {2, 0}}), Error);
  CHECK_THROWS_AS(PartialOrder(2, {{0, 2}}), Error);
  CHECK_THROWS_AS(PartialOrder::chain(13), Error);
}

}  // namespace npi::test
