#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

#include "npi/beta_binomial.hpp"
#include "npi/reproducibility/decision.hpp"

namespace npi {

// Both tails of a law at any whole number, in O(1). Each is summed from its own end, and scaled to end at 1.
class TailSums {
 public:
  explicit TailSums(const Distribution& law)
      : first_(static_cast<int64_t>(law.first)), up_to_(law.mass.size() + 1), from_(law.mass.size() + 1) {
    std::partial_sum(law.mass.begin(), law.mass.end(), up_to_.begin() + 1);
    std::partial_sum(law.mass.rbegin(), law.mass.rend(), from_.rbegin() + 1);
  }

  [[nodiscard]] double at_most(int64_t t) const { return up_to_[place(t + 1)] / up_to_.back(); }
  [[nodiscard]] double at_least(int64_t t) const { return from_[place(t)] / from_.front(); }
  [[nodiscard]] TailAreas areas(int64_t t) const { return {at_most(t), at_least(t)}; }

 private:
  [[nodiscard]] size_t place(int64_t t) const {
    return std::clamp<int64_t>(t - first_, 0, static_cast<int64_t>(from_.size()) - 1);
  }

  int64_t first_;
  std::vector<double> up_to_;
  std::vector<double> from_;
};

}  // namespace npi
