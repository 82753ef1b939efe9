#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "dictionary.hpp"
#include "host.hpp"

namespace npi::scanner {

// As in cells.ts, which says what they mean.
enum Kind : uint8_t {
  kText = 1,
  kWord = 3,
  kDigits,
  kUnmarked,
  kPoint,
  kComma,
  kDoubtfulPoint,
  kDoubtfulComma,
  kVaried
};

struct Column {
  explicit Column(int32_t rows) : kinds(rows), places(rows), numbers(rows) {}

  std::vector<uint8_t> kinds;
  std::vector<int32_t> places;
  std::vector<double> numbers;
  uint32_t seen = 0;  // a bit for each kind in this batch
  Dictionary dictionary;
  int32_t words = 0;

  // How its numbers are written: a bit for each count of decimals, among all and among those that end in 0.
  uint32_t decimals = 0;
  uint32_t padded = 0;
  bool has_odd_form = false;

  // Two plain numbers are equal and written differently only if one ends in a 0 where the other has ended.
  [[nodiscard]] bool is_varied() const {
    return has_odd_form || (padded >> std::countr_zero(decimals | 1U << 31)) > 1;
  }
};

// The rows that JavaScript has not yet taken. They are few, so that they stay in the cache.
class Batch {
 public:
  explicit Batch(int32_t lines) : room_(std::min(lines, kMostRows)), numbers_(room_), lengths_(room_) {}

  // Of the row being read, among those that hold something.
  [[nodiscard]] int32_t row() const { return taken_ + rows_; }

  // Null until a cell has been put in it, or further right.
  Column* find(uint32_t k) { return k < width_ ? &columns_[k] : nullptr; }

  Column& column(uint32_t k) {
    if (k >= width_) widen(k + 1);
    return columns_[k];
  }

  Column& put(uint32_t k, Kind kind, int32_t place, double number = 0) {
    Column& target = column(k);
    const int32_t row = rows_;
    target.seen |= 1U << kind;
    target.places[row] = place;
    target.numbers[row] = number;
    target.kinds[row] = kind;
    filled_ = true;
    return target;
  }

  void end_row(uint32_t cells) {
    ++ended_;
    if (!std::exchange(filled_, false)) return;
    numbers_[rows_] = ended_;
    lengths_[rows_] = cells;
    if (++rows_ >= room_) hand_over();
  }

  void hand_over() {
    for (uint32_t k = 0; k < width_; ++k) {
      Column& each = columns_[k];
      if (each.seen == 0) continue;
      if (each.is_varied()) each.seen |= 1U << kVaried;
      host::take_cells(k, taken_, rows_, std::exchange(each.seen, 0), each.kinds.data(), each.places.data(),
                       each.numbers.data());
      std::fill(each.kinds.begin(), each.kinds.end(), 0);
    }
    const auto [shortest, longest] = std::minmax_element(lengths_.begin(), lengths_.begin() + rows_);
    if (rows_ > 0) host::take_rows(taken_, rows_, numbers_.data(), lengths_.data(), *shortest, *longest);
    taken_ += std::exchange(rows_, 0);
  }

 private:
  static constexpr int32_t kMostRows = 2048;
  static constexpr uint32_t kMostCells = 1 << 19;

  [[gnu::noinline]] void widen(uint32_t width) {
    host::widen(width);
    room_ = std::min<int32_t>(room_, kMostCells / width);
    for (; width_ < width; ++width_) columns_.emplace_back(std::max(room_, rows_ + 1));
  }

  int32_t room_;
  std::vector<double> numbers_;
  std::vector<int32_t> lengths_;
  std::vector<Column> columns_;
  uint32_t width_ = 0;
  int32_t taken_ = 0;
  int32_t rows_ = 0;
  int32_t ended_ = 0;  // empty rows too
  bool filled_ = false;
};

}  // namespace npi::scanner
