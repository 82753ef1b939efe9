#include "npi/over_time/backtest.hpp"

#include <cmath>
#include <functional>
#include <queue>

#include "npi/decimal.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// The k-th smallest of the values so far, for a k that never falls.
class RunningRank {
 public:
  void add(double value) {
    if (!smallest_.empty() && value < smallest_.top()) {
      smallest_.push(value);
      value = smallest_.top();
      smallest_.pop();
    }
    others_.push(value);
  }

  double at(size_t k) {
    while (smallest_.size() < k) {
      smallest_.push(others_.top());
      others_.pop();
    }
    return smallest_.top();
  }

 private:
  std::priority_queue<double> smallest_;
  std::priority_queue<double, Sample, std::greater<>> others_;
};

void check_times(const Sample& times, size_t count) {
  require(times.size() == count, "times", "Give one time for each value.");
  check_sample(times, "times");
  require(std::is_sorted(times.begin(), times.end()), "times", "Put the values in order of their times.");
}

}  // namespace

Backtest backtest(const Sample& values, double level, const std::optional<Sample>& times) {
  check_sample(values, "data");
  require(level > 0 && level < 1, "level", "The level must lie between 0 and 1, like 0.9.");
  if (times) check_times(*times, values.size());
  // This and each quotient below are rounded once, so 2/20 equals what a typed 0.9 leaves.
  const double allowed = decimal_difference(1, level);
  Backtest result{Sample(values.size(), -HUGE_VAL), Sample(values.size(), HUGE_VAL)};
  RunningRank low;
  RunningRank negated_high;
  size_t earlier = 0;
  size_t k = 0;
  for (size_t i = 0; i < values.size(); ++i) {
    for (; earlier < i && (!times || (*times)[earlier] < (*times)[i]); ++earlier) {
      low.add(values[earlier]);
      negated_high.add(-values[earlier]);
    }
    // A level too small to change 1 must still leave k below (earlier + 1) / 2.
    while (2 * k + 1 < earlier && 2.0 * (k + 1) / (earlier + 1) <= allowed) ++k;
    if (k == 0) continue;
    result.from[i] = low.at(k);
    result.to[i] = -negated_high.at(k);
    ++result.tried;
    if (values[i] < result.from[i] || values[i] > result.to[i]) ++result.missed;
    result.expected += 2.0 * k / (earlier + 1);
  }
  return result;
}

}  // namespace npi
