#include "convert.hpp"
#include "lifetimes.hpp"
#include "next.hpp"
#include "npi/comparison/lifetimes.hpp"
#include "npi/comparison/ordinal.hpp"
#include "npi/comparison/proportions.hpp"
#include "npi/comparison/subsets.hpp"
#include "npi/future/order_statistic.hpp"

namespace npi::js {
namespace {

Trials trials_of(const Arguments& args) {
  return {args.number("trials"), args.number("successes"), args.number("missing", 0)};
}

Contest ordinal(const Arguments& args) {
  std::vector<Counts> groups = args.lists("groups");
  const Ranks ranks = ranks_of(args, groups.size());
  return ordinal_contest(std::move(groups), args.flag("strict", true), ranks);
}

Contest lifetimes(const Arguments& args) {
  const Timeline timeline = timeline_of(args);
  return lifetimes_contest(timeline, stop_of(args), ranks_of(args, timeline.groups()));
}

Contest proportions(const Arguments& args) {
  return proportions_contest(args.objects("groups", trials_of), args.size("m"), args.flag("strict", true));
}

Contest order_statistics(const Arguments& args) {
  const Pooled pooled = pooled_groups(args);
  return order_statistic_contest(pooled, args.per_group("m", pooled.groups()),
                                 args.per_group("r", pooled.groups()));
}

Contest by_kind(const Arguments& args) {
  if (args.is("kind", "ordinal")) return ordinal(args);
  if (args.is("kind", "lifetimes")) return lifetimes(args);
  return args.is("kind", "proportions") ? proportions(args) : order_statistics(args);
}

Contest oriented(Contest contest, const Arguments& args) {
  return args.is("best", "smallest") ? smallest_wins(std::move(contest)) : std::move(contest);
}

Event event_of(const Arguments& args) {
  return args.is("event", "containsBest") ? Event::contains_best : Event::all_best;
}

val row(const Comparisons& all, size_t i) {
  if (all.empirical.empty()) return to_js(Bounds{all.lower[i], all.upper[i]});
  return to_js(Estimate{all.lower[i], all.upper[i], all.empirical[i]});
}

val rows(const Comparisons& all, size_t first, size_t count) {
  val array = val::array();
  for (size_t i = first; i < first + count; ++i) array.call<void>("push", row(all, i));
  return array;
}

val columns(const Comparisons& all) {
  val result = object({{"lower", typed_array(all.lower)}, {"upper", typed_array(all.upper)}});
  if (!all.empirical.empty()) result.set("empirical", typed_array(all.empirical));
  return result;
}

template <Contest (*Make)(const Arguments&)>
val one_subset(const Arguments& args) {
  return row(compare_subset(oriented(Make(args), args), args.indexes("subset"), event_of(args)), 0);
}

val by_stopping_time(const Arguments& args) {
  const Timeline timeline = timeline_of(args);
  const StoppingCurve curve =
      compare_lifetimes(timeline, args.indexes("subset"), event_of(args), !args.is("best", "smallest"),
                        stop_of(args), ranks_of(args, timeline.groups()));
  return object({{"curve", object({{"time", typed_array(curve.time)},
                                   {"lower", typed_array(curve.lower)},
                                   {"upper", typed_array(curve.upper)}})}},
                to_js(Bounds{curve.lower.back(), curve.upper.back()}));
}

val each(const Arguments& args) {
  const Comparisons all = compare_each(oriented(by_kind(args), args));
  return object({{"groups", rows(all, 0, all.lower.size())}});
}

val pairs(const Arguments& args) {
  const Contest contest = oriented(by_kind(args), args);
  const Comparisons all = compare_pairs(contest);
  val matrix = val::array();
  for (size_t a = 0; a < contest.groups; ++a) {
    val beats = rows(all, a * contest.groups, contest.groups);
    beats.set(a, val::null());
    matrix.call<void>("push", beats);
  }
  return object({{"pairs", matrix}});
}

val subsets(const Arguments& args) {
  const SubsetTable table = compare_subsets(oriented(by_kind(args), args), event_of(args));
  return object({{"masks", typed_array(table.masks)}}, columns(table.probabilities));
}

val select(const Arguments& args) {
  const Contest contest = oriented(by_kind(args), args);
  const Selection found =
      select_subset(contest, event_of(args), args.is("by", "upper") ? Side::upper : Side::lower,
                    args.number("level"), args.number("budget", kSelectionBudget));
  const auto selected = [&] {
    return object({{"subset", found.subset},
                   {"probability", row(compare_subset(contest, found.subset, event_of(args)), 0)}});
  };
  return object({{"selected", found.subset.empty() ? val::null() : selected()},
                 {"searchedToSize", found.searched_to_size},
                 {"complete", found.complete}});
}

val sweep_ranks(const Arguments& args) {
  const Pooled pooled = pooled_groups(args);
  const std::vector<size_t> m = args.per_group("m", pooled.groups());
  return object({{"probabilities", list(args.objects("steps"), [&](const Arguments& step) {
                    const Contest contest =
                        oriented(order_statistic_contest(pooled, m, step.per_group("r", m.size())), args);
                    const Comparisons all =
                        args.has("subset") ? compare_subset(contest, args.indexes("subset"), event_of(args))
                                           : compare_each(contest);
                    return rows(all, 0, all.lower.size());
                  })}});
}

val category_event(const Arguments& args) {
  return to_js(ordinal_event(args.numbers("counts"), args.indexes("categories")));
}
val category_count(const Arguments& args) {
  return counts_of(ordinal_count(args.numbers("counts"), args.indexes("categories"), args.size("m")), args);
}
val successes_event(const Arguments& args) {
  return to_js(bernoulli(trials_of(args), args.size("m"), args.indexes("outcomes")));
}
val successes_at_most(const Arguments& args) {
  return columns(bernoulli_distribution(trials_of(args), args.size("m")));
}

}  // namespace

EMSCRIPTEN_BINDINGS(comparison) {
  expose<category_event>("ordinalEvent");
  expose<category_count>("ordinalCount");
  expose<successes_event>("bernoulli");
  expose<successes_at_most>("bernoulliDistribution");
  expose<one_subset<ordinal>>("compareOrdinal");
  expose<one_subset<proportions>>("compareProportions");
  expose<one_subset<order_statistics>>("compareOrderStatistics");
  expose<by_stopping_time>("compareLifetimes");
  expose<each>("compareEach");
  expose<pairs>("comparePairs");
  expose<subsets>("compareSubsets");
  expose<select>("selectSubset");
  expose<sweep_ranks>("sweepOrderStatistics");
}

}  // namespace npi::js
