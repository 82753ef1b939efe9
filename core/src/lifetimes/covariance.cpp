#include "lifetimes/covariance.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace npi {
namespace {

// `value` less the products of all of `start` with the first entries of `row`.
double less_products(double value, const std::vector<double>& start, const std::vector<double>& row) {
  return value - std::inner_product(start.begin(), start.end(), row.begin(), 0.0);
}

}  // namespace

Covariance::Covariance(const Matrix& shared) {
  const size_t groups = shared.size();
  std::vector<double> variance(groups);
  for (size_t g = 0; g < groups; ++g) {
    for (size_t h = 0; h < groups; ++h) variance[g] += h == g ? 0 : shared[g][h] + shared[h][g];
    if (variance[g] > 0) kept_.push_back(g);
  }
  // Any one group follows from the others. Without the largest, the rest are furthest from dependent.
  std::erase(kept_, std::max_element(variance.begin(), variance.end()) - variance.begin());
  for (const size_t g : kept_) {
    std::vector<double> row;
    for (size_t j = 0; kept_[j] != g; ++j) {
      const double entry = -shared[g][kept_[j]] - shared[kept_[j]][g];
      row.push_back(less_products(entry, row, factor_[j]) / factor_[j][j]);
    }
    row.push_back(std::sqrt(less_products(variance[g], row, row)));
    factor_.push_back(std::move(row));
  }
}

std::vector<double> Covariance::whitened(const std::vector<double>& u) const {
  std::vector<double> y;
  y.reserve(rank());
  for (size_t i = 0; i < rank(); ++i) y.push_back(less_products(u[kept_[i]], y, factor_[i]) / factor_[i][i]);
  return y;
}

double Covariance::quadratic_form(const std::vector<double>& u) const {
  const std::vector<double> y = whitened(u);
  return std::inner_product(y.begin(), y.end(), y.begin(), 0.0);
}

std::vector<double> Covariance::solve(const std::vector<double>& u) const {
  std::vector<double> y = whitened(u);
  std::vector<double> x(u.size());
  for (size_t i = rank(); i-- > 0;) {
    const double value = x[kept_[i]] = y[i] / factor_[i][i];
    for (size_t j = 0; j < i; ++j) y[j] -= value * factor_[i][j];
  }
  return x;
}

}  // namespace npi
