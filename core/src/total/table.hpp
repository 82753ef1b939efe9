#pragma once

#include <cstdint>
#include <vector>

#include "total/law.hpp"

namespace npi::total {

inline constexpr double kMostCells = 12e6;  // of one table

// Values as origin + cell × step.
struct Lattice {
  struct Point {
    int64_t cell;
    size_t count;
    bool operator==(const Point&) const = default;
  };

  int64_t origin = 0;
  int64_t step = 1;
  std::vector<Point> points;  // ascending, from cell 0

  // Ascending values, rounded toward `side` to multiples of `grid`. The step is the longest that fits them.
  Lattice(const std::vector<int64_t>& values, int64_t grid, Side side);
  bool operator==(const Lattice&) const = default;

  // About how many updates its table takes. Infinite if that would not fit in memory.
  [[nodiscard]] double work(size_t m) const;
};

// The law of the total of k values, for each k up to m, with a cell for each total that the lattice allows.
// It holds shares and not counts, which would overflow, and only ever adds positive terms.
class Table {
 public:
  Table(const Lattice& lattice, size_t m);

  [[nodiscard]] Tails tails(size_t k, Int128 total) const;

  // The most mass that row k has in any half-open span of this length.
  [[nodiscard]] double most_within(size_t k, Int128 length) const;

 private:
  void add_one(size_t cell);
  void add_tied(size_t cell, size_t count);
  void accumulate();
  [[nodiscard]] Tails at_cell(size_t k, size_t cell) const;

  int64_t origin_;
  int64_t step_;
  size_t added_ = 0;
  size_t reach_ = 0;  // the last cell added
  // Masses at first. Then the mass up to each cell before the row's median, and the mass above each other.
  std::vector<std::vector<double>> rows_;
  std::vector<size_t> medians_;
};

}  // namespace npi::total
