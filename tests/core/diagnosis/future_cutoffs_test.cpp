#include "npi/diagnosis/future_cutoffs.hpp"

#include <cmath>

#include "npi/diagnosis/future_target.hpp"
#include "npi/future/order_statistic.hpp"
#include "support.hpp"

namespace npi::test {
namespace {

// At least r future values surely, or possibly, lie above `from` and not above `to`; neither is observed.
Bounds enumerated(const Sample& data, size_t m, size_t r, double from, double to) {
  const Sample ends = interval_ends(data);
  const auto enough = [&](const std::function<bool(size_t)>& counts) {
    return share(all_orderings(data.size(), m), [&](const Indexes& intervals) {
      return static_cast<size_t>(std::count_if(intervals.begin() + 1, intervals.end(), counts)) >= r;
    });
  };
  return {enough([&](size_t j) { return from <= ends[j] && ends[j + 1] <= to; }),
          enough([&](size_t j) { return from < ends[j + 1] && ends[j] < to; })};
}

std::vector<Sample> every_best(const std::vector<Sample>& groups, const Indexes& m, const Indexes& needed,
                               Side side) {
  const Sample values = Pooled(groups, "groups").values;
  std::vector<Sample> losses(groups.size());
  for (size_t g = 0; g < groups.size(); ++g) losses[g] = target_losses(groups[g].size(), m[g], needed[g]);
  std::vector<Sample> passed(groups.size());
  for (size_t g = 0; g < groups.size(); ++g) {
    for (const double value : values)
      passed[g].push_back(
          std::count_if(groups[g].begin(), groups[g].end(), [&](double x) { return x <= value; }));
  }
  std::vector<std::pair<double, Indexes>> rules;
  double least = kInfinity;
  const auto add = [&](const Indexes& levels) {
    double loss = 0;
    for (size_t g = 0; g < groups.size(); ++g) {
      const bool is_last = g == levels.size();
      const double k =
          (is_last ? groups[g].size() : passed[g][levels[g]]) - (g == 0 ? 0 : passed[g][levels[g - 1]]);
      loss += losses[g][side == Side::upper ? k + 1 : g == 0 || is_last ? k : std::max(k - 1, 0.0)];
    }
    least = std::min(least, loss);
    if (std::isfinite(loss) && loss <= 2 * least + 1e-300) rules.emplace_back(loss, levels);
  };
  for (size_t i = 0; i + 1 < values.size(); ++i) {
    if (groups.size() == 2) add({i});
    for (size_t j = i + 1; groups.size() == 3 && j + 1 < values.size(); ++j) add({i, j});
  }
  std::vector<Sample> best;
  for (const auto& [loss, levels] : rules) {
    if (loss > least * (1 + 1e-9) + 1e-300 || best.size() > kMostListed) continue;
    best.emplace_back();
    for (const size_t level : levels) best.back().push_back(values[level]);
  }
  return best;
}

}  // namespace

TEST_CASE("a typed percentage of m is rounded up in whole numbers") {
  for (const size_t m : {1, 3, 25, 100, 700, 1000, 9'999'999, 10'000'000}) {
    for (uint64_t thousandths = 1; thousandths <= 1000; ++thousandths)
      CHECK(needed_of(m, thousandths / 1000.0) == (thousandths * m + 999) / 1000);
  }
  CHECK(needed_of(6, 5.0 / 6) == 5);
  CHECK(needed_of(10, 5e-324) == 1);
}

TEST_CASE("a target's loss agrees with the law of the future count, far into both tails") {
  Random random(65);
  for (int trial = 0; trial < 200; ++trial) {
    const size_t n = random.whole(1, trial % 20 == 0 ? 100'000 : 300);
    const size_t m = random.whole(1, 1000);
    const size_t r = random.whole(1, m);
    const size_t j = random.whole(1, n);
    const Distribution law = future_count(n, m, 0, j).law();
    const double met = law.sum(r, m + 1);
    const double expected = met < 0.5 ? -std::log(met) : -std::log1p(-law.sum(0, r));
    const double loss = target_losses(n, m, r)[j];
    CHECK((met < 1e-280 ? loss > 640 : loss == doctest::Approx(expected).epsilon(1e-10).scale(1e-280)));
  }
  // All 2,000 in one of 2,001 intervals is one of C(4000, 2000) orderings.
  CHECK(target_losses(2000, 2000, 2000)[1] == near(std::lgamma(4001) - 2 * std::lgamma(2001)));
}

TEST_CASE("the probabilities at given cut-offs equal an enumeration of the orderings") {
  Random random(66);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<Sample> groups(random.whole(2, 3));
    for (Sample& group : groups) group = random.sample(random.whole(1, 5), 6);
    const Indexes m(groups.size(), random.whole(1, 3));
    Sample targets(groups.size());
    for (double& target : targets) target = random.whole(1, 10) / 10.0;
    Sample cutoffs{random.whole(0, 5) - 1.0};
    if (groups.size() == 3) cutoffs.push_back(cutoffs[0] + random.whole(1, 4));
    const FutureCutoffs problem(Pooled(groups, "groups"), m, targets);
    const FutureClassification result = problem.at(cutoffs);
    const Sample ends = interval_ends(cutoffs);
    Bounds product{1, 1};
    for (size_t g = 0; g < groups.size(); ++g) {
      const Bounds expected =
          enumerated(groups[g], m[g], problem.needed()[g], ends[g] + 0.5, ends[g + 1] + 0.5);
      check_bounds(result.groups[g], expected);
      product = {product.lower * expected.lower, product.upper * expected.upper};
    }
    check_bounds(result.probability, product);
  }
}

TEST_CASE("the best future cut-offs are those of a search through all") {
  Random random(67);
  for (int trial = 0; trial < 500; ++trial) {
    auto groups = random.groups(trial % 4 == 0 ? 2 : 3, trial % 25 == 1 ? 120 : 14);
    const double shift = random.whole(0, 3) * (groups[0][0] + 1) / 2;
    Indexes m(groups.size());
    Sample targets(groups.size());
    for (size_t g = 0; g < groups.size(); ++g) {
      for (double& value : groups[g]) value += shift * g;
      m[g] = random.whole(1, trial % 3 == 0 ? 10'000'000 : 20);
      targets[g] = trial % 7 == 0 ? 1e-7 : random.whole(1, 10) / 10.0;
    }
    const FutureCutoffs problem(Pooled(groups, "groups"), m, targets);
    for (const Side side : {Side::lower, Side::upper}) {
      std::vector<Sample> found;
      for (const FutureClassification& rule : problem.best(side)) found.push_back(rule.cutoffs);
      CHECK(found == every_best(groups, m, problem.needed(), side));
    }
  }
}

}  // namespace npi::test
