#pragma once

#include <cstdint>
#include <random>

namespace npi {

// Knuth's MMIX generator, whose upper half is used. Unlike std::shuffle, it gives the same on every platform.
using Generator = std::linear_congruential_engine<uint64_t, 6364136223846793005U, 1442695040888963407U, 0>;

// One of 0 to size - 1, for a size well below 2^32.
inline uint64_t draw_below(uint64_t size, Generator& random) { return (random() >> 32) * size >> 32; }

}  // namespace npi
