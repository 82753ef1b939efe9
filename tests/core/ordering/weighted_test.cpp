#include "npi/ordering/weighted.hpp"

#include <map>

#include "exhaustive.hpp"
#include "lifetimes/orders.hpp"

namespace npi::test {
namespace {

// Offers every mass every gap of its interval, each by itself, so it assumes nothing of nests or end groups.
// It drops a vector only for another that is no worse in any entry.
class EveryGap {
 public:
  EveryGap(const PartialOrder& order, Side side) : order_(order), sign_(side == Side::upper ? 1 : -1) {}

  // The relations must rise with the group's number.
  double best(const std::vector<Lifetimes>& groups, const Ranks& ranks) {
    Indexes turns(groups.size());
    std::iota(turns.begin(), turns.end(), 0);
    if (sign_ < 0) std::reverse(turns.begin(), turns.end());
    std::vector<std::pair<size_t, Interval>> masses;
    Sample cuts{kInfinity};
    for (size_t turn = 0; turn < turns.size(); ++turn) {
      Lifetimes group = untied(groups[turns[turn]], turn / 100.0);
      for (double& time : group.censored) time += turn / 100.0;
      for (const Interval& each : masses_of(group, ranks[turns[turn]])) {
        masses.emplace_back(turns[turn], each);
        cuts.push_back(each.from);
      }
    }
    std::sort(cuts.begin(), cuts.end());
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    Sample start(order_.down_sets());
    start.front() = sign_;
    lists_ = {{0, {start}}};
    for (size_t gap = 0; gap + 1 < cuts.size(); ++gap) {
      for (size_t i = 0; i < masses.size(); ++i) {
        const auto& [group, each] = masses[i];
        if (each.from <= cuts[gap] && cuts[gap] < each.to)
          offer(i, group, each.mass, cuts[gap + 1] == each.to);
      }
    }
    double best = -1;
    for (const Sample& tuples : lists_[0]) best = std::max(best, tuples.back());
    return sign_ * best;
  }

 private:
  void offer(size_t mass, size_t group, double weight, bool last_chance) {
    const uint64_t bit = uint64_t{1} << mass;
    std::map<uint64_t, std::vector<Sample>> next;
    for (auto& [placed, list] : lists_) {
      for (Sample& tuples : list) {
        if ((placed & bit) == 0 && !last_chance) keep_unless_beaten(next[placed], tuples);
        if ((placed & bit) == 0) order_.pass_mass(group, tuples.data(), weight);
        keep_unless_beaten(next[last_chance ? placed & ~bit : placed | bit], tuples);
      }
    }
    lists_ = std::move(next);
  }

  const PartialOrder& order_;
  double sign_;
  std::map<uint64_t, std::vector<Sample>> lists_;  // by the open masses that have been placed
};

// Mostly rising, so that the lower probability is seldom 0.
std::vector<Lifetimes> rising_lifetimes(Random& random, size_t count, size_t units, size_t levels) {
  std::vector<Lifetimes> groups(count);
  for (size_t g = 0; g < count; ++g) {
    for (const double time : random.sample(units, levels)) {
      const size_t shift = g * levels / 4;
      (random.whole(0, 2) == 0 ? groups[g].censored : groups[g].failures).push_back(time + shift);
    }
  }
  return groups;
}

void check_encloses(const WeightedOrdering& result, const Bounds& truth) {
  CHECK(result.lower_range.lower <= truth.lower + kSlack);
  CHECK(result.lower_range.upper >= truth.lower - kSlack);
  CHECK(result.upper_range.lower <= truth.upper + kSlack);
  CHECK(result.upper_range.upper >= truth.upper - kSlack);
  if (result.exact) check_bounds(result.probability, truth);
}

}  // namespace

TEST_CASE("with censoring and ranks, the order has the probabilities of a search over every gap") {
  Random random(94);
  for (int trial = 0; trial < 60; ++trial) {
    const size_t count = random.whole(2, 4);
    const auto groups = rising_lifetimes(random, count, 3, trial % 2 == 0 ? 6 : 1000);
    Ranks ranks(count);
    for (Next& next : ranks) next = random_next(random, 3);
    const PartialOrder order(count, random_relations(random, count));
    const Bounds expected{EveryGap(order, Side::lower).best(groups, ranks),
                          EveryGap(order, Side::upper).best(groups, ranks)};
    for (const double patience : {0.0, kPatience}) {
      const WeightedOrdering result = weighted_ordering(groups, ranks, order, 1e9, patience);
      CHECK(result.exact);
      check_bounds(result.probability, expected);
    }
  }
}

TEST_CASE("with long nests, every kind of pruning agrees, and any budget gives ranges that hold the result") {
  Random random(95);
  int inexact = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const size_t count = random.whole(4, 6);
    const auto groups = rising_lifetimes(random, count, 14, trial % 2 == 0 ? 12 : 1000);
    const Ranks ranks(count, random_next(random, 4));
    const PartialOrder order(count, trial % 3 == 0 ? random_relations(random, count) : chain_of(count));
    const WeightedOrdering one_scan = weighted_ordering(groups, ranks, order, 1e9, 1e9);
    REQUIRE(one_scan.exact);
    check_bounds(weighted_ordering(groups, ranks, order, 1e9, 0.02).probability, one_scan.probability);
    for (const double budget : {0.0, 3e3, 1e4, 3e4, 1e5}) {
      const WeightedOrdering result = weighted_ordering(groups, ranks, order, budget);
      check_encloses(result, one_scan.probability);
      inexact += result.exact ? 0 : 1;
    }
  }
  CHECK(inexact > 30);
}

TEST_CASE("equal weights give the probabilities of the search in whole numbers") {
  Random random(96);
  for (int trial = 0; trial < 40; ++trial) {
    const std::vector<Sample> samples = random.groups(random.whole(2, 7), 15);
    std::vector<Lifetimes> groups(samples.size());
    for (size_t g = 0; g < samples.size(); ++g) groups[g].failures = samples[g];
    const PartialOrder order(samples.size(), random_relations(random, samples.size()));
    const Estimate expected = ordering(Pooled(samples, "groups"), order, 1e9).probability;
    check_bounds(weighted_ordering(groups, {}, order, 1e9).probability, {expected.lower, expected.upper});
  }
}

}  // namespace npi::test
