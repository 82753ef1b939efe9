#include "npi/ordering/rank_tests.hpp"

#include <cmath>
#include <numbers>

#include "chi_squared.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// Sums over blocks of size t, as the null variances need them.
struct BlockSums {
  double pairs = 0;    // t (t - 1)
  double triples = 0;  // t (t - 1) (t - 2)

  void add(double t) {
    pairs += t * (t - 1);
    triples += t * (t - 1) * (t - 2);
  }
};

BlockSums tie_sums(const Pooled& pooled) {
  require(pooled.groups() >= 2, "groups", "A rank test needs at least two groups.");
  BlockSums ties;
  for (size_t level = 0; level < pooled.levels(); ++level)
    ties.add(pooled.starts[level + 1] - pooled.starts[level]);
  return ties;
}

}  // namespace

std::optional<KruskalWallis> kruskal_wallis(const Pooled& pooled) {
  const BlockSums ties = tie_sums(pooled);
  if (pooled.levels() == 1) return std::nullopt;
  const double n = pooled.labels.size();
  std::vector<double> centred_rank_sums(pooled.groups());
  for (size_t level = 0; level < pooled.levels(); ++level) {
    const double centred_rank = (pooled.starts[level] + pooled.starts[level + 1] - n) / 2;
    for (uint32_t i = pooled.starts[level]; i < pooled.starts[level + 1]; ++i) {
      centred_rank_sums[pooled.labels[i]] += centred_rank;
    }
  }
  double between = 0;
  for (size_t g = 0; g < pooled.groups(); ++g)
    between += centred_rank_sums[g] * centred_rank_sums[g] / pooled.sizes[g];
  const double statistic = 12 * (n - 1) * between / (n * (n * n - 1) - ties.triples - 3 * ties.pairs);
  const size_t freedom = pooled.groups() - 1;

  return KruskalWallis{statistic, freedom, chi_squared_tail(statistic, freedom)};
}

std::optional<JonckheereTerpstra> jonckheere_terpstra(const Pooled& pooled) {
  const BlockSums ties = tie_sums(pooled);
  if (pooled.levels() == 1) return std::nullopt;
  // A pair counts 1 if the lower group's value is below the other, and a half if they tie.
  std::vector<double> seen(pooled.groups());
  double twice_statistic = 0;
  for (size_t level = 0; level < pooled.levels(); ++level) {
    const auto count_pairs = [&] {
      for (uint32_t i = pooled.starts[level]; i < pooled.starts[level + 1]; ++i) {
        for (size_t g = 0; g < pooled.labels[i]; ++g) twice_statistic += seen[g];
      }
    };
    count_pairs();
    for (uint32_t i = pooled.starts[level]; i < pooled.starts[level + 1]; ++i) ++seen[pooled.labels[i]];
    count_pairs();
  }
  BlockSums groups;
  for (const size_t size : pooled.sizes) groups.add(size);
  BlockSums all;
  all.add(pooled.labels.size());
  // The tie-corrected variance of Kendall's S = 2 (statistic - mean), in factors that do not cancel.
  const double by_triples =
      all.triples == 0 ? 0
                       : (all.triples - groups.triples) * (all.triples - ties.triples) / (9 * all.triples);
  const double variance =
      by_triples + (all.pairs - groups.pairs) * (all.pairs - ties.pairs) / (2 * all.pairs);
  const double z = (twice_statistic - (all.pairs - groups.pairs) / 2) / std::sqrt(variance);
  return JonckheereTerpstra{twice_statistic / 2, z, std::erfc(z / std::numbers::sqrt2) / 2};
}

}  // namespace npi
