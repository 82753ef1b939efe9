#pragma once

#include "npi/lifetimes/timeline.hpp"
#include "support.hpp"

namespace npi::test {

struct Interval {
  double from;
  double to;
  double mass;
};

// The M-function of rc-A(n) by its product formula, Coolen and Yan (2004), for times that all differ:
// a mass from each time, and from before them all, up to the next failure.
inline std::vector<Interval> masses_of(const Lifetimes& group) {
  Sample times = group.failures;
  times.insert(times.end(), group.censored.begin(), group.censored.end());
  const auto at_risk = [&](double time) -> double {
    return std::count_if(times.begin(), times.end(), [&](double other) { return other >= time; });
  };
  const auto from = [&](double time, double divisor) {
    Interval interval{time, kInfinity, 1 / (times.size() + 1.0) / divisor};
    for (const double c : group.censored) interval.mass *= c < time ? (at_risk(c) + 1) / at_risk(c) : 1;
    for (const double failure : group.failures) {
      if (failure > time) interval.to = std::min(interval.to, failure);
    }
    return interval;
  };
  std::vector<Interval> all{from(-kInfinity, 1)};
  for (const double failure : group.failures) all.push_back(from(failure, 1));
  for (const double c : group.censored) all.push_back(from(c, at_risk(c)));
  return all;
}

// Parts tied whole times: failures move by `shift`, of size 0.1 at most, and censorings past them all.
inline Lifetimes untied(Lifetimes group, double shift) {
  for (size_t i = 0; i < group.failures.size(); ++i) group.failures[i] += shift + i * 1e-4;
  for (size_t i = 0; i < group.censored.size(); ++i) group.censored[i] += 0.2 + i * 1e-4;
  return group;
}

inline Lifetimes stopped(const Lifetimes& group, double stop) {
  Lifetimes result;
  for (const double time : group.failures)
    (time <= stop ? result.failures : result.censored).push_back(std::min(time, stop));
  for (const double time : group.censored) result.censored.push_back(std::min(time, stop));
  return result;
}

// Whole times from 0, tied in half of all draws. Either list of a group may be empty.
inline std::vector<Lifetimes> random_lifetimes(Random& random, size_t count, size_t most_units) {
  std::vector<Lifetimes> groups;
  for (const Sample& times : random.groups(count, most_units)) {
    Lifetimes& group = groups.emplace_back();
    for (const double time : times)
      (random.whole(0, 4) < 2 ? group.censored : group.failures).push_back(time);
  }
  return groups;
}

}  // namespace npi::test
