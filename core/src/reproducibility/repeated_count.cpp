#include "reproducibility/repeated_count.hpp"

namespace npi {
namespace {

// One interval holds k future values or more with probability 2^-k at most.
constexpr int64_t kMostInOneInterval = 64;

}  // namespace

Distribution marks_before(size_t rank, size_t n, size_t others) {
  return BetaBinomial{others, static_cast<double>(rank), static_cast<double>(n + 1 - rank)}.law();
}

RepeatedCount::RepeatedCount(const SuccessCount& observed)
    : observed_(observed),
      lowest_law_(marks_before(observed.successes, observed.trials, observed.trials)),
      lowest_(lowest_law_),
      highest_(marks_before(observed.successes + 1, observed.trials, observed.trials)),
      covers_(lowest_law_) {
  covers_.mass.resize(std::min<size_t>(observed.trials + 1, covers_.end() + kMostInOneInterval) -
                      covers_.first);
  for (size_t i = 1; i < covers_.mass.size(); ++i)
    covers_.mass[i] += covers_.mass[i - 1] * goes_on(covers_.first + i - 1);
}

double RepeatedCount::goes_on(size_t h) const {
  const auto [n, s] = observed_;
  return h < n ? static_cast<double>(n - h) / (2 * n - s - h) : 0;
}

double RepeatedCount::spans(int64_t a, int64_t b) const {
  if (a >= b) return std::max(0.0, lowest_.at_most(a) - highest_.at_most(b - 1));
  if (a < 0 || b - a > kMostInOneInterval) return 0;
  double mass = covers_.at(a);
  for (int64_t h = a; h < b; ++h) {
    if (mass < kNegligibleMass) return 0;
    mass *= goes_on(h);
  }
  return mass;
}

void RepeatedCount::add_rejections(Rejections& sum, double weight, const Critical& lowest,
                                   const Critical& highest) const {
  sum.low.lower += weight * highest_.at_most(lowest.low);
  sum.low.upper += weight * lowest_.at_most(highest.low);
  sum.high.lower += weight * lowest_.at_least(highest.high);
  sum.high.upper += weight * highest_.at_least(lowest.high);
  if (highest.has_low() && lowest.has_high()) sum.both += weight * spans(highest.low, lowest.high);
}

}  // namespace npi
