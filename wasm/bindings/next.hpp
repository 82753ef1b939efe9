#pragma once

#include "convert.hpp"
#include "npi/next.hpp"

namespace npi::js {

// The arguments `m` and `r`, each of which is 1 if it is not given.
inline Ranks ranks_of(const Arguments& args, size_t groups) {
  const auto each = [&](const char* key) {
    std::vector<size_t> values = args.has(key) ? args.per_group(key, groups) : std::vector<size_t>(groups, 1);
    require(values.size() == groups, key, "Give one number for all groups, or one for each.");
    return values;
  };
  const std::vector<size_t> m = each("m");
  const std::vector<size_t> r = each("r");
  Ranks ranks(groups);
  for (size_t g = 0; g < groups; ++g) ranks[g] = {m[g], r[g]};
  return ranks;
}

// The probabilities of at least and of at most y, for y from 0 to `m`, and the range of counts at `level`.
inline val counts_of(const CountLaws& laws, const Arguments& args) {
  const size_t size = args.size("m") + 1;
  const CountRange range = laws.range(args.number("level", 0.9));
  const auto columns = [](std::vector<double> lower, std::vector<double> upper, size_t sure) {
    for (size_t y = 0; y < lower.size(); ++y) lower[y] = std::min(lower[y], upper[y]);
    lower[sure] = upper[sure] = 1;
    return object({{"lower", typed_array(lower)}, {"upper", typed_array(upper)}});
  };
  return object({{"atLeast", columns(laws.fewest.at_least(size), laws.most.at_least(size), 0)},
                 {"atMost", columns(laws.most.at_most(size), laws.fewest.at_most(size), size - 1)},
                 {"range", object({{"from", range.from}, {"to", range.to}, {"lower", range.lower}})}});
}

}  // namespace npi::js
