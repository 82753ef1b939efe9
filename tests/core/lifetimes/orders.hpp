#pragma once

#include <numeric>

#include "lifetimes/masses.hpp"
#include "npi/next.hpp"

namespace npi::test {

// The number of future lifetimes that end by a time is at least `fewest` and at most `most`, each with these
// probabilities. This counts every order of all the lifetimes that agrees with the data, whose times all
// differ.
inline CountLaws counted_orders(const Lifetimes& group, size_t m, double by) {
  Sample times = group.failures;
  times.insert(times.end(), group.censored.begin(), group.censored.end());
  const size_t n = times.size();
  const size_t failures = group.failures.size();
  Indexes place(n + m);
  std::iota(place.begin(), place.end(), 0);
  CountLaws laws{{0, Sample(m + 1)}, {0, Sample(m + 1)}};
  double all = 0;
  for (bool more = true; more; more = std::next_permutation(place.begin(), place.end())) {
    bool agrees = std::is_sorted(place.begin() + n, place.end());
    size_t last_failed = 0;
    size_t first_at_risk = n + m;
    for (size_t i = 0; agrees && i < n; ++i) {
      for (size_t f = 0; f < failures; ++f) agrees &= times[f] >= times[i] || place[f] < place[i];
      if (times[i] > by) first_at_risk = std::min(first_at_risk, place[i]);
      if (times[i] <= by && i < failures) last_failed = std::max(last_failed, place[i]);
    }
    if (!agrees) continue;
    const auto futures_before = [&](size_t end) {
      return std::count_if(place.begin() + n, place.end(), [&](size_t at) { return at < end; });
    };
    ++laws.fewest.mass[futures_before(last_failed)];
    ++laws.most.mass[futures_before(first_at_risk)];
    ++all;
  }
  for (Distribution* law : {&laws.fewest, &laws.most}) {
    for (double& mass : law->mass) mass /= all;
  }
  return laws;
}

// The masses of the r-th shortest of the next m: the drops of its lower curve.
inline std::vector<Interval> masses_of(const Lifetimes& group, Next next) {
  std::vector<Interval> all = masses_of(group);
  std::sort(all.begin(), all.end(), [](const Interval& a, const Interval& b) { return a.from < b.from; });
  double before = 1;
  for (Interval& each : all) {
    const double lower = counted_orders(group, next.m, each.from).most.sum(0, next.r);
    each.mass = before - lower;
    before = lower;
  }
  return all;
}

inline Next random_next(Random& random, size_t most) {
  const size_t m = random.whole(1, most);
  return {m, random.whole(1, m)};
}

}  // namespace npi::test
