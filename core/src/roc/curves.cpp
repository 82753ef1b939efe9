#include "npi/roc/curves.hpp"

#include "npi/error.hpp"

namespace npi {
namespace {

enum class Join { across_then_up, straight, up_then_across };

Polyline trace(const RocTable& table, const std::vector<size_t>& cutoffs, double Estimate::*fpf,
               double Estimate::*tpf, Join join) {
  Polyline line{{0}, {0}};
  const auto add = [&](double x, double y) {
    if (x == line.fpf.back() && y == line.tpf.back()) return;
    line.fpf.push_back(x);
    line.tpf.push_back(y);
  };
  for (const size_t k : cutoffs) {
    const double x = table.fpf(k).*fpf;
    const double y = table.tpf(k).*tpf;
    if (join == Join::across_then_up) add(x, line.tpf.back());
    if (join == Join::up_then_across) add(line.fpf.back(), y);
    add(x, y);
  }
  return line;
}

// Descending cut-offs, leaving out those within `step` of the last one kept.
std::vector<size_t> visible_cutoffs(const RocTable& table, double step) {
  const auto travelled = [&](size_t k) { return table.fpf(k).empirical + table.tpf(k).empirical; };
  std::vector<size_t> cutoffs;
  double kept = 0;
  for (size_t k = table.categories() - 1; k > 0; --k) {
    const bool outermost = k == table.categories() - 1 || k == 1;
    if (!outermost && travelled(k - 1) - kept <= step) continue;
    cutoffs.push_back(k);
    kept = travelled(k);
  }
  cutoffs.push_back(0);
  return cutoffs;
}

}  // namespace

RocAreas roc_areas(const RocTable& table) {
  double strict = 0;
  double weak = 0;
  for (size_t k = 0; k < table.categories(); ++k) {
    const double here = table.false_positives(k) - table.false_positives(k + 1);
    strict += here * table.true_positives(k + 1);
    weak += here * table.true_positives(k);
  }
  const double n0 = table.negatives();
  const double n1 = table.positives();
  const double tuples = (n0 + 1) * (n1 + 1);
  const Bounds npi = ordered(strict / tuples, (weak + n0 + n1 + 1) / tuples);
  const Bounds empirical = ordered(strict / (n0 * n1), weak / (n0 * n1));
  return {{npi.lower, npi.upper, std::min(1.0, (strict + weak) / (2 * n0 * n1))}, empirical};
}

Estimate partial_areas(const RocTable& table, double max_fpf) {
  require(max_fpf >= 0 && max_fpf <= 1, "maxFpf", "The false positive fraction must be between 0 and 1.");
  if (max_fpf == 1) return roc_areas(table).npi;
  const auto width = [&](double from, double to) { return std::max(0.0, std::min(to, max_fpf) - from); };
  Estimate area;
  for (size_t k = table.categories(); k > 0 && table.fpf(k).lower < max_fpf; --k) {
    const Estimate left = table.fpf(k);
    const Estimate right = table.fpf(k - 1);
    const Estimate low = table.tpf(k);
    const Estimate high = table.tpf(k - 1);
    area.lower += width(left.upper, right.upper) * low.lower;
    area.upper += width(left.lower, right.lower) * high.upper;
    if (const double run = width(left.empirical, right.empirical); run > 0) {
      const double slope = (high.empirical - low.empirical) / (right.empirical - left.empirical);
      area.empirical += run * (low.empirical + slope * run / 2);
    }
  }
  return area;
}

std::optional<double> standardised_partial_area(double area, double max_fpf) {
  if (max_fpf == 0) return std::nullopt;
  const double chance_height = max_fpf / 2;
  return std::min(1.0, (1 + (area / max_fpf - chance_height) / (1 - chance_height)) / 2);
}

RocCurves roc_curves(const RocTable& table, size_t resolution) {
  require(resolution >= 1, "resolution", "The resolution must be at least 1.");
  const std::vector<size_t> cutoffs = visible_cutoffs(table, 1.0 / resolution);
  const auto empirical = [&](Join join) {
    return trace(table, cutoffs, &Estimate::empirical, &Estimate::empirical, join);
  };
  return {trace(table, cutoffs, &Estimate::upper, &Estimate::lower, Join::across_then_up),
          empirical(Join::across_then_up), empirical(Join::straight), empirical(Join::up_then_across),
          trace(table, cutoffs, &Estimate::lower, &Estimate::upper, Join::up_then_across)};
}

}  // namespace npi
