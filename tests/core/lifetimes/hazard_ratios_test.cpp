#include "npi/lifetimes/hazard_ratios.hpp"

#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "lifetimes/masses.hpp"

namespace npi::test {
namespace {

using Longs = std::vector<long double>;

// Gauss-Jordan, for a positive definite matrix.
std::vector<Longs> inverted(std::vector<Longs> a) {
  for (size_t p = 0; p < a.size(); ++p) {
    const long double pivot = std::exchange(a[p][p], 1);
    for (long double& entry : a[p]) entry /= pivot;
    for (size_t i = 0; i < a.size(); ++i) {
      if (i == p) continue;
      const long double factor = std::exchange(a[i][p], 0);
      for (size_t j = 0; j < a.size(); ++j) a[i][j] -= factor * a[p][j];
    }
  }
  return a;
}

// Efron's denominators: in each, how many units of every group count.
std::vector<Longs> efron_rows(const std::vector<Lifetimes>& groups) {
  std::map<double, size_t> tied;
  for (const Lifetimes& group : groups) {
    for (const double time : group.failures) ++tied[time];
  }
  std::vector<Longs> rows;
  for (const auto& [time, d] : tied) {
    for (size_t l = 0; l < d; ++l) {
      Longs& row = rows.emplace_back(groups.size());
      for (size_t g = 0; g < groups.size(); ++g) {
        for (const double other : groups[g].censored) row[g] += other >= time ? 1 : 0;
        for (const double other : groups[g].failures) {
          if (other >= time) row[g] += other == time ? 1 - 1.0L * l / d : 1;
        }
      }
    }
  }
  return rows;
}

struct RidgeFit {
  Longs beta;
  std::vector<Longs> covariance;
};

// All groups are fitted, with a penalty ridge × β² / 2 that keeps each finite. As the ridge
// vanishes, a finite ratio settles, and the variance of any other grows without bound.
RidgeFit ridge_fit(const std::vector<Lifetimes>& groups, size_t reference, long double ridge) {
  const size_t k = groups.size();
  const std::vector<Longs> rows = efron_rows(groups);
  RidgeFit fit{Longs(k), {}};
  for (long double longest = 1; longest > 1e-7;) {
    Longs score(k);
    Longs weight(k);
    std::vector<Longs> information(k, Longs(k));
    for (size_t g = 0; g < k; ++g) {
      score[g] = groups[g].failures.size() - ridge * fit.beta[g];
      weight[g] = std::exp(fit.beta[g]);
      information[g][g] = g == reference ? 1e30 : ridge;
    }
    for (const Longs& row : rows) {
      const long double total = std::inner_product(row.begin(), row.end(), weight.begin(), 0.0L);
      for (size_t g = 0; g < k; ++g) {
        const long double share = row[g] * weight[g] / total;
        score[g] -= share;
        information[g][g] += share;
        for (size_t h = 0; h < k; ++h) information[g][h] -= share * row[h] * weight[h] / total;
      }
    }
    fit.covariance = inverted(information);
    Longs step;
    for (const Longs& row : fit.covariance)
      step.push_back(std::inner_product(row.begin(), row.end(), score.begin(), 0.0L));
    longest = 0;
    for (const long double each : step) longest = std::max(longest, std::abs(each));
    for (size_t g = 0; g < k; ++g) fit.beta[g] += step[g] / std::max(longest, 1.0L);
  }
  return fit;
}

// reach[g][h]: a chain of failures, each with the next group at risk, leads from g to h.
std::vector<std::vector<bool>> chains_of(const std::vector<Lifetimes>& groups) {
  const size_t k = groups.size();
  std::vector reach(k, std::vector<bool>(k));
  for (size_t g = 0; g < k; ++g) {
    for (size_t h = 0; h < k; ++h) {
      for (const double failure : groups[g].failures) {
        for (const Sample& times : {groups[h].failures, groups[h].censored})
          reach[g][h] =
              reach[g][h] || std::any_of(times.begin(), times.end(), [&](double t) { return t >= failure; });
      }
    }
  }
  for_each_tuple({k, k, k}, [&](const Indexes& i) {
    if (reach[i[0]][i[2]] && reach[i[2]][i[1]]) reach[i[0]][i[1]] = true;
  });
  return reach;
}

HazardRatios ratios_of(const std::vector<Lifetimes>& groups, size_t reference = 0, double stop = kNoStop) {
  return hazard_ratios(Timeline(groups, "groups"), reference, stop, Confidence(0.95));
}

doctest::Approx roughly(long double value) { return doctest::Approx(value).epsilon(1e-5); }

// Each group overlaps only with its neighbours, and outlasts all but one failure of the group before.
std::vector<Lifetimes> staggered(size_t count, size_t units) {
  std::vector<Lifetimes> groups(count);
  for (size_t g = 0; g < count; ++g) {
    for (size_t i = 1; i < units; ++i) groups[g].failures.push_back(g + 1.0 * i / units);
    groups[g].failures.push_back(g + 1 + 1.5 / units);
  }
  return groups;
}

}  // namespace

TEST_CASE("hazard ratios are the limits of a penalised fit of all groups, and absent where that runs away") {
  Random random(66);
  std::set<std::optional<Divergence>> seen;
  size_t beside_divergent = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<Lifetimes> groups = random_lifetimes(random, random.whole(2, 5), trial % 2 == 0 ? 3 : 9);
    const size_t reference = random.whole(0, groups.size() - 1);
    const double stop = trial % 5 == 0 ? random.whole(0, 4) : kNoStop;
    const HazardRatios fast = ratios_of(groups, reference, stop);
    for (Lifetimes& group : groups) group = stopped(group, stop);
    const RidgeFit slow = ridge_fit(groups, reference, 1e-10);
    const auto reach = chains_of(groups);
    CHECK(!fast.ratios[reference]);
    CHECK(!fast.divergences[reference]);
    for (size_t g = 0; g < groups.size(); ++g) {
      if (g == reference) continue;
      const long double error = std::sqrt(slow.covariance[g][g]);
      const std::optional<Divergence> divergence = fast.divergences[g];
      seen.insert(divergence);
      CHECK(fast.ratios[g].has_value() == (error < 100));
      CHECK(divergence.has_value() == (error >= 100));
      CHECK((divergence == Divergence::zero) == (reach[reference][g] && !reach[g][reference]));
      CHECK((divergence == Divergence::infinite) == (reach[g][reference] && !reach[reference][g]));
      if (const auto& ratio = fast.ratios[g]) {
        CHECK(std::log(ratio->estimate) == roughly(slow.beta[g]));
        CHECK(std::log(ratio->from) == roughly(slow.beta[g] - 1.959963985 * error));
        CHECK(std::log(ratio->to) == roughly(slow.beta[g] + 1.959963985 * error));
        beside_divergent += std::any_of(fast.divergences.begin(), fast.divergences.end(),
                                        [](auto each) { return each.has_value(); })
                                ? 1
                                : 0;
      }
    }
  }
  CHECK(seen.size() == 4);
  CHECK(beside_divergent > 50);
}

TEST_CASE("hundreds of groups with the same tied times have a hazard ratio of 1") {
  const HazardRatios found = ratios_of(std::vector<Lifetimes>(200, {{1, 1, 2, 3}, {2, 3}}));
  for (size_t g = 1; g < 200; ++g) {
    const auto [estimate, from, to] = found.ratios[g].value_or(npi::Interval{});
    CHECK(estimate == near(1));
    // Each group's four failures give its log hazard a variance of 1/4.
    CHECK(std::log(to) == roughly(1.959963985 * std::sqrt(0.5)));
  }
}

TEST_CASE("huge hazard ratios are found while they are finite, and refused past the range of a double") {
  const std::vector<Lifetimes> groups = staggered(12, 30);
  const long double beta = ridge_fit(groups, 0, 1e-12).beta.back();
  CHECK(beta < -30);
  CHECK(std::log(ratios_of(groups).ratios.back().value_or(npi::Interval{}).estimate) == roughly(beta));
  CHECK_THROWS_AS(ratios_of(staggered(130, 40)), Error);
}

}  // namespace npi::test
