#include "npi/ordering/ordering.hpp"

#include "convert.hpp"
#include "lifetimes.hpp"
#include "next.hpp"
#include "npi/ordering/bounds.hpp"
#include "npi/ordering/chain.hpp"
#include "npi/ordering/rank_tests.hpp"
#include "npi/ordering/weighted.hpp"
#include "npi/summary.hpp"

namespace npi::js {
namespace {

val range(const Bounds& bounds) { return object({{"from", bounds.lower}, {"to", bounds.upper}}); }

PartialOrder order_of(const Arguments& args, size_t groups) {
  if (!args.has("relations")) return PartialOrder::chain(groups);
  std::vector<Relation> relations;
  for (const auto& pair : args.lists("relations")) {
    relations.push_back({static_cast<size_t>(pair[0]), static_cast<size_t>(pair[1])});
  }
  return {groups, relations};
}

template <class Result>
val ordering_result(const Result& result, bool tied, std::optional<double> chance) {
  return object(
      {{"probability", result.probability},
       {"exact", result.exact},
       {"tied", tied},
       {"range", object({{"lower", range(result.lower_range)}, {"upper", range(result.upper_range)}})},
       {"chance", chance}});
}

// Every group arrives as lifetimes, and `timed` says that it was given so.
Lifetimes ordered_group(const Arguments& args) {
  Lifetimes group = lifetimes_of(args);
  if (args.flag("timed")) {
    check_times(group.failures, "groups");
    check_times(group.censored, "groups");
  }
  return group;
}

val exact_ordering(const Arguments& args) {
  std::vector<Lifetimes> groups = args.objects("groups", ordered_group);
  const Ranks ranks = checked_ranks(ranks_of(args, groups.size()), groups.size());
  const PartialOrder order = order_of(args, groups.size());
  size_t values = 0;
  bool is_censored = false;
  bool are_alike = true;
  for (size_t g = 0; g < groups.size(); ++g) {
    values += groups[g].failures.size() + groups[g].censored.size();
    is_censored |= !groups[g].censored.empty();
    are_alike &= ranks[g].m == ranks[0].m && ranks[g].r == ranks[0].r;
  }
  const double budget = args.number("budget", default_budget(values));
  if (is_censored || !are_single(ranks)) {
    const WeightedOrdering result = weighted_ordering(std::move(groups), ranks, order, budget);
    return ordering_result(result, result.tied,
                           are_alike ? std::optional(chance_level(order)) : std::nullopt);
  }
  const Pooled pooled = [&] {
    std::vector<Sample> samples(groups.size());
    for (size_t g = 0; g < groups.size(); ++g) samples[g] = std::move(groups[g].failures);
    return Pooled(samples, "groups");
  }();
  const Ordering result = ordering(pooled, order, budget);
  return object({{"counts", result.counts}},
                ordering_result(result, pooled.has_ties_between_groups(), result.chance));
}

val bounds_and_heuristics(const Arguments& args) {
  const Pooled pooled = pooled_groups(args);
  const OrderingBounds bounds = ordering_bounds(pooled);
  const AlgorithmB b = algorithm_b(pooled, args.number("budget", default_budget(pooled)));
  return object({{"outer", Bounds{bounds.outer.lower, bounds.outer.upper}},
                 {"inner", bounds.inner},
                 {"algorithmA", bounds.algorithm_a},
                 {"algorithmB", b.probability},
                 {"algorithmBComplete", b.complete},
                 {"perfect", object({{"outer", bounds.perfect_outer}, {"inner", bounds.perfect_inner}})}});
}

val profile(const Arguments& args) {
  const Pooled pooled = pooled_groups(args);
  const auto side = [&](Side which) {
    return list(sub_intervals(pooled, which), [](const SubInterval& gap) {
      return object({{"from", gap.from},
                     {"to", gap.to},
                     {"interval", gap.interval},
                     {"tuples", gap.tuples},
                     {"optimal", gap.optimal}});
    });
  };
  return object({{"lower", side(Side::lower)}, {"upper", side(Side::upper)}});
}

val rank_orderings(const Arguments& args) {
  return object({{"orderings", list(rank_chains(pooled_groups(args)), [](const RankedChain& ranked) {
                    return object({{"order", ranked.chain}, {"outer", ranked.outer}});
                  })}});
}

val rank_tests(const Arguments& args) {
  const Pooled pooled = pooled_groups(args);
  const auto kw = kruskal_wallis(pooled);
  const auto jt = jonckheere_terpstra(pooled);
  return object(
      {{"kruskalWallis", kw ? object({{"statistic", kw->statistic},
                                      {"degreesOfFreedom", kw->degrees_of_freedom},
                                      {"pValue", kw->p_value}})
                            : val::null()},
       {"jonckheereTerpstra",
        jt ? object({{"statistic", jt->statistic}, {"z", jt->z}, {"pValue", jt->p_value}}) : val::null()}});
}

val describe(const Arguments& args) {
  const Summary summary = summarise(args.numbers("data"), args.size("points"));
  return object({{"lowerQuartile", summary.lower_quartile},
                 {"median", summary.median},
                 {"upperQuartile", summary.upper_quartile},
                 {"points", typed_array(summary.points)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(ordering) {
  expose<exact_ordering>("ordering");
  expose<bounds_and_heuristics>("orderingBounds");
  expose<profile>("orderingProfile");
  expose<rank_orderings>("rankOrderings");
  expose<rank_tests>("rankTests");
  expose<describe>("describe");
}

}  // namespace npi::js
