#include <cmath>
#include <numeric>

#include "reproducibility/ranked_samples.hpp"

namespace npi {
namespace {

int64_t triangle(int64_t n) { return n * (n + 1) / 2; }

// By descending size. Future values go up or down to the ends of their intervals, and that side wins a tie.
WalkCells cells_of(const Sample& ascending, bool upward) {
  Sample ends = ascending;
  ends.insert(upward ? ends.end() : ends.begin(), upward ? HUGE_VAL : -HUGE_VAL);
  WalkCells cells;
  for (uint32_t first = 0, end = ends.size(); first < end;) {
    const double excess = ends[end - 1] == -ends[first] ? 0 : ends[end - 1] + ends[first];
    const bool positive = excess == 0 ? upward : excess > 0;
    cells.push_back({positive ? --end : first++, positive});
  }
  return cells;
}

}  // namespace

SignedRank::SignedRank(const Sample& values) {
  const Sample ascending = sorted(values, "values");
  Sample magnitudes = values;
  for (double& value : magnitudes) value = std::abs(value);
  const Pooled pooled({magnitudes}, "values");
  sizes = pooled.sizes;
  most = triangle(values.size());
  scores = scores_of(pooled);
  for (const double value : values) {
    tied = tied || std::binary_search(ascending.begin(), ascending.end(), -value);
    const auto level = std::lower_bound(pooled.values.begin(), pooled.values.end(), value);
    if (value > 0) twice_observed += scores[pooled.starts[level - pooled.values.begin()]];
  }
  lowest = cells_of(ascending, false);
  highest = cells_of(ascending, true);
}

Distribution SignedRank::null_law(const Scores& ranks) const {
  std::vector<double> ways{1};
  for (const size_t rank : ranks) {
    const std::vector<double> without = ways;
    ways.resize(without.size() + rank);
    add_run(&ways[rank], without.data(), without.size());
  }
  return {0, std::move(ways)};
}

double SignedRank::null_variance(const Scores& ranks) const {
  return std::accumulate(ranks.begin(), ranks.end(), 0.0,
                         [](double sum, double rank) { return sum + rank * rank / 16; });
}

// The state is k, the number of future values placed. The next has the rank n - k.
WalkEnds SignedRank::walk(const WalkCells& cells, int64_t low, int64_t high) const {
  const auto n = static_cast<int64_t>(sizes[0]);
  std::vector<WalkState> states;
  for (int64_t k = 0; k <= n; ++k) states.push_back({0, most - triangle(n - k), triangle(n - k)});
  std::vector<WalkMove> moves;
  for (const WalkCell& cell : cells) moves.push_back({false, cell.counts});
  return walk_lattice(states, 1, moves, low, high);
}

int64_t SignedRank::statistic_in(const WalkCells& cells, const std::vector<uint32_t>& held) const {
  int64_t twice_sum = 0;
  auto left = static_cast<int64_t>(sizes[0]);
  for (const WalkCell& cell : cells) {
    const int64_t count = held[cell.interval];
    twice_sum += count * (2 * left - count + 1) * static_cast<int>(cell.counts);
    left -= count;
  }
  return twice_sum / 2;
}

}  // namespace npi
