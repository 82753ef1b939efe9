#include "npi/comparison/ordinal.hpp"

#include <utility>

#include "comparison/standings.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// The intervals that lie wholly in the categories, those that reach into them, and the observations in them.
Estimate intervals_in(const Counts& counts, const std::vector<size_t>& categories) {
  const std::vector<bool> chosen = checked_flags(categories, counts.size(), "categories");
  Estimate intervals;
  // Whether all, or any, of the categories that the open interval has reached so far are chosen.
  bool all = true;
  bool any = false;
  const auto close_interval = [&] {
    intervals.lower += all ? 1 : 0;
    intervals.upper += any ? 1 : 0;
  };
  for (size_t k = 0; k < counts.size(); ++k) {
    all = all && chosen[k];
    any = any || chosen[k];
    if (counts[k] == 0) continue;
    close_interval();
    all = any = chosen[k];
    if (!chosen[k]) continue;
    intervals.lower += counts[k] - 1;
    intervals.upper += counts[k] - 1;
    intervals.empirical += counts[k];
  }
  close_interval();
  return intervals;
}

// The r-th lowest is in a category or below it if at least r of the m are. `intervals` has those of each
// category. Each mass is a difference of the smaller tail, which keeps its digits.
Distribution rank_among(const Counts& intervals, double total, Next next) {
  Distribution rank{0, std::vector<double>(intervals.size())};
  double passed = 0;
  double up_to = 0;
  double beyond = 1;
  for (size_t k = 0; k < intervals.size(); ++k) {
    if (intervals[k] == 0) continue;
    passed += intervals[k];
    const Distribution count = BetaBinomial{next.m, passed, total - passed}.law();
    const double before = std::exchange(up_to, count.sum(next.r, next.m + 1));
    const double from_here = std::exchange(beyond, count.sum(0, next.r));
    rank.mass[k] = std::max(0.0, up_to < from_here ? up_to - before : from_here - beyond);
  }
  return rank;
}

}  // namespace

Estimate ordinal_event(const Counts& counts, const std::vector<size_t>& categories) {
  const double n = checked_total(counts, "counts");
  const Estimate intervals = intervals_in(counts, categories);
  return {intervals.lower / (n + 1), intervals.upper / (n + 1), intervals.empirical / n};
}

CountLaws ordinal_count(const Counts& counts, const std::vector<size_t>& categories, size_t m) {
  const double n = checked_total(counts, "counts");
  Next{m, 1}.check();
  const Estimate intervals = intervals_in(counts, categories);
  const auto law = [&](double inside) { return BetaBinomial{m, inside, n + 1 - inside}.law(); };
  return {law(intervals.lower), law(intervals.upper)};
}

Contest ordinal_contest(std::vector<Counts> groups, bool strict, const Ranks& ranks) {
  std::vector<double> totals;
  for (const Counts& counts : groups) {
    totals.push_back(checked_total(counts, "groups"));
    require(counts.size() == groups[0].size(), "groups", "Every group needs one count for each category.");
  }
  const Ranks each = checked_ranks(ranks, groups.size());
  const size_t categories = groups.empty() ? 0 : groups[0].size();
  double work = 0;
  for (const Next& next : each) work += static_cast<double>(categories) * next.m;
  require(work <= 1e9, "m", "Groups times categories times m may be a billion at most.", "limit");
  Contest contest{groups.size(), categories, {}, strict ? Draws::lose : Draws::win, are_single(each)};
  contest.distribution = [groups = std::move(groups), totals, each](size_t group, Push push) {
    Counts mass = groups[group];
    if (push != Push::none) ++(push == Push::left ? mass.front() : mass.back());
    const double total = totals[group] + (push == Push::none ? 0 : 1);
    if (each[group].m > 1) return rank_among(mass, total, each[group]);
    for (double& count : mass) count /= total;
    return Distribution{0, std::move(mass)};
  };
  if (contest.has_empirical) return contest;
  // These cost far more to make than to keep.
  contest.distribution = [left = stored(contest, Push::left), right = stored(contest, Push::right)](
                             size_t group, Push push) { return (push == Push::left ? left : right)[group]; };
  return contest;
}

}  // namespace npi
