#include "npi/diagnosis/combination.hpp"

#include <cmath>

#include "npi/diagnosis/best_mixture.hpp"
#include "npi/ordering/bounds.hpp"
#include "support.hpp"

namespace npi::test {
namespace {

using Groups = std::vector<Sample>;

// Higher groups tend to be higher by `shift`.
Groups marker(Random& random, const Indexes& sizes, size_t levels, double shift) {
  Groups groups(sizes.size());
  for (size_t g = 0; g < sizes.size(); ++g) {
    groups[g] = random.sample(sizes[g], levels);
    for (double& value : groups[g]) value += std::round(shift * levels * g);
  }
  return groups;
}

Sample joined(const Groups& groups) {
  Sample all;
  for (const Sample& group : groups) all.insert(all.end(), group.begin(), group.end());
  return all;
}

Groups weighted(double a, Groups u, double b, const Groups& v) {
  for (size_t g = 0; g < u.size(); ++g) {
    for (size_t i = 0; i < u[g].size(); ++i) u[g][i] = a * u[g][i] + b * v[g][i];
  }
  return u;
}

// From the ordering kernel, which shares nothing with the search.
double count_of(const Groups& groups) {
  double count = ordering_bounds(Pooled(groups, "groups")).algorithm_a.lower;
  for (const Sample& group : groups) count *= group.size() + 1;
  return std::round(count);
}

double pairs_in_order(const Groups& groups) {
  Sample low = groups[0];
  std::sort(low.begin(), low.end());
  double count = 0;
  for (const double y : groups[1]) count += std::lower_bound(low.begin(), low.end(), y) - low.begin();
  return count;
}

// Counts every cell from scratch.
Cell best_cell(const Groups& u, const Groups& v, Cell best) {
  Sample points{0, 1};
  for_each_tuple({u.size(), u.size()}, [&](const Indexes& g) {
    if (g[0] >= g[1]) return;
    for_each_tuple({u[g[0]].size(), u[g[1]].size()}, [&](const Indexes& i) {
      const double d = u[g[0]][i[0]] - u[g[1]][i[1]];
      const double e = v[g[0]][i[0]] - v[g[1]][i[1]];
      if (d * e < 0) points.push_back(d / (d - e));
    });
  });
  std::sort(points.begin(), points.end());
  for (size_t i = 1; i < points.size(); ++i) {
    const double w = (points[i - 1] + points[i]) / 2;
    const double width = points[i] - points[i - 1];
    if (width < 1e-9) continue;
    const Groups scores = weighted(1 - w, u, w, v);
    const double count = u.size() == 2 ? pairs_in_order(scores) : count_of(scores);
    if (count > best.count || (count == best.count && width > best.width + 1e-9)) best = {count, w, width};
  }
  return best;
}

void check_mixture(Random& random, const Indexes& sizes, size_t levels) {
  const Groups u = marker(random, sizes, levels, random.whole(0, 3) / 8.0);
  const Groups v = marker(random, sizes, levels, random.whole(0, 3) / 8.0);
  const Cell start{random.whole(0, 1) == 0 ? -1 : count_of(u)};
  const Cell expected = best_cell(u, v, start);
  Cell best = start;
  CHECK(improve_by_mixture(joined(u), joined(v), sizes, best) == (expected.count > start.count));
  CHECK(best.count == expected.count);
  CHECK(best.middle == expected.middle);
}

}  // namespace

TEST_CASE("the best mixture is that of a count of every cell") {
  Random random(68);
  for (int trial = 0; trial < 160; ++trial) {
    Indexes sizes(2 + trial % 2);
    for (size_t& size : sizes) size = random.whole(1, trial % 20 == 1 ? 20 : 7);
    check_mixture(random, sizes, trial % 3 == 0 ? 4 : 100'000);
  }
}

TEST_CASE("dropping the swaps far from the best cell changes nothing") {
  Random random(69);
  for (const size_t levels : {5, 5, 5, 9, 9, 9, 17, 17, 17, 40, 40, 100'000})
    check_mixture(random, {levels > 40 ? 110U : 170U, levels > 40 ? 110U : 150U}, levels);
}

TEST_CASE("no whole weights beat the combination of two markers, whose scores give its probability") {
  Random random(70);
  for (int trial = 0; trial < 40; ++trial) {
    Indexes sizes(2 + trial % 2);
    for (size_t& size : sizes) size = random.whole(trial % 5 == 0 ? 2 : 1, 6);
    sizes[0] = trial % 5 == 0 ? 6 : 1;  // one row leaves out the cross-validation
    const bool any_sign = trial % 4 < 2;
    std::vector markers{marker(random, sizes, 3, 0), marker(random, sizes, 3, 0)};
    for (Groups& groups : markers) groups[0][0] = groups[1][0] == 0 ? 1 : 0;
    // With differences of 2 at most, these weights meet every cell.
    double most = 0;
    for (int a = any_sign ? -3 : 0; a <= 3; ++a) {
      for (int b = any_sign ? -3 : 0; b <= 3; ++b)
        most = std::max(most, count_of(weighted(a, markers[0], b, markers[1])));
    }
    const Combination result = combine_markers(markers, any_sign);
    CHECK(result.exact);
    CHECK(count_of(result.scores) == most);
    CHECK(result.probability.lower ==
          near(ordering_bounds(Pooled(result.scores, "groups")).algorithm_a.lower));
    CHECK(std::abs(result.weights[0]) + std::abs(result.weights[1]) == near(1));
    const Sample sums =
        joined(weighted(result.coefficients[0], markers[0], result.coefficients[1], markers[1]));
    const Sample scores = joined(result.scores);
    for (size_t i = 0; i < sums.size(); ++i) CHECK(scores[i] == near(sums[i]));
  }
}

TEST_CASE(
    "the order of the rows, and the markers' units and origins, do not change a combination of ratings") {
  Random random(71);
  for (int trial = 0; trial < 12; ++trial) {
    const Indexes sizes(2 + trial % 2, 8);
    std::vector<Groups> markers(2 + trial % 3);
    for (Groups& groups : markers) groups = marker(random, sizes, 3, 0.3);
    const Combination plain = combine_markers(markers, false);
    for (size_t k = 0; k < markers.size(); ++k) {
      for (Sample& group : markers[k]) {
        std::reverse(group.begin(), group.end());
        for (double& value : group) value = k == 0 ? 0x1p52 + value : (value + 7) / 10;
      }
    }
    const Combination changed = combine_markers(markers, false);
    check_bounds(changed.probability, {plain.probability.lower, plain.probability.upper});
    CHECK(changed.cross_validated.value_or(-1) == near(plain.cross_validated.value_or(-2)));
    for (size_t k = 0; k < markers.size(); ++k) CHECK(changed.weights[k] == near(plain.weights[k]));
  }
}

}  // namespace npi::test
