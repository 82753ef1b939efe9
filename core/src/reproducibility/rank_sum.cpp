#include <numeric>

#include "npi/error.hpp"
#include "reproducibility/ranked_samples.hpp"

namespace npi {
namespace {

// The future values of the pool's first group go to the lower ends of their intervals, and come first at a
// tie. Those of the second go to the upper ends.
WalkCells cells_of(const Pooled& pooled, uint16_t y_label) {
  uint32_t next_x = 0;
  uint32_t next_y = pooled.sizes[1 - y_label] + 1;
  WalkCells cells;
  const auto add = [&](uint16_t label) {
    cells.push_back(label == y_label ? WalkCell{next_y++, true} : WalkCell{next_x++, false});
  };
  add(0);
  for (const uint16_t label : pooled.labels) add(label);
  add(1);
  return cells;
}

}  // namespace

RankSum::RankSum(const Sample& x, const Sample& y) {
  check_sample(x, "x");
  const Pooled pooled({x, y}, "y");
  const auto m = static_cast<int64_t>(y.size());
  sizes = pooled.sizes;
  most = m * static_cast<int64_t>(x.size());
  tied = pooled.has_ties_between_groups();
  scores = scores_of(pooled);
  const uint64_t of_y = std::inner_product(scores.begin(), scores.end(), pooled.labels.begin(), uint64_t{0});
  twice_observed = static_cast<int64_t>(of_y) - m * (m + 1);
  lowest = cells_of(Pooled({y, x}, "y"), 0);
  highest = cells_of(pooled, 1);
}

Distribution RankSum::null_law(const Scores& ranks) const {
  const size_t chosen = std::min(sizes[0], sizes[1]);
  const size_t others = ranks.size() - chosen;
  Scores least(ranks.size() + 1);
  std::partial_sum(ranks.begin(), ranks.end(), least.begin() + 1);
  // ways[k][e]: choices of k of the ranks so far, whose sum exceeds the least possible by e.
  std::vector<std::vector<double>> ways(chosen + 1);
  const auto width = [&](size_t k, size_t among) { return least[among] - least[among - k] - least[k] + 1; };
  for (size_t k = 0; k <= chosen; ++k) ways[k].resize(width(k, k + others));
  ways[0][0] = 1;
  for (size_t i = 0; i < ranks.size(); ++i) {
    for (size_t k = std::min(i + 1, chosen); k-- > 0 && i - k <= others;)
      add_run(&ways[k + 1][ranks[i] - ranks[k]], ways[k].data(), width(k, i));
  }
  Distribution law{least[chosen] - chosen * (chosen + 1), std::move(ways[chosen])};
  if (chosen == sizes[1]) return law;
  // That is the law of the pairs with x > y.
  std::reverse(law.mass.begin(), law.mass.end());
  law.first = 2 * most + 1 - law.end();
  return law;
}

double RankSum::null_variance(const Scores& ranks) const {
  const double total = ranks.size();
  double squares = 0;
  for (const size_t rank : ranks) squares += (rank - total - 1) * (rank - total - 1) / 4;
  return most * squares / (total * (total - 1));
}

// The state is (a, b): so many future values of x and of y are placed. An x is below all y still to come.
WalkEnds RankSum::walk(const WalkCells& cells, int64_t low, int64_t high) const {
  const auto n = static_cast<int64_t>(sizes[0]);
  const auto m = static_cast<int64_t>(sizes[1]);
  std::vector<WalkState> states;
  for (int64_t a = 0; a <= n; ++a) {
    for (int64_t b = 0; b <= m; ++b) states.push_back({a * (m - b), a * m, (n - a) * (m - b)});
  }
  std::vector<WalkMove> moves;
  for (const WalkCell& cell : cells) moves.push_back({cell.counts, !cell.counts});
  return walk_lattice(states, m + 1, moves, low, high);
}

int64_t RankSum::statistic_in(const WalkCells& cells, const std::vector<uint32_t>& held) const {
  int64_t pairs = 0;
  int64_t x_below = 0;
  for (const WalkCell& cell : cells) {
    const int64_t of_y = int64_t{held[cell.interval]} * static_cast<int>(cell.counts);
    pairs += of_y * x_below;
    x_below += held[cell.interval] - of_y;
  }
  return pairs;
}

}  // namespace npi
