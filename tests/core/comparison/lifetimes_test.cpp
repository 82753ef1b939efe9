#include "npi/comparison/lifetimes.hpp"

#include "lifetimes/orders.hpp"
#include "npi/future/order_statistic.hpp"

namespace npi::test {
namespace {

struct Question {
  Indexes subset;
  Event event;
  bool longest_wins;
};

Question random_question(Random& random, size_t groups) {
  return {members(random.whole(1, (1U << groups) - 2)),
          random.whole(0, 1) == 0 ? Event::all_best : Event::contains_best, random.whole(0, 1) == 0};
}

// Every choice of one interval a group, each at the end that helps the event most, or least.
double literal_sum(const std::vector<Lifetimes>& groups, const Ranks& ranks, const Question& question,
                   Side side) {
  const std::vector<bool> chosen = checked_flags(question.subset, groups.size(), "subset");
  const auto goes_late = [&](size_t g) {
    return (chosen[g] == question.longest_wins) == (side == Side::upper);
  };
  std::vector<std::vector<Interval>> masses;
  for (size_t g = 0; g < groups.size(); ++g) {
    const Lifetimes group = untied(groups[g], goes_late(g) ? 0.1 : 0);
    masses.push_back(ranks.empty() ? masses_of(group) : masses_of(group, ranks[g]));
  }
  double sum = 0;
  for_each_tuple(sizes_of(masses), [&](const Indexes& picks) {
    double product = 1;
    Sample ours;
    Sample theirs;
    for (size_t g = 0; g < groups.size(); ++g) {
      const auto [from, to, mass] = masses[g][picks[g]];
      product *= mass;
      (chosen[g] ? ours : theirs).push_back((goes_late(g) ? to : from) * (question.longest_wins ? 1 : -1));
    }
    const auto wins = [&](double value) { return value > *std::max_element(theirs.begin(), theirs.end()); };
    const size_t winners = std::count_if(ours.begin(), ours.end(), wins);
    if (winners >= (question.event == Event::all_best ? ours.size() : 1)) sum += product;
  });
  return sum;
}

Bounds in_contest(const Contest& contest, const Question& question) {
  const Comparisons one = compare_subset(question.longest_wins ? contest : smallest_wins(contest),
                                         question.subset, question.event);
  return {one.lower[0], one.upper[0]};
}

}  // namespace

TEST_CASE("at every stopping time, the scan and the contest equal the literal sum over the masses") {
  Random random(63);
  for (int trial = 0; trial < 200; ++trial) {
    const std::vector<Lifetimes> groups = random_lifetimes(random, random.whole(2, 4), 4);
    const Question question = random_question(random, groups.size());
    const Timeline timeline(groups, "groups");
    Ranks ranks(trial % 5 == 0 ? groups.size() : 0);
    for (Next& next : ranks) next = random_next(random, 2);
    const StoppingCurve curve =
        compare_lifetimes(timeline, question.subset, question.event, question.longest_wins, kNoStop, ranks);
    for (size_t row = 0; row < curve.time.size(); ++row) {
      const double stop = row + 1 == curve.time.size() && trial % 2 == 0 ? kNoStop : curve.time[row];
      std::vector<Lifetimes> seen = groups;
      for (Lifetimes& group : seen) group = stopped(group, stop);
      const Bounds expected{literal_sum(seen, ranks, question, Side::lower),
                            literal_sum(seen, ranks, question, Side::upper)};
      check_bounds(Bounds{curve.lower[row], curve.upper[row]}, expected);
      check_bounds(in_contest(lifetimes_contest(timeline, stop, ranks), question), expected);
    }
  }
}

TEST_CASE("with many groups, the tree agrees with the contest, and each group's share with its own scan") {
  Random random(66);
  for (int trial = 0; trial < 40; ++trial) {
    const Timeline timeline(random_lifetimes(random, random.whole(5, 13), 30), "groups");
    const Question question = random_question(random, timeline.groups());
    const Contest contest = lifetimes_contest(timeline, kNoStop);
    const StoppingCurve curve =
        compare_lifetimes(timeline, question.subset, question.event, question.longest_wins, kNoStop);
    check_bounds(Bounds{curve.lower.back(), curve.upper.back()}, in_contest(contest, question));
    const Comparisons each = compare_each(contest);
    for (size_t g = 0; g < timeline.groups(); ++g) {
      const StoppingCurve own = compare_lifetimes(timeline, {g}, Event::all_best, true, kNoStop);
      check_bounds(Bounds{each.lower[g], each.upper[g]}, {own.lower.back(), own.upper.back()});
    }
  }
}

TEST_CASE("without censoring, lifetimes compare as the next values do") {
  Random random(67);
  for (int trial = 0; trial < 200; ++trial) {
    const std::vector<Sample> samples = random.groups(random.whole(2, 5), 20);
    const Question question = random_question(random, samples.size());
    std::vector<Lifetimes> groups(samples.size());
    for (size_t g = 0; g < samples.size(); ++g) groups[g].failures = samples[g];
    const Next next = random_next(random, trial % 2 == 0 ? 1 : 60);
    const StoppingCurve curve = compare_lifetimes(Timeline(groups, "groups"), question.subset, question.event,
                                                  question.longest_wins, kNoStop, Ranks(groups.size(), next));
    const Pooled pooled(samples, "groups");
    check_bounds(Bounds{curve.lower.back(), curve.upper.back()},
                 in_contest(order_statistic_contest(pooled, Indexes(groups.size(), next.m),
                                                    Indexes(groups.size(), next.r)),
                            question));
  }
}

}  // namespace npi::test
