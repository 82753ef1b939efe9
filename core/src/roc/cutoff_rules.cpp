#include "npi/roc/cutoff_rules.hpp"

#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

#include "npi/error.hpp"

namespace npi {
namespace {

// Over the cut-offs 0 to K. score(k) is a std::optional, empty where the cut-off is not allowed.
template <class Score, class Less = std::less<>>
std::vector<size_t> maximisers(const RocTable& table, Score score, Less less = {}) {
  std::vector<size_t> best;
  typename decltype(score(0))::value_type top{};
  for (size_t k = 0; k <= table.categories(); ++k) {
    const auto value = score(k);
    if (!value) continue;
    if (best.empty() || less(top, *value)) {
      best.clear();
      top = *value;
    }
    if (!less(*value, top)) best.push_back(k);
  }
  return best;
}

// `whole` turns a count into a type in which the products are exact.
template <class Whole>
std::vector<size_t> youden_maximisers(const RocTable& table, Measure measure, Whole whole) {
  const double next = measure == Measure::empirical ? 0 : 1;
  const auto negatives = whole(table.negatives() + next);
  const auto positives = whole(table.positives() + next);
  return maximisers(table, [&](size_t k) {
    const auto index =
        whole(table.true_positives(k)) * negatives - whole(table.false_positives(k)) * positives;
    return table.is_end(k) ? std::nullopt : std::optional(index);
  });
}

using Rate = Estimate (RocTable::*)(size_t) const;

std::vector<size_t> best_with(const RocTable& table, Rate required, double least, Rate other,
                              const char* argument) {
  require(least >= 0 && least <= 1, argument, "The required rate must be between 0 and 1.");
  return maximisers(table, [&](size_t k) {
    const std::pair rates{(table.*other)(k).lower, (table.*required)(k).lower};
    return rates.second >= least ? std::optional(rates) : std::nullopt;
  });
}

}  // namespace

std::vector<size_t> best_by_youden(const RocTable& table, Measure measure) {
  if ((table.negatives() + 1) * (table.positives() + 1) < 0x1p53)
    return youden_maximisers(table, measure, [](double count) { return count; });
  return youden_maximisers(table, measure,
                           [](double count) { return __int128{static_cast<int64_t>(count)}; });
}

std::vector<size_t> best_by_cost(const RocTable& table, double cost_ratio, double prevalence) {
  require(cost_ratio > 0 && std::isfinite(cost_ratio), "costRatio", "The cost ratio must be above 0.");
  require(prevalence > 0 && prevalence < 1, "prevalence", "The prevalence must be above 0 and below 1.");
  return maximisers(
      table,
      [&](size_t k) {
        return std::optional(cost_ratio * prevalence * table.tpf(k).lower +
                             (1 - prevalence) * table.specificity(k).lower);
      },
      [](double a, double b) { return a < b * (1 - 1e-14); });
}

std::vector<size_t> best_with_sensitivity(const RocTable& table, double least) {
  return best_with(table, &RocTable::tpf, least, &RocTable::specificity, "minSensitivity");
}

std::vector<size_t> best_with_specificity(const RocTable& table, double least) {
  return best_with(table, &RocTable::specificity, least, &RocTable::tpf, "minSpecificity");
}

}  // namespace npi
