#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "lifetimes/covariance.hpp"
#include "npi/lifetimes/timeline.hpp"

namespace npi {

// Cox's partial likelihood of a log hazard β for each of some groups, with Efron's rule for ties. A unit
// weighs exp β. A time with d failures that weigh D, and survivors that weigh S, adds to the logarithm
//   Σ β over the failures - Σ log(S + D l / d) over l = 1 … d.
class PartialLikelihood {
 public:
  // Of the `members` alone, which are numbered from 0 here, on the times up to `stop`.
  PartialLikelihood(const Timeline& timeline, const std::vector<size_t>& members, double stop);

  [[nodiscard]] size_t groups() const { return failures_.size(); }
  [[nodiscard]] double logarithm(const std::vector<double>& beta) const;

  struct Derivatives {
    std::vector<double> score;
    Covariance information;
  };
  [[nodiscard]] Derivatives derivatives(const std::vector<double>& beta) const;

 private:
  struct Units {
    uint32_t group;
    uint32_t count;
  };
  // A failure time. Its failures start at one index of `units_`, and those censored before the next such
  // time start at the other.
  struct Moment {
    uint32_t failing;
    uint32_t censored;
    uint32_t tied;  // d
  };
  struct Weights {
    double surviving;
    double failing;
  };

  [[nodiscard]] size_t moments() const { return moments_.size() - 1; }
  [[nodiscard]] std::span<const Units> failing(size_t moment) const;
  [[nodiscard]] std::span<const Units> censored(size_t moment) const;
  [[nodiscard]] std::vector<Weights> weights_by_moment(const std::vector<double>& weight) const;

  Counts failures_;
  Counts sizes_;  // at risk at the first failure
  std::vector<Units> units_;
  std::vector<Moment> moments_;  // and one more, where `units_` ends
};

}  // namespace npi
