#pragma once

#include <set>

#include "npi/reproducibility/decision.hpp"
#include "support.hpp"

// Reproducibility by its definition: every permutation for a p-value, and every ordering for a bound.
namespace npi::test {

inline constexpr std::array kTails{Tail::both, Tail::low, Tail::high};

struct Level {
  Tail tested;
  double level;

  [[nodiscard]] Rule rule() const { return {tested, level}; }
};

// Small samples reject only at generous levels. Some of these equal a p-value.
inline Level some_level(Random& random, Tail tested) {
  return {tested, std::array{0.05, 0.1, 0.125, 0.2, 0.25, 0.4, 0.5}[random.whole(0, 6)]};
}

// Each possible statistic, with its weight under the null hypothesis.
using Outcomes = std::vector<std::pair<double, double>>;

struct Decided {
  double p;
  std::optional<Tail> direction;
};

inline Decided decide(const Outcomes& null, double statistic, const Level& level) {
  double total = 0;
  double low = 0;
  double high = 0;
  for (const auto& [value, weight] : null) {
    total += weight;
    low += value <= statistic ? weight : 0;
    high += value >= statistic ? weight : 0;
  }
  const Tail smaller = low < high ? Tail::low : Tail::high;
  const Tail side = level.tested == Tail::both ? smaller : level.tested;
  const double p =
      std::min(1.0, (side == Tail::low ? low : high) / total * (level.tested == Tail::both ? 2 : 1));
  return {p, p <= level.level + 1e-13 ? std::optional(side) : std::nullopt};
}

// The decisions that the repeat can reach in one ordering.
using Reachable = std::set<std::optional<Tail>>;

inline Bounds bounds_over(const std::vector<Reachable>& orderings,
                          const std::function<bool(std::optional<Tail>)>& holds) {
  Bounds bounds;
  for (const Reachable& each : orderings) {
    bounds.lower += std::all_of(each.begin(), each.end(), holds) ? 1 : 0;
    bounds.upper += std::any_of(each.begin(), each.end(), holds) ? 1 : 0;
  }
  return {bounds.lower / orderings.size(), bounds.upper / orderings.size()};
}

// A result that is not attained must be wider by just the share of orderings that can reject on both sides.
inline void check_result(const Reproducibility& got, const Decided& original,
                         const std::vector<Reachable>& orderings) {
  CHECK(got.p == near(original.p));
  CHECK(got.direction == original.direction);
  CHECK(got.sampled == 0);
  CHECK(got.can_reject == (bounds_over(orderings, [](auto side) { return side.has_value(); }).upper > 0));
  check_bounds(got.repeat.low, bounds_over(orderings, [](auto side) { return side == Tail::low; }));
  check_bounds(got.repeat.high, bounds_over(orderings, [](auto side) { return side == Tail::high; }));
  Bounds expected =
      bounds_over(orderings, [&](auto side) { return side.has_value() == original.direction.has_value(); });
  if (!got.attained) {
    const double both = std::count_if(orderings.begin(), orderings.end(), [](const Reachable& each) {
      return each.contains(Tail::low) && each.contains(Tail::high);
    });
    if (original.direction) expected.upper = std::min(1.0, expected.upper + both / orderings.size());
    if (!original.direction) expected.lower = std::max(0.0, expected.lower - both / orderings.size());
  }
  check_bounds(got.probability(), expected);
}

}  // namespace npi::test
