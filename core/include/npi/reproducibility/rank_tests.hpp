#pragma once

#include <vector>

#include "npi/reproducibility/decision.hpp"

namespace npi {

// Whether every ordering is counted or some are drawn. By default, the sizes decide.
enum class Counting { by_size, sampled };

// P(L >= t) and P(H >= t), for some t in ascending order. The repeat's critical values are among them.
struct StatisticBand {
  std::vector<double> at;
  std::vector<double> lower;
  std::vector<double> upper;
  Critical critical;
  size_t sampled = 0;  // as in Reproducibility
};

// Where orderings are drawn, the p-value and the critical values come from the normal approximation.

// T counts the pairs with y > x, a tie as a half. Throws if a sample is empty or holds NaN.
Reproducibility rank_sum_test(const Sample& x, const Sample& y, const Rule& rule,
                              Counting counting = Counting::by_size);
StatisticBand rank_sum_band(const Sample& x, const Sample& y, const Rule& rule,
                            Counting counting = Counting::by_size);

// T sums the ranks by size of the positive values. None may be zero.
Reproducibility signed_rank_test(const Sample& values, const Rule& rule,
                                 Counting counting = Counting::by_size);
StatisticBand signed_rank_band(const Sample& values, const Rule& rule, Counting counting = Counting::by_size);

}  // namespace npi
