#include "npi/ordering/chain.hpp"

#include "npi/error.hpp"

namespace npi {
namespace {

// The top group of a chain, as a scan passes the levels. `shorter` holds the counts of the chain without it.
class Link {
 public:
  explicit Link(bool is_first) : certain_if_closed_(is_first ? 1 : 0) {}

  // The tuples that can end below the next level, and all tuples once there is none.
  [[nodiscard]] ChainCounts so_far(const ChainCounts& shorter) const {
    return {closed_.certain, closed_.possible + shorter.possible, closed_.empirical};
  }
  [[nodiscard]] ChainCounts total(const ChainCounts& shorter) const {
    return {closed_.certain + certain_if_closed_, closed_.possible + shorter.possible, closed_.empirical};
  }

  // Passes a level, for the group at `position`. count_at(p) is the number of that level's observations
  // at position p, and before(p) the counts of the first p groups below the level.
  template <class CountAt, class Before>
  void pass(size_t position, CountAt count_at, Before before, double shorter_possible_after) {
    const double count = count_at(position);
    if (count == 0) return;
    closed_.certain += certain_if_closed_ + (count - 1) * before(position).certain;
    certain_if_closed_ = before(position).certain;
    closed_.possible += count * shorter_possible_after;
    // If the last `tied` groups share this level, 1 / tied! of their tuples are in order.
    double tied_in_order = 1;
    for (size_t tied = 1; tied <= position + 1 && tied_in_order > 0; ++tied) {
      tied_in_order *= count_at(position + 1 - tied) / tied;
      closed_.empirical += tied_in_order * before(position + 1 - tied).empirical;
    }
  }

 private:
  ChainCounts closed_{0, 0, 0};
  double certain_if_closed_;
};

// A chain that grows and shrinks at its top end.
class Prefixes {
 public:
  explicit Prefixes(const Pooled& pooled)
      : tables_(pooled.groups(), std::vector<ChainCounts>(pooled.levels() + 1, {1, 1, 1})) {
    for (size_t g = 0; g < pooled.groups(); ++g) counts_.push_back(pooled.counts(g));
  }

  [[nodiscard]] const std::vector<size_t>& chain() const { return chain_; }
  void pop() { chain_.pop_back(); }

  // Returns the counts of the longer chain.
  ChainCounts push(size_t group) {
    const size_t length = chain_.size();
    chain_.push_back(group);
    const std::vector<ChainCounts>& shorter = tables_[length];
    ChainCounts* longer = length + 1 < tables_.size() ? tables_[length + 1].data() : nullptr;
    Link link(length == 0);
    for (size_t level = 0;; ++level) {
      if (longer != nullptr) longer[level] = link.so_far(shorter[level]);
      if (level + 1 == shorter.size()) return link.total(shorter[level]);
      link.pass(
          length, [&](size_t p) { return counts_[chain_[p]][level]; },
          [&](size_t p) { return tables_[p][level]; }, shorter[level + 1].possible);
    }
  }

 private:
  std::vector<Counts> counts_;
  std::vector<size_t> chain_;
  std::vector<std::vector<ChainCounts>> tables_;  // [length][level]: tuples that can end below the level
};

void extend(const Pooled& pooled, Prefixes& prefixes, std::vector<RankedChain>& ranked) {
  const std::vector<size_t>& chain = prefixes.chain();
  for (size_t group = 0; group < pooled.groups(); ++group) {
    if (std::find(chain.begin(), chain.end(), group) != chain.end()) continue;
    const ChainCounts counts = prefixes.push(group);
    if (chain.size() == pooled.groups()) ranked.push_back({chain, outer_bounds(pooled, counts)});
    extend(pooled, prefixes, ranked);
    prefixes.pop();
  }
}

}  // namespace

ChainCounts chain_counts(const Pooled& pooled, const std::vector<size_t>& chain) {
  const size_t length = chain.size();
  std::vector<Link> links(length, Link(false));
  links.front() = Link(true);
  std::vector<ChainCounts> before(length + 1, {1, 1, 1});
  for (size_t p = 0; p < length; ++p) before[p + 1] = links[p].so_far(before[p]);
  std::vector<ChainCounts> after = before;
  Counts here(length);
  for (size_t level = 0; level < pooled.levels(); ++level) {
    for (uint32_t i = pooled.starts[level]; i < pooled.starts[level + 1]; ++i) ++here[pooled.labels[i]];
    for (size_t p = 0; p < length; ++p) {
      links[p].pass(
          p, [&](size_t q) { return here[chain[q]]; }, [&](size_t q) { return before[q]; },
          after[p].possible);
      after[p + 1] = links[p].so_far(after[p]);
    }
    for (uint32_t i = pooled.starts[level]; i < pooled.starts[level + 1]; ++i) here[pooled.labels[i]] = 0;
    before.swap(after);
  }
  return links.back().total(before[length - 1]);
}

Estimate outer_bounds(const Pooled& pooled, const ChainCounts& counts) {
  double intervals = 1;
  double observations = 1;
  for (const size_t n : pooled.sizes) {
    intervals *= n + 1;
    observations *= n;
  }
  const Bounds outer = ordered(counts.certain / intervals, counts.possible / intervals);
  return {outer.lower, outer.upper, std::min(1.0, counts.empirical / observations)};
}

std::vector<RankedChain> rank_chains(const Pooled& pooled) {
  require(pooled.groups() >= 2, "groups", "An order needs at least two groups.");
  limit_groups(pooled.groups(), kMostGroupsForAllOrders, "All orders can be ranked for");
  double work = pooled.levels();
  for (size_t g = 2; g <= pooled.groups(); ++g) work *= g;
  require(work <= 1e9, "groups", "There are too many distinct values to rank all orders of this many groups.",
          "limit");
  Prefixes prefixes(pooled);
  std::vector<RankedChain> ranked;
  extend(pooled, prefixes, ranked);
  std::stable_sort(ranked.begin(), ranked.end(), [](const RankedChain& a, const RankedChain& b) {
    return std::pair(a.outer.empirical, a.outer.upper) > std::pair(b.outer.empirical, b.outer.upper);
  });
  return ranked;
}

}  // namespace npi
