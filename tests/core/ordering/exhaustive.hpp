#pragma once

#include <numeric>

#include "npi/ordering/partial_order.hpp"
#include "support.hpp"

namespace npi::test {

using Relations = std::vector<Relation>;

// [group][mass]: the places that the mass may take.
using Places = std::vector<std::vector<Sample>>;

inline Relations chain_of(size_t groups) {
  Relations relations;
  for (size_t g = 1; g < groups; ++g) relations.push_back({g - 1, g});
  return relations;
}

inline Relations random_relations(Random& random, size_t groups) {
  if (random.whole(0, 2) == 0) return chain_of(groups);
  Relations relations{{0, groups - 1}};
  for (size_t above = 1; above < groups; ++above) {
    for (size_t below = 0; below < above; ++below) {
      if (random.whole(0, 1) == 0) relations.push_back({below, above});
    }
  }
  return relations;
}

inline double ordered_share(const std::vector<Sample>& masses, const Relations& relations) {
  double hits = 0;
  double all = 0;
  for_each_tuple(sizes_of(masses), [&](const Indexes& at) {
    const auto holds = [&](Relation pair) {
      return masses[pair.below][at[pair.below]] < masses[pair.above][at[pair.above]];
    };
    hits += std::all_of(relations.begin(), relations.end(), holds) ? 1 : 0;
    ++all;
  });
  return hits / all;
}

inline void for_each_permutation(size_t size, const std::function<void(const Indexes&)>& visit) {
  Indexes permutation(size);
  std::iota(permutation.begin(), permutation.end(), 0);
  visit(permutation);
  while (std::next_permutation(permutation.begin(), permutation.end())) visit(permutation);
}

// The ranks 1, 2, ... of all values. Among ties, the group with the smaller `priority` comes first.
inline std::vector<Sample> untied_ranks(const std::vector<Sample>& groups, const Indexes& priority) {
  std::vector<std::pair<double, size_t>> all;
  for (size_t g = 0; g < groups.size(); ++g) {
    for (const double value : groups[g]) all.emplace_back(value + priority[g] / 100.0, g);
  }
  std::sort(all.begin(), all.end());
  std::vector<Sample> ranks(groups.size());
  for (size_t i = 0; i < all.size(); ++i) ranks[all[i].second].push_back(i + 1.0);
  return ranks;
}

// Every gap of each mass's own interval. Within a gap, groups lie in the order of `priority`.
inline Places all_places(const std::vector<Sample>& groups, const Indexes& priority) {
  const auto ranks = untied_ranks(groups, priority);
  const Indexes sizes = sizes_of(groups);
  const size_t total = std::accumulate(sizes.begin(), sizes.end(), size_t{0});
  Places places(groups.size());
  for (size_t g = 0; g < groups.size(); ++g) {
    for (size_t gap = 0; gap <= total; ++gap) {
      if (gap == 0 || std::count(ranks[g].begin(), ranks[g].end(), gap) > 0) places[g].emplace_back();
      places[g].back().push_back(gap + (priority[g] + 1) / 100.0);
    }
  }
  return places;
}

// The least and the greatest probability over all placements.
inline Bounds extremes(const Places& places, const Relations& relations) {
  Indexes choices;
  for (const auto& group : places) {
    for (const Sample& mass : group) choices.push_back(mass.size());
  }
  Bounds result{1, 0};
  std::vector<Sample> masses(places.size());
  for_each_tuple(choices, [&](const Indexes& choice) {
    for (size_t g = 0, next = 0; g < places.size(); ++g) {
      masses[g].clear();
      for (const Sample& mass : places[g]) masses[g].push_back(mass[choice[next++]]);
    }
    const double probability = ordered_share(masses, relations);
    result = {std::min(result.lower, probability), std::max(result.upper, probability)};
  });
  return result;
}

// For relations that all rise with the group's number. Groups with nothing below or above them go to their
// ends.
inline Places free_places(const std::vector<Sample>& groups, const Relations& relations, Side side) {
  Indexes priority(groups.size());
  std::iota(priority.begin(), priority.end(), 0);
  if (side == Side::lower) std::reverse(priority.begin(), priority.end());
  Places places = all_places(groups, priority);
  for (size_t g = 0; g < groups.size(); ++g) {
    const bool has_below =
        std::any_of(relations.begin(), relations.end(), [&](Relation pair) { return pair.above == g; });
    const bool has_above =
        std::any_of(relations.begin(), relations.end(), [&](Relation pair) { return pair.below == g; });
    if (has_below && has_above) continue;
    for (Sample& mass : places[g]) mass = {has_below == (side == Side::upper) ? mass.back() : mass.front()};
  }
  return places;
}

// Keeps in the list only the vectors that no other equals or passes in every entry.
template <class Tuples>
void keep_unless_beaten(std::vector<Tuples>& list, const Tuples& tuples) {
  const auto no_worse = [](const Tuples& a, const Tuples& b) {
    return std::equal(a.begin(), a.end(), b.begin(), std::greater_equal());
  };
  if (std::any_of(list.begin(), list.end(), [&](const Tuples& old) { return no_worse(old, tuples); })) return;
  std::erase_if(list, [&](const Tuples& old) { return no_worse(tuples, old); });
  list.push_back(tuples);
}

inline double slow_empirical(const std::vector<Sample>& groups, const Relations& relations) {
  double sum = 0;
  double count = 0;
  for_each_permutation(groups.size(), [&](const Indexes& priority) {
    sum += ordered_share(untied_ranks(groups, priority), relations);
    ++count;
  });
  return sum / count;
}

}  // namespace npi::test
