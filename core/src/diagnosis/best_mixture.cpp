#include "npi/diagnosis/best_mixture.hpp"

#include "diagnosis/ranking.hpp"
#include "npi/pooled.hpp"

namespace npi {
namespace {

struct Swaps {
  Sample gains;         // where a pair comes into the order of its groups
  Sample losses;        // where one leaves it
  double in_order = 0;  // pairs, before the first swap
};

// Rows that differ by d in u and by e in v, with opposite signs, swap at d / (d - e).
Swaps all_swaps(const Sample& u, const Sample& v, const std::vector<size_t>& sizes) {
  Swaps swaps;
  for (Sample* points : {&swaps.gains, &swaps.losses}) points->reserve(u.size() * u.size() / 4);
  Sample gains(u.size());
  Sample losses(u.size());
  for (size_t group = 0, low = 0, end = 0; group + 1 < sizes.size(); ++group) {
    for (end += sizes[group]; low < end; ++low) {
      const double low_u = u[low];
      const double low_v = v[low];
      size_t gained = 0;
      size_t lost = 0;
      size_t in_order = 0;
      // The signs are as good as random, so this loop has no branch.
      for (size_t high = end; high < u.size(); ++high) {
        const double d = u[high] - low_u;
        const double e = v[high] - low_v;
        gains[gained] = losses[lost] = d / (d - e);
        gained += static_cast<size_t>(d < 0) & static_cast<size_t>(e > 0);
        lost += static_cast<size_t>(d > 0) & static_cast<size_t>(e < 0);
        in_order += static_cast<size_t>((d == 0 ? e : d) > 0);
      }
      swaps.gains.insert(swaps.gains.end(), gains.begin(), gains.begin() + gained);
      swaps.losses.insert(swaps.losses.end(), losses.begin(), losses.begin() + lost);
      swaps.in_order += in_order;
    }
  }
  return swaps;
}

// For two groups, whose count is the pairs in order. Counting the swaps in bins bounds the count in each, so
// that only those near the best cell need sorting. Cutting off the others makes a false first and last cell,
// but with a count too low to matter.
void drop_far_swaps(Swaps& swaps, double to_reach) {
  constexpr int kBins = 4096;
  if (swaps.gains.size() + swaps.losses.size() < kBins) return;
  const auto bin_of = [](double w) { return std::min(static_cast<int>(w * kBins), kBins - 1); };
  Counts gains(kBins);
  Counts losses(kBins);
  for (const double w : swaps.gains) ++gains[bin_of(w)];
  for (const double w : swaps.losses) ++losses[bin_of(w)];
  Counts start(kBins + 1, swaps.in_order);
  for (int bin = 0; bin < kBins; ++bin) {
    start[bin + 1] = start[bin] + gains[bin] - losses[bin];
    const bool has_wide_cell = (gains[bin] + losses[bin] + 2) * kNarrowestCell * kBins < 1;
    if (has_wide_cell) to_reach = std::max(to_reach, start[bin] - losses[bin]);
  }
  // A bin is needed if a cell in it may reach that count, so also if such a cell only starts or ends there.
  const auto is_needed = [&](int bin) { return start[bin] + gains[bin] >= to_reach; };
  int first = 0;
  int last = kBins - 1;
  while (first < last && !is_needed(first)) ++first;
  while (first < last && !is_needed(last)) --last;
  swaps.in_order = start[first];
  // One comparison, nearly always true, where two would each go either way.
  const auto is_far = [=](double w) { return std::max(first - bin_of(w), bin_of(w) - last) > 0; };
  for (Sample* points : {&swaps.gains, &swaps.losses}) std::erase_if(*points, is_far);
}

struct Passed {
  Cell cell;      // with the pairs in order as its count
  double gained;  // how many pairs have come into order since w = 0
};

std::vector<Passed> wide_cells(Swaps swaps) {
  for (Sample* points : {&swaps.gains, &swaps.losses}) {
    if (!points->empty()) *points = sorted(*points, "markers");
    points->push_back(1);
  }
  std::vector<Passed> cells;
  size_t gained = 0;
  size_t lost = 0;
  for (double from = 0; from < 1;) {
    const double to = std::min(swaps.gains[gained], swaps.losses[lost]);
    if (to - from >= kNarrowestCell)
      cells.push_back({{swaps.in_order + gained - lost, (from + to) / 2, to - from}, gained * 1.0});
    ++(to == swaps.gains[gained] ? gained : lost);
    from = to;
  }
  return cells;
}

// For three groups, puts in the count of each cell that may reach `to_reach` and be the best, and -1 for the
// others. No swap adds more than the size of an outer group, so after a low count many cells can be skipped.
void recount(std::vector<Passed>& cells, const Sample& u, const Sample& v, const std::vector<size_t>& sizes,
             double to_reach) {
  std::vector<Ranked> ranked;
  const auto count_at = [&](double w) {
    // An insertion sort, since the order changes little from one cell to the next.
    for (size_t i = 0; i < ranked.size(); ++i) {
      const uint32_t row = ranked[i].row;
      const Ranked entry{(1 - w) * u[row] + w * v[row], row};
      size_t place = i;
      for (; place > 0 && entry < ranked[place - 1]; --place) ranked[place] = ranked[place - 1];
      ranked[place] = entry;
    }
    const double count = lower_count(ranked, sizes);
    to_reach = std::max(to_reach, count);
    return count;
  };
  // A first look at a few cells raises the bar early.
  ranked = ranking(u);
  for (size_t i = 0; i < cells.size(); i += 1 + cells.size() / 32) count_at(cells[i].cell.middle);

  ranked = ranking(u);
  const double most_per_swap = std::max(sizes[0], sizes[2]);
  Passed last{{HUGE_VAL}, 0};
  for (Passed& next : cells) {
    const bool may_reach = last.cell.count + (next.gained - last.gained) * most_per_swap >= to_reach;
    next.cell.count = may_reach ? count_at(next.cell.middle) : -1;
    if (may_reach) last = next;
  }
}

}  // namespace

bool improve_by_mixture(const Sample& u, const Sample& v, const std::vector<size_t>& sizes, Cell& best) {
  const double to_reach = best.count + (std::isinf(best.width) ? 1 : 0);
  Swaps swaps = all_swaps(u, v, sizes);
  if (sizes.size() == 2) drop_far_swaps(swaps, to_reach);
  std::vector<Passed> cells = wide_cells(std::move(swaps));
  if (sizes.size() == 3) recount(cells, u, v, sizes, to_reach);
  bool improved = false;
  for (const Passed& next : cells) {
    if (!next.cell.beats(best)) continue;
    best = next.cell;
    improved = true;
  }
  return improved;
}

}  // namespace npi
