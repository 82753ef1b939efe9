#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "npi/types.hpp"

// Would a repeat of the experiment, with the same sizes, reach the same decision? Coolen and Bin Himd (2014).
// An ordering of data and future values lets the repeat's statistic T be anything from some L to some H.
namespace npi {

// The values of T that speak against the null hypothesis.
enum class Tail { both, low, high };

// The repeat rejects at T <= low and at T >= high. An empty tail lies just outside T's range, 0 to `most`.
struct Critical {
  int64_t low = -1;
  int64_t high = 1;
  int64_t most = 0;

  [[nodiscard]] bool has_low() const { return low >= 0; }
  [[nodiscard]] bool has_high() const { return high <= most; }
  [[nodiscard]] bool has_any() const { return has_low() || has_high(); }
};

// P(T <= t) and P(T >= t) under the null hypothesis.
struct TailAreas {
  double at_most;
  double at_least;

  // Twice the smaller tail, and 1 at most.
  [[nodiscard]] double two_sided() const { return std::min(1.0, 2 * std::min(at_most, at_least)); }
};

class Rule {
 public:
  // Throws unless 0 < level <= 0.5.
  Rule(Tail tested, double level);

  [[nodiscard]] double p_value(const TailAreas& areas) const;

  // The side on which it rejects, if it does.
  [[nodiscard]] std::optional<Tail> direction(const TailAreas& areas) const;

  // The widest tails that reject.
  [[nodiscard]] Critical critical(int64_t most, const std::function<TailAreas(int64_t)>& areas_at) const;

 private:
  Tail tested_;
  double level_;
};

// That the repeat rejects on each side.
struct Rejections {
  Bounds low;       // P(H <= low), P(L <= low)
  Bounds high;      // P(L >= high), P(H >= high)
  double both = 0;  // P(L <= low and H >= high)

  [[nodiscard]] Bounds either() const;
  [[nodiscard]] Bounds neither() const;
};

struct Reproducibility {
  double statistic = 0;
  double p = 1;
  std::optional<Tail> direction;  // of the original test, if it rejects
  Critical critical;
  Rejections repeat;
  bool can_reject = true;  // some data of these sizes would
  bool attained = true;    // false where `repeat.both` is taken as 0, or the orderings are sampled
  size_t sampled = 0;      // the number of orderings drawn, or 0 where all are counted
  bool tied = false;       // an x equals a y, or a value is minus another, which widens the bounds

  [[nodiscard]] Bounds probability() const { return direction ? repeat.either() : repeat.neither(); }
};

// The most that the standard error of a share of so many draws can be.
double standard_error(size_t draws);

}  // namespace npi
