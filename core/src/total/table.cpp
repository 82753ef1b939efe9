#include "total/table.hpp"

#include <limits>
#include <numeric>
#include <utility>

namespace npi::total {
namespace {

// Tied values cost count × m²/2 passes of a cell one by one, and m³/6 together.
bool faster_together(size_t count, size_t m) { return 3 * count > m + 3; }

int64_t floor_division(int64_t value, int64_t by) { return value / by - (value % by < 0 ? 1 : 0); }

}  // namespace

Lattice::Lattice(const std::vector<int64_t>& values, int64_t grid, Side side) {
  const int64_t lift = side == Side::upper ? grid - 1 : 0;
  int64_t common = 0;
  for (auto first = values.begin(); first != values.end();) {
    const int64_t rounded = floor_division(*first + lift, grid) * grid;
    const auto end = std::lower_bound(first, values.end(), rounded + grid - lift);
    if (points.empty()) origin = rounded;
    points.push_back({rounded - origin, static_cast<size_t>(end - first)});
    common = std::gcd(rounded - origin, common);
    first = end;
  }
  step = std::max(common, grid);
  for (Point& point : points) point.cell /= step;
}

double Lattice::work(size_t m) const {
  const auto cells_up_to = [&](int64_t cell) { return (m + 1.0) * (0.5 * m * cell + 1); };
  if (!points.empty() && cells_up_to(points.back().cell) > kMostCells)
    return std::numeric_limits<double>::infinity();
  double updates = 0;
  for (const auto [cell, count] : points) {
    if (cell > 0) updates += cells_up_to(cell) * (faster_together(count, m) ? m / 3.0 + 1 : count);
  }
  return updates;
}

Table::Table(const Lattice& lattice, size_t m) : origin_(lattice.origin), step_(lattice.step), rows_(m + 1) {
  const size_t last = lattice.points.empty() ? 0 : lattice.points.back().cell;
  for (size_t k = 0; k <= m; ++k) {
    rows_[k].resize(k * last + 1);
    rows_[k][0] = 1;
  }
  for (const auto [cell, count] : lattice.points) {
    if (cell == 0) {
      added_ = count;
    } else if (faster_together(count, m)) {
      add_tied(cell, count);
    } else {
      for (size_t i = 0; i < count; ++i) add_one(cell);
    }
    reach_ = cell;
  }
  accumulate();
}

// Of the multisets of size k from j + 1 numbers, the share k / (j + k) hold the new number. Taking one copy
// out of those leaves every multiset of size k - 1 from the j + 1.
void Table::add_one(size_t cell) {
  for (size_t k = 1; k < rows_.size(); ++k) {
    const double with = static_cast<double>(k) / (added_ + k);
    const double without = static_cast<double>(added_) / (added_ + k);
    double* row = rows_[k].data();
    const double* shorter = rows_[k - 1].data();
    for (size_t s = 0; s < cell; ++s) row[s] *= without;
    row += cell;
    for (size_t s = 0, end = (k - 1) * cell + 1; s < end; ++s) row[s] = without * row[s] + with * shorter[s];
  }
  ++added_;
}

// The number of the k values that fall on the new numbers is beta-binomial.
void Table::add_tied(size_t cell, size_t count) {
  for (size_t k = rows_.size() - 1; k > 0; --k) {
    const Distribution taken = BetaBinomial{k, static_cast<double>(count), static_cast<double>(added_)}.law();
    const double none = taken.at(0);
    double* row = rows_[k].data();
    for (size_t s = 0, end = k * reach_ + 1; s < end; ++s) row[s] *= none;
    for (size_t i = std::max<size_t>(1, taken.first); i < taken.end(); ++i) {
      const double share = taken.at(i);
      const double* shorter = rows_[k - i].data();
      double* shifted = row + i * cell;
      for (size_t s = 0, end = (k - i) * reach_ + 1; s < end; ++s) shifted[s] += share * shorter[s];
    }
  }
  added_ += count;
}

void Table::accumulate() {
  for (std::vector<double>& row : rows_) {
    size_t median = 0;
    for (double sum = 0; sum + row[median] < 0.5; ++median) row[median] = sum += row[median];
    double above = 0;
    for (size_t s = row.size(); s-- > median;) above += std::exchange(row[s], above);
    medians_.push_back(median);
  }
}

Tails Table::at_cell(size_t k, size_t cell) const {
  const double held = rows_[k][std::min(cell, rows_[k].size() - 1)];
  return cell < medians_[k] ? Tails{held, 1 - held} : Tails{1 - held, held};
}

Tails Table::tails(size_t k, Int128 total) const {
  const Int128 past_first = total - Int128{origin_} * k;
  if (past_first < 0) return {0, 1};
  return at_cell(k, static_cast<size_t>(std::min<Int128>(past_first / step_, rows_[k].size())));
}

double Table::most_within(size_t k, Int128 length) const {
  const auto cells = static_cast<size_t>((length + step_ - 1) / step_);
  double most = at_cell(k, cells - 1).at_most;
  for (size_t s = cells; s < rows_[k].size(); ++s) {
    most = std::max(most, at_cell(k, s).at_most - at_cell(k, s - cells).at_most);
  }
  return most;
}

}  // namespace npi::total
