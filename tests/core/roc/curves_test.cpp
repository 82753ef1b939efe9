#include "npi/roc/curves.hpp"

#include "npi/pooled.hpp"
#include "support.hpp"

namespace npi::test {
namespace {

RocTable table_of(const std::vector<Sample>& groups) { return RocTable(Pooled(groups, "groups")); }

double height(const Polyline& line, double x) {
  const size_t i = std::upper_bound(line.fpf.begin(), line.fpf.end(), x) - line.fpf.begin();
  return line.tpf[i - 1] +
         (line.tpf[i] - line.tpf[i - 1]) * (x - line.fpf[i - 1]) / (line.fpf[i] - line.fpf[i - 1]);
}

double area(const Polyline& line, double until) {
  double sum = 0;
  for (size_t i = 1; i < line.fpf.size(); ++i) {
    const double width = std::min(line.fpf[i], until) - line.fpf[i - 1];
    if (width > 0) sum += width * height(line, line.fpf[i - 1] + width / 2);
  }
  return sum;
}

}  // namespace

TEST_CASE("the areas equal the literal double sums, and nest as in (4.22)") {
  Random random(3);
  for (int trial = 0; trial < 300; ++trial) {
    const auto groups = random.groups(2, 12);
    const Sample x = interval_ends(groups[0]);
    const Sample y = interval_ends(groups[1]);
    Bounds npi;
    for_each_tuple({x.size() - 1, y.size() - 1}, [&](const Indexes& at) {
      const double weight = 1.0 / (x.size() - 1) / (y.size() - 1);
      npi.lower += x[at[0] + 1] < y[at[1]] ? weight : 0;
      npi.upper += x[at[0]] <= y[at[1] + 1] ? weight : 0;
    });
    Bounds empirical;
    for_each_tuple(sizes_of(groups), [&](const Indexes& at) {
      const double weight = 1.0 / groups[0].size() / groups[1].size();
      empirical.lower += groups[0][at[0]] < groups[1][at[1]] ? weight : 0;
      empirical.upper += groups[0][at[0]] <= groups[1][at[1]] ? weight : 0;
    });
    const RocAreas areas = roc_areas(table_of(groups));
    check_bounds(areas.npi, npi);
    check_bounds(areas.empirical, empirical);
    const Sample nested{areas.npi.lower, areas.empirical.lower, areas.npi.empirical, areas.empirical.upper,
                        areas.npi.upper};
    CHECK(std::is_sorted(nested.begin(), nested.end()));
  }
}

TEST_CASE("the curves nest, and integrate to the whole and the partial areas") {
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    const RocTable table = table_of(random.groups(2, 12));
    const RocCurves curves = roc_curves(table, 1'000'000);
    const double x = (random.whole(0, 1008) + 0.4321) / 1009;
    const Sample nested{height(curves.lower, x), height(curves.empirical_lower, x),
                        height(curves.empirical, x), height(curves.empirical_upper, x),
                        height(curves.upper, x)};
    CHECK(std::is_sorted(nested.begin(), nested.end()));
    for (const double until : {x, 1.0}) {
      const Estimate partial = partial_areas(table, until);
      check_bounds(partial, {area(curves.lower, until), area(curves.upper, until)});
      CHECK(partial.empirical == near(area(curves.empirical, until)));
    }
    check_bounds(roc_areas(table).empirical,
                 {area(curves.empirical_lower, 1), area(curves.empirical_upper, 1)});
  }
}

TEST_CASE("the standardised partial area is 1 for a perfect test and a half for chance, at any width") {
  for (const double until : {1e-200, 0.1, 0.75, 1.0}) {
    const auto standardised = [&](const RocTable& table) {
      return standardised_partial_area(partial_areas(table, until).empirical, until).value_or(-1);
    };
    CHECK(standardised({{3, 0}, {0, 4}}) == near(1));
    CHECK(standardised({{2, 4}, {1, 2}}) == near(0.5));
    CHECK(standardised({{0, 3}, {4, 0}}) == near((1 - until) / (2 - until)));
  }
  CHECK(!standardised_partial_area(0, 0));
}

TEST_CASE("thinning moves the lower curve down and the upper one up, by little") {
  Random random(5);
  const RocTable table = table_of({random.sample(3000, 100'000), random.sample(2000, 150'000)});
  const RocCurves full = roc_curves(table, 1'000'000);
  const RocCurves thin = roc_curves(table, 100);
  CHECK(thin.lower.fpf.size() < 500);
  for (int i = 0; i < 1000; ++i) {
    const double x = (i + 0.37) / 1000;
    CHECK(height(thin.lower, x) <= height(full.lower, x));
    CHECK(height(thin.upper, x) >= height(full.upper, x));
  }
  CHECK(area(full.lower, 1) - area(thin.lower, 1) < 0.01);
}

}  // namespace npi::test
