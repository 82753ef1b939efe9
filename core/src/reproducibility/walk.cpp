#include "reproducibility/walk.hpp"

#include <array>
#include <numeric>

namespace npi {
namespace {

// The inner loops go in blocks, each of which the compiler turns into a few SIMD instructions.
constexpr size_t kBlock = 8;

// A tile of so many cells and columns keeps its counts in the processor's cache.
constexpr size_t kCellsInTile = 12;
constexpr size_t kColumnsInTile = 6;

double sum_of_run(const double* from, size_t count) {
  if (count == 0) return 0;
  std::array<double, kBlock> sums{};
  for (; count >= kBlock; count -= kBlock, from += kBlock) {
    for (size_t i = 0; i < kBlock; ++i) sums[i] += from[i];
  }
  return std::accumulate(from, from + count, std::accumulate(sums.begin(), sums.end(), 0.0));
}

// A state has a count for each V that can still end strictly between `low` and `high`, and one for all that
// end on either side.
class Tallies {
 public:
  Tallies(const std::vector<WalkState>& states, int64_t low, int64_t high) {
    size_t start = 0;
    windows_.reserve(states.size());
    for (const WalkState& state : states) {
      const int64_t first = std::max(state.least, low - state.open + 1);
      const int64_t size = std::max<int64_t>(0, std::min(state.most + 1, high) - first);
      windows_.push_back({first, size, state.open, start});
      start += size;
    }
    counts_.resize(start);
    counts_[0] = 1;
  }

  // Places one more future value: the orderings of one state are also counted in the next.
  void place(size_t from, size_t to, bool wins) {
    const Window& source = windows_[from];
    Window& target = windows_[to];
    const int64_t shift = source.first + (wins ? source.open - target.open : 0) - target.first;
    // The source's counts from `begin` up to `end` stay undecided.
    const int64_t begin = std::clamp<int64_t>(-shift, 0, source.size);
    const int64_t end = std::clamp(target.size - shift, begin, source.size);
    const double* counts = counts_.data() + source.start;
    target.low += source.low + sum_of_run(counts, begin);
    if (begin < end) add_run(&counts_[target.start + begin + shift], counts + begin, end - begin);
    target.high += source.high + sum_of_run(counts + end, source.size - end);
  }

  [[nodiscard]] WalkEnds ends() const {
    const Window& last = windows_.back();
    return {
        last.low, {static_cast<size_t>(last.first), {counts_.end() - last.size, counts_.end()}}, last.high};
  }

 private:
  struct Window {
    int64_t first;  // the V of counts_[start]
    int64_t size;
    int64_t open;
    size_t start;
    double low = 0;
    double high = 0;
  };

  std::vector<Window> windows_;
  std::vector<double> counts_;
};

}  // namespace

void add_run(double* __restrict to, const double* __restrict from, size_t count) {
  // A store that straddles two cache lines costs twice as much.
  if (count > 0 && reinterpret_cast<uintptr_t>(to) % (2 * sizeof(double)) != 0) {
    *to++ += *from++;
    --count;
  }
  for (; count >= kBlock; count -= kBlock, to += kBlock, from += kBlock) {
    for (size_t i = 0; i < kBlock; ++i) to[i] += from[i];
  }
  for (size_t i = 0; i < count; ++i) to[i] += from[i];
}

// Each cell updates all states in place and in rising order, which lets it take any number of values. To
// spare the memory, several cells share one sweep: each follows one move behind the last, and so writes a
// state just after the last has read it. Every count gets the same terms in the same order as cell by cell.
WalkEnds walk_lattice(const std::vector<WalkState>& states, size_t columns,
                      const std::vector<WalkMove>& moves, int64_t low, int64_t high) {
  Tallies tallies(states, low, high);
  const size_t rows = states.size() / columns;
  const auto follow = [&](size_t first_cell, size_t row, size_t column) {
    for (size_t cell = first_cell; cell < std::min(moves.size(), first_cell + kCellsInTile); ++cell) {
      const size_t to = row * columns + column;
      const bool inside = row < rows && column < columns;
      size_t& placed = moves[cell].along_row ? column : row;
      if (placed == 0) return;
      --placed;
      if (inside) tallies.place(row * columns + column, to, moves[cell].wins);
    }
  };
  for (size_t cell = 0; cell < moves.size(); cell += kCellsInTile) {
    for (size_t left = 0; left < columns + kCellsInTile; left += kColumnsInTile) {
      for (size_t row = 0; row < rows + kCellsInTile; ++row) {
        for (size_t column = left; column < left + kColumnsInTile; ++column) follow(cell, row, column);
      }
    }
  }
  return tallies.ends();
}

}  // namespace npi
