#pragma once

#include "lifetimes/masses.hpp"

namespace npi::test {

inline Bounds beyond(const Lifetimes& group, double time) {
  Bounds sum;
  for (const auto& [from, to, mass] : masses_of(group)) {
    sum.lower += from > time ? mass : 0;
    sum.upper += to > time ? mass : 0;
  }
  return sum;
}

// Each mode's own lifetimes, censored by the other modes, with ties ordered so that `mode` moves by `shift`.
inline std::vector<Lifetimes> by_mode(const std::vector<Sample>& modes, const Sample& censored, size_t mode,
                                      double shift) {
  std::vector<Lifetimes> groups(modes.size(), untied({{}, censored}, 0));
  for (size_t j = 0; j < modes.size(); ++j) {
    for (const double time : untied({modes[j], {}}, j == mode ? shift : j * 0.01).failures) {
      for (size_t g = 0; g < modes.size(); ++g)
        (g == j ? groups[g].failures : groups[g].censored).push_back(time);
    }
  }
  return groups;
}

// The next unit fails from this mode by `time`. The others outlast an interval surely if they start at or
// after its end, and possibly if they end after its start.
inline Bounds first_to_fail(const std::vector<Sample>& modes, const Sample& censored, size_t mode,
                            double time) {
  const auto total = [&](double shift, bool surely) {
    const std::vector<Lifetimes> groups = by_mode(modes, censored, mode, shift);
    double sum = 0;
    for (auto [from, to, mass] : masses_of(groups[mode])) {
      if ((surely ? to : from) > time) continue;
      for (size_t g = 0; g < modes.size(); ++g) {
        if (g != mode) mass *= surely ? beyond(groups[g], to - 1e-6).lower : beyond(groups[g], from).upper;
      }
      sum += mass;
    }
    return sum;
  };
  return {total(0.1, true), total(-0.1, false)};
}

// Two to four modes, and the censored times.
inline std::pair<std::vector<Sample>, Sample> random_modes(Random& random) {
  std::vector<Sample> modes;
  Sample censored;
  for (const Lifetimes& group : random_lifetimes(random, random.whole(2, 4), 4)) {
    modes.push_back(group.failures);
    censored.insert(censored.end(), group.censored.begin(), group.censored.end());
  }
  return {modes, censored};
}

}  // namespace npi::test
