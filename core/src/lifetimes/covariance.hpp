#pragma once

#include <cstddef>
#include <vector>

namespace npi {

using Matrix = std::vector<std::vector<double>>;

// The covariance V of the groups' numbers of failures. Their total is fixed, so each row adds up to 0, and V
// is inverted without one group. Groups with no variance are left out too. O(groups³).
class Covariance {
 public:
  // `shared[g][h] + shared[h][g]` is minus the covariance of two groups. The diagonal is not read.
  explicit Covariance(const Matrix& shared);

  [[nodiscard]] std::size_t rank() const { return kept_.size(); }

  // u'V⁻¹u, for a u that adds up to 0.
  [[nodiscard]] double quadratic_form(const std::vector<double>& u) const;

  // The x with Vx = u that is 0 for the groups left out.
  [[nodiscard]] std::vector<double> solve(const std::vector<double>& u) const;

 private:
  // L⁻¹u over the groups that are kept.
  [[nodiscard]] std::vector<double> whitened(const std::vector<double>& u) const;

  std::vector<std::size_t> kept_;
  Matrix factor_;  // Cholesky's L, with V = LL'
};

}  // namespace npi
