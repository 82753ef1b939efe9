#include "npi/lifetimes/log_rank.hpp"

#include <cmath>
#include <numeric>

#include "chi_squared.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

using Matrix = std::vector<std::vector<double>>;

// u'V⁻¹u for a positive definite V, of which the lower triangle is given. It becomes its Cholesky factor.
double quadratic_form(Matrix v, std::vector<double> u) {
  const auto less_products = [](double value, const std::vector<double>& a, const std::vector<double>& b,
                                size_t count) {
    return value - std::inner_product(a.data(), a.data() + count, b.data(), 0.0);
  };
  for (size_t i = 0; i < u.size(); ++i) {
    for (size_t j = 0; j < i; ++j) v[i][j] = less_products(v[i][j], v[i], v[j], j) / v[j][j];
    v[i][i] = std::sqrt(less_products(v[i][i], v[i], v[i], i));
    u[i] = less_products(u[i], v[i], u, i) / v[i][i];
  }
  return std::inner_product(u.begin(), u.end(), u.begin(), 0.0);
}

// `shared[g][h] + shared[h][g]` is minus the covariance of two groups' failures.
void add_test(LogRank& result, const Matrix& shared) {
  const size_t groups = shared.size();
  std::vector<double> variance(groups);
  std::vector<size_t> kept;
  for (size_t g = 0; g < groups; ++g) {
    for (size_t h = 0; h < groups; ++h) variance[g] += h == g ? 0 : shared[g][h] + shared[h][g];
    if (variance[g] > 0) kept.push_back(g);
  }
  if (kept.empty()) return;
  // Any one group follows from the others. Without the largest, the rest are furthest from dependent.
  std::erase(kept, std::max_element(variance.begin(), variance.end()) - variance.begin());
  Matrix v;
  std::vector<double> u;
  for (const size_t g : kept) {
    u.push_back(result.observed[g] - result.expected[g]);
    std::vector<double>& row = v.emplace_back();
    for (size_t j = 0; kept[j] != g; ++j) row.push_back(-shared[g][kept[j]] - shared[kept[j]][g]);
    row.push_back(variance[g]);
  }
  result.statistic = quadratic_form(std::move(v), std::move(u));
  result.freedom = kept.size();
  result.p = chi_squared_tail(result.statistic, result.freedom);
}

}  // namespace

// A unit's expected failures are the hazard summed while it was at risk. Likewise, two units of different
// groups add to their groups' covariance until the first of them leaves.
LogRank log_rank(const Timeline& timeline, double stop) {
  timeline.check_comparable();
  const size_t groups = timeline.groups();
  limit_groups(groups, 1000, "The log-rank test takes");
  LogRank result{0, 0, std::nullopt, Counts(groups), std::vector<double>(groups)};
  Matrix shared(groups, std::vector<double>(groups));
  Counts at_risk = timeline.sizes();
  double r = timeline.units();
  double hazard = 0;
  double per_pair = 0;
  const auto leave = [&](size_t g, double units) {
    result.expected[g] += units * hazard;
    for (size_t h = 0; h < groups; ++h) shared[g][h] += units * per_pair * at_risk[h];
    at_risk[g] -= units;
    r -= units;
  };
  timeline.scan(stop, [&](double /*time*/, std::span<const Exit> exits, const Exit& total) {
    const double d = total.failures;
    hazard += d / r;
    if (r > 1) per_pair += d * (r - d) / ((r - 1) * r * r);
    for (const Exit& exit : exits) {
      result.observed[exit.group] += exit.failures;
      leave(exit.group, exit.failures + exit.censored);
    }
  });
  for (size_t g = 0; g < groups; ++g) leave(g, at_risk[g]);
  add_test(result, shared);
  return result;
}

}  // namespace npi
