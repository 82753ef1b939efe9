#include "npi/comparison/ordinal.hpp"

#include "lifetimes/orders.hpp"

namespace npi::test {
namespace {

// The categories that each interval can be in, from one observation's to the next one's.
std::vector<std::pair<size_t, size_t>> reaches(const Counts& counts) {
  std::vector<std::pair<size_t, size_t>> all{{0, 0}};
  for (size_t k = 0; k < counts.size(); ++k) {
    for (auto left = static_cast<size_t>(counts[k]); left > 0; --left) {
      all.back().second = k;
      all.emplace_back(k, k);
    }
  }
  all.back().second = counts.size() - 1;
  return all;
}

}  // namespace

TEST_CASE("the count in some categories, and the category of the r-th rating, are those of all orderings") {
  Random random(93);
  for (int trial = 0; trial < 100; ++trial) {
    const Counts counts = random.counts(random.whole(2, 4));
    const unsigned mask = random.whole(1, (1U << counts.size()) - 1);
    const Next next = random_next(random, 3);
    const auto intervals = reaches(counts);
    const std::vector<Indexes> orderings = all_orderings(intervals.size() - 1, next.m);
    const auto share_with = [&](size_t y, bool wholly) {
      return share(orderings, [&](const Indexes& at) {
        return y == static_cast<size_t>(std::count_if(at.begin() + 1, at.end(), [&](size_t j) {
                 const unsigned reach = (2U << intervals[j].second) - (1U << intervals[j].first);
                 return wholly ? (reach & ~mask) == 0 : (reach & mask) != 0;
               }));
      });
    };
    const CountLaws laws = ordinal_count(counts, members(mask), next.m);
    for (size_t y = 0; y <= next.m; ++y) {
      CHECK(laws.fewest.at(y) == near(share_with(y, true)));
      CHECK(laws.most.at(y) == near(share_with(y, false)));
    }
    const Contest contest = ordinal_contest({counts}, true, {next});
    for (size_t k = 0; k < counts.size(); ++k) {
      CHECK(contest.distribution(0, Push::left).at(k) ==
            near(share(orderings, [&](const Indexes& at) { return intervals[at[next.r]].first == k; })));
      CHECK(contest.distribution(0, Push::right).at(k) ==
            near(share(orderings, [&](const Indexes& at) { return intervals[at[next.r]].second == k; })));
    }
  }
}

}  // namespace npi::test
