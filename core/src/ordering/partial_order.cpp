#include "npi/ordering/partial_order.hpp"

#include <bit>
#include <numeric>

#include "npi/error.hpp"

namespace npi {

PartialOrder::PartialOrder(size_t groups, const std::vector<Relation>& relations) {
  require(groups >= 2, "groups", "An order needs at least two groups.");
  limit_groups(groups, kMostOrderedGroups, "An order can hold");
  below_.resize(groups);
  for (const auto [below, above] : relations) {
    require(below < groups && above < groups, "relations",
            "A relation names a group that is not there. Groups count from 0.");
    below_[above] |= 1U << below;
  }
  for (size_t via = 0; via < groups; ++via) {
    for (size_t g = 0; g < groups; ++g) below_[g] |= is_below(via, g) ? below_[via] : 0;
  }
  for (size_t g = 0; g < groups; ++g) {
    require(!is_below(g, g), "relations",
            "The pairs form a cycle, so a group would be below itself. Remove one.");
  }

  extension_.resize(groups);
  std::iota(extension_.begin(), extension_.end(), 0);
  std::stable_sort(extension_.begin(), extension_.end(),
                   [&](size_t a, size_t b) { return std::popcount(below_[a]) < std::popcount(below_[b]); });

  steps_.resize(groups);
  std::vector<int> index_of_set(size_t{1} << groups, -1);
  index_of_set[0] = 0;
  down_sets_ = 1;
  for (unsigned set = 1; set < index_of_set.size(); ++set) {
    for (size_t g = 0; g < groups; ++g) {
      const unsigned rest = set & ~(1U << g);
      if (rest == set || index_of_set[rest] < 0 || (below_[g] & ~rest) != 0) continue;
      if (index_of_set[set] < 0) index_of_set[set] = static_cast<int>(down_sets_++);
      steps_[g].push_back(
          {static_cast<uint16_t>(index_of_set[rest]), static_cast<uint16_t>(index_of_set[set])});
    }
  }
}

PartialOrder PartialOrder::chain(size_t groups) {
  std::vector<Relation> relations;
  for (size_t g = 1; g < groups; ++g) relations.push_back({g - 1, g});
  return {groups, relations};
}

PartialOrder PartialOrder::freeing(size_t group) const {
  std::vector<Relation> relations;
  for (size_t a = 0; a < groups(); ++a) {
    for (size_t b = 0; b < groups(); ++b) {
      if (a != group && b != group && is_below(a, b)) relations.push_back({a, b});
    }
  }
  return {groups(), relations};
}

bool PartialOrder::is_directly_below(size_t a, size_t b) const {
  return is_below(a, b) && std::none_of(extension_.begin(), extension_.end(),
                                        [&](size_t via) { return is_below(a, via) && is_below(via, b); });
}

bool PartialOrder::is_maximal(size_t group) const {
  return std::none_of(extension_.begin(), extension_.end(),
                      [&](size_t other) { return is_below(group, other); });
}

}  // namespace npi
