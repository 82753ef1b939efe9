#include "diagnosis/ranking.hpp"

namespace npi {

void sort_ranked(std::span<Ranked> rows) { std::sort(rows.begin(), rows.end()); }

std::vector<Ranked> ranking(const Sample& keys) {
  std::vector<Ranked> ranked(keys.size());
  for (uint32_t row = 0; row < ranked.size(); ++row) ranked[row] = {keys[row], row};
  sort_ranked(ranked);
  return ranked;
}

// Each stretch that ends at a value of the second group adds its least (first group below) × (third group
// above). With two groups, the value itself adds the first group below it.
double lower_count(const std::vector<Ranked>& ranked, const std::vector<size_t>& sizes) {
  const bool has_third = sizes.size() == 3;
  double below = 0;
  double above = has_third ? sizes[2] : 0;
  double least = 0;
  double count = 0;
  for (const Ranked& entry : ranked) {
    if (entry.row < sizes[0]) {
      ++below;
    } else if (entry.row < sizes[0] + sizes[1]) {
      count += has_third ? least : below;
      least = below * above;
    } else {
      least = std::min(least, below * --above);
    }
  }
  return count;
}

}  // namespace npi
