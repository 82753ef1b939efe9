#include "npi/roc/roc_table.hpp"

#include <numeric>
#include <utility>

#include "npi/error.hpp"

namespace npi {
namespace {

Counts counts_from_each_category_up(Counts counts, const char* argument) {
  checked_total(counts, argument);
  counts.reserve(counts.size() + 1);
  counts.push_back(0);
  std::partial_sum(counts.rbegin(), counts.rend(), counts.rbegin());
  return counts;
}

}  // namespace

RocTable::RocTable(Counts negative, Counts positive)
    : false_positives_(counts_from_each_category_up(std::move(negative), "negative")),
      true_positives_(counts_from_each_category_up(std::move(positive), "positive")) {
  require(false_positives_.size() == true_positives_.size(), "positive",
          "Both groups need one count for each category.");
}

RocTable::RocTable(const Pooled& pooled)
    : false_positives_(pooled.levels() + 1), true_positives_(pooled.levels() + 1) {
  require(pooled.groups() == 2, "groups", "Give two groups.");
  const auto total = static_cast<uint32_t>(pooled.labels.size());
  uint32_t positives = 0;
  for (size_t k = pooled.levels(); k-- > 0;) {
    for (uint32_t i = pooled.starts[k]; i < pooled.starts[k + 1]; ++i) positives += pooled.labels[i];
    true_positives_[k] = positives;
    false_positives_[k] = total - pooled.starts[k] - positives;
  }
}

}  // namespace npi
