#include "reproducibility/sampling.hpp"

#include "generator.hpp"

namespace npi {
namespace {

constexpr size_t kMostFutureValues = 50'000'000;

// Shuffles n data marks and n future marks, and counts the future ones in each of the n + 1 intervals.
void share_out(uint32_t* held, uint32_t n, Generator& random) {
  uint32_t future = n;
  uint32_t run = 0;
  // Without branches, since each mark is the toss of a coin.
  for (uint32_t data = n; data > 0;) {
    const auto is_future = static_cast<uint32_t>(draw_below(data + future, random) < future);
    held[n - data] = run;
    run = (run + 1) * is_future;
    future -= is_future;
    data -= 1 - is_future;
  }
  held[n] = future;
}

}  // namespace

DrawnOrderings draw_orderings(const RankedSamples& data, size_t most) {
  Generator random(2014);
  std::vector<uint32_t> held(data.lowest.size());
  DrawnOrderings draws;
  for (size_t left = std::min(most, kMostFutureValues / data.scores.size()); left > 0; --left) {
    size_t start = 0;
    for (const size_t size : data.sizes) {
      share_out(&held[start], size, random);
      start += size + 1;
    }
    draws.lowest.push_back(data.statistic_in(data.lowest, held));
    draws.highest.push_back(data.statistic_in(data.highest, held));
  }
  return draws;
}

}  // namespace npi
