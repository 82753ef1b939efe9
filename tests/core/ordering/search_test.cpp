#include <cmath>
#include <map>
#include <string>

#include "exhaustive.hpp"
#include "npi/ordering/ordering.hpp"

namespace npi::test {
namespace {

// Tries every gap for every free mass. It drops a vector of counts only for another that is no worse in any
// entry, so it needs no bound on what is to come.
class PlainSearch {
 public:
  PlainSearch(const PartialOrder& order, Side side) : order_(order), sign_(side == Side::upper ? 1 : -1) {}

  int64_t best_count(const Places& places) {
    std::map<double, std::pair<size_t, bool>> line;  // the group, and whether this is its mass's last chance
    for (size_t g = 0; g < places.size(); ++g) {
      for (const Sample& mass : places[g]) {
        for (const double place : mass) line[place] = {g, place == mass.back()};
      }
    }
    Tuples start(order_.down_sets());
    start.front() = sign_;
    lists_ = {{0, {start}}};
    for (const auto& [place, chance] : line) offer(chance.first, chance.second);
    int64_t best = lists_[0].front().back();
    for (const Tuples& tuples : lists_[0]) best = std::max(best, tuples.back());
    return sign_ * best;
  }

 private:
  using Tuples = std::vector<int64_t>;

  void offer(size_t group, bool last_chance) {
    const unsigned bit = 1U << group;
    std::map<unsigned, std::vector<Tuples>> next;
    for (auto& [placed, list] : lists_) {
      for (Tuples& tuples : list) {
        if ((placed & bit) == 0 && !last_chance) next[placed].push_back(tuples);
        if ((placed & bit) == 0) order_.pass_mass(group, tuples.data());
        keep_unless_beaten(next[last_chance ? placed & ~bit : placed | bit], tuples);
      }
    }
    lists_ = std::move(next);
  }

  const PartialOrder& order_;
  int64_t sign_;
  std::map<unsigned, std::vector<Tuples>> lists_;  // by the groups that have placed their present mass
};

// Groups of like sizes or of very unlike ones; alike, rising or falling; with ties or without.
std::vector<Sample> awkward_groups(Random& random, size_t count, size_t size) {
  const size_t levels = random.whole(0, 2) == 0 ? random.whole(2, 2 * size) : 1'000'000;
  const double step = (random.whole(0, 3) - 1.0) * levels / 16;
  const bool lopsided = random.whole(0, 2) == 0;
  std::vector<Sample> groups;
  for (size_t g = 0; g < count; ++g) {
    const size_t values = !lopsided ? size : random.whole(0, 2) == 0 ? 3 * size : random.whole(1, 2);
    groups.push_back(random.sample(values, levels));
    for (double& value : groups.back()) value += std::round(step * g);
  }
  return groups;
}

// Each group but the last lies below one later group (a tree, such as an umbrella), or the reverse.
Relations random_shape(Random& random, size_t groups) {
  const size_t kind = random.whole(0, 3);
  if (kind == 0) return chain_of(groups);
  if (kind == 1) return random_relations(random, groups);
  Relations relations;
  for (size_t g = 0; g + 1 < groups; ++g) {
    const size_t above = std::min(groups - 1, g + random.whole(1, 2));
    relations.push_back(kind == 2 ? Relation{g, above} : Relation{groups - 1 - above, groups - 1 - g});
  }
  return relations;
}

}  // namespace

TEST_CASE("every kind of pruning keeps the counts of a plain search over all gaps") {
  Random random(17);
  for (int trial = 0; trial < 150; ++trial) {
    const size_t count = random.whole(4, 6);
    const auto groups = awkward_groups(random, count, 16 - 2 * count);
    const Relations relations = random_shape(random, count);
    const PartialOrder order(count, relations);
    const auto plain = [&](Side side) {
      return std::to_string(PlainSearch(order, side).best_count(free_places(groups, relations, side)));
    };
    const std::pair expected{plain(Side::lower), plain(Side::upper)};
    for (const double patience : {0.0, 0.1, kPatience}) {
      const Ordering result = ordering(Pooled(groups, "groups"), order, 1e9, patience);
      CHECK(result.exact);
      CHECK(std::pair(result.counts.lower, result.counts.upper) == expected);
    }
  }
}

TEST_CASE("on longer lists, ratios and two scans keep the counts of boxes and one scan") {
  Random random(18);
  for (int trial = 0; trial < 40; ++trial) {
    const size_t count = random.whole(6, 8);
    const Pooled pooled(awkward_groups(random, count, 14), "groups");
    const PartialOrder order(count, random_shape(random, count));
    const ExactCounts expected = ordering(pooled, order, 1e9, 1e9).counts;
    const ExactCounts counts = ordering(pooled, order, 1e9, 0.05).counts;
    CHECK(counts.lower == expected.lower);
    CHECK(counts.upper == expected.upper);
  }
}

// These data need both the ratios and the second scan.
TEST_CASE("twelve like groups of 30 are exact in a tenth of the default budget") {
  Random random(24);
  std::vector<Sample> groups(12);
  for (Sample& group : groups) group = random.sample(30, 1'000'000);
  const Pooled pooled(groups, "groups");
  CHECK(ordering(pooled, PartialOrder::chain(12), default_budget(pooled) / 10).exact);
}

}  // namespace npi::test
