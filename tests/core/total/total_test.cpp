#include "npi/total/total.hpp"

#include <cmath>

#include "npi/beta_binomial.hpp"
#include "support.hpp"

using namespace npi;
using namespace npi::test;

namespace {

constexpr TotalBudget kTabled{.listed = 0};
constexpr TotalBudget kListed{.exact_work = -1};
constexpr TotalBudget kSampled{.exact_work = -1, .listed = 0, .rounded_work = -1};

// Whole numbers, whose sums need no care.
struct Study {
  Sample data;
  TotalQuestion question;
};

Study draw_study(Random& random, size_t levels) {
  Study study{random.sample(random.whole(1, 7), levels), {random.whole(1, 5)}};
  auto& [data, question] = study;
  const double shift = random.whole(0, levels);
  for (double& value : data) value -= shift;
  if (random.whole(0, 2) > 0) question.least = -shift - random.whole(0, 3);
  if (random.whole(0, 2) > 0) question.most = levels - shift + random.whole(0, 30);
  question.measured_from = *std::min_element(data.begin(), data.end());
  question.measured_to = *std::max_element(data.begin(), data.end());
  for (double& value : data) {
    if (random.whole(0, 9) == 0) value = random.whole(0, 1) == 0 ? -kInfinity : kInfinity;
  }
  for (int i = 0; i < 6; ++i) {
    question.totals.push_back(random.whole(0, 2 * levels * question.m) / 2.0 - shift * question.m);
  }
  question.levels = {0.2, 0.5, 0.9};
  return study;
}

// The least and the greatest total of each ordering.
std::vector<Bounds> every_total(const Study& study) {
  const TotalQuestion& question = study.question;
  Sample left{question.least};
  Sample right{question.most};
  for (const double value : study.data) {
    left.push_back(std::isfinite(value) ? value
                   : value < 0          ? question.least
                                        : question.measured_to.value_or(0));
    right.push_back(std::isfinite(value) ? value
                    : value < 0          ? question.measured_from.value_or(0)
                                         : question.most);
  }
  std::sort(left.begin(), left.end());
  std::sort(right.begin(), right.end());
  std::vector<Bounds> totals;
  for (const Indexes& ordering : all_orderings(study.data.size(), question.m)) {
    Bounds& total = totals.emplace_back();
    for (size_t r = 1; r <= question.m; ++r) {
      total.lower += left[ordering[r]];
      total.upper += right[ordering[r]];
    }
  }
  return totals;
}

// That the total is from `from` to `to`.
Bounds enumerated(const std::vector<Bounds>& totals, double from, double to) {
  Bounds counts;
  for (const auto [least, greatest] : totals) {
    counts.lower += least >= from && greatest <= to ? 1 : 0;
    counts.upper += greatest >= from && least <= to ? 1 : 0;
  }
  return {counts.lower / totals.size(), counts.upper / totals.size()};
}

// Calls check(computed, enumerated) for each event, and checks that no range falls short by more than
// `slack`.
template <class Check>
void compare_totals(const Study& study, const FutureTotal& found, double slack, Check check) {
  const std::vector<Bounds> totals = every_total(study);
  for (size_t i = 0; i < found.at.size(); ++i) {
    const double t = study.question.totals[i];
    check(found.at[i].at_most, enumerated(totals, -kInfinity, t));
    check(found.at[i].below, enumerated(totals, -kInfinity, t - 0.25));
    check(found.at[i].at_least, enumerated(totals, t, kInfinity));
    check(found.at[i].above, enumerated(totals, t + 0.25, kInfinity));
  }
  for (size_t i = 0; i < found.ranges.size(); ++i) {
    const auto [from, to, at_least, at_most] = found.ranges[i];
    const double level = study.question.levels[i] - slack;
    CHECK(enumerated(totals, from, to).lower >= level);
    CHECK(enumerated(totals, at_least, kInfinity).lower >= level);
    CHECK(enumerated(totals, -kInfinity, at_most).lower >= level);
  }
}

}  // namespace

TEST_CASE("the table and the list of totals match enumeration, with ties, limits and infinite values") {
  Random random(29);
  for (int trial = 0; trial < 200; ++trial) {
    const Study study = draw_study(random, trial % 2 == 0 ? 3 : 40);
    for (const TotalBudget& budget : {kTabled, kListed}) {
      const FutureTotal found = future_total(study.data, study.question, budget);
      CHECK((!found.rounding && found.sampled == 0));
      compare_totals(study, found, kSlack, check_bounds<Bounds>);
    }
  }
}

TEST_CASE("no end of a range of totals can move inward") {
  Random random(30);
  for (int trial = 0; trial < 100; ++trial) {
    const Study study = draw_study(random, 20);
    const std::vector<Bounds> totals = every_total(study);
    const TotalRange range = future_total(study.data, study.question).ranges[1];
    CHECK(enumerated(totals, std::max(range.from + 1, -1e9), kInfinity).lower < 0.75);
    CHECK(enumerated(totals, -kInfinity, std::min(range.to - 1, 1e9)).lower < 0.75);
    CHECK(enumerated(totals, std::max(range.at_least + 1, -1e9), kInfinity).lower < 0.5);
    CHECK(enumerated(totals, -kInfinity, std::min(range.at_most - 1, 1e9)).lower < 0.5);
  }
}

TEST_CASE("rounded totals are never narrower than the truth, nor wider than they say") {
  Random random(31);
  int widened = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const Study study = draw_study(random, 5000);
    const FutureTotal found = future_total(
        study.data, study.question, {.exact_work = -1, .listed = 0, .rounded_work = 2000, .widening = 2});
    if (!found.rounding) continue;
    const double widening = found.rounding->widening;
    compare_totals(study, found, kSlack, [&](const Bounds& got, const Bounds& exact) {
      for (const double excess : {exact.lower - got.lower, got.upper - exact.upper}) {
        CHECK(excess >= -kSlack);
        CHECK(excess <= widening + kSlack);
        widened += excess > kSlack ? 1 : 0;
      }
    });
  }
  CHECK(widened > 500);
}

TEST_CASE("sampled totals are within four standard errors of enumeration") {
  Random random(32);
  for (int trial = 0; trial < 8; ++trial) {
    const Study study = draw_study(random, 40);
    const FutureTotal found = future_total(study.data, study.question, kSampled);
    REQUIRE(found.sampled > 0);
    const double error = 2 / std::sqrt(found.sampled);
    compare_totals(study, found, error, [&](const Bounds& got, const Bounds& exact) {
      CHECK(std::abs(got.lower - exact.lower) <= error);
      CHECK(std::abs(got.upper - exact.upper) <= error);
    });
  }
}

TEST_CASE("a total of zeros and ones is beta-binomial, in far tails too, where counts would overflow") {
  Sample data(2000, 0);
  std::fill_n(data.begin(), 700, 1);
  const TotalQuestion question{.m = 400, .totals = {3, 140, 390}, .least = 0, .most = 1};
  const FutureTotal found = future_total(data, question);
  const Distribution fewest = BetaBinomial{400, 700, 1301}.law();
  const Distribution most = BetaBinomial{400, 701, 1300}.law();
  for (size_t i = 0; i < question.totals.size(); ++i) {
    const auto end = static_cast<size_t>(question.totals[i]) + 1;
    CHECK(found.at[i].at_most.lower / most.sum(0, end) == near(1));
    CHECK(found.at[i].above.lower / fewest.sum(end, 401) == near(1));
  }
}
