#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "npi/types.hpp"

namespace npi {

// Of two rows with the same key the later one comes first. Where rows run from the lowest group to the
// highest, that breaks ties against their order.
struct Ranked {
  double key;
  uint32_t row;

  bool operator<(const Ranked& other) const {
    return key < other.key || (key == other.key && row > other.row);
  }
};

void sort_ranked(std::span<Ranked> rows);

// The rows in ascending order of their keys.
std::vector<Ranked> ranking(const Sample& keys);

// The numerator of the lower probability that the next values of two or three groups of these sizes ascend.
double lower_count(const std::vector<Ranked>& ranked, const std::vector<size_t>& sizes);

}  // namespace npi
