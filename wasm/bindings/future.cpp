#include "convert.hpp"
#include "npi/future/enclosure.hpp"
#include "npi/future/joint.hpp"
#include "npi/future/order_statistic.hpp"
#include "npi/future/prediction_interval.hpp"
#include "npi/future/spacing.hpp"
#include "npi/future/value_range.hpp"

namespace npi::js {
namespace {

RankPair pair_of(const Arguments& args) {
  return {args.size("n"), args.size("m"), args.size("r"), args.size("s")};
}

IntervalKind kind_of(const Arguments& args) {
  return args.is("kind", "outer") ? IntervalKind::outer : IntervalKind::inner;
}

val law_of(const Distribution& law, size_t size, const Arguments& args) {
  if (!args.flag("cumulative")) return object({{"probabilities", law.dense(size)}});
  return object({{"probabilities", typed_array(law.dense(size))},
                 {"atMost", typed_array(law.at_most(size))},
                 {"atLeast", typed_array(law.at_least(size))}});
}

val rank_law(const Arguments& args) {
  return law_of(order_statistic(args.size("n"), args.size("m"), args.size("r")).law(), args.size("n") + 1,
                args);
}

val count_law(const Arguments& args) {
  return law_of(future_count(args.size("n"), args.size("m"), args.size("a"), args.size("b")).law(),
                args.size("m") + 1, args);
}

RankInInterval rank_in_interval(const Arguments& event) {
  return {event.size("r"), event.size("interval"), event.size(event.has("through") ? "through" : "interval")};
}

val joint(const Arguments& args) {
  return object({{"probability", joint_order_statistics(args.size("n"), args.size("m"),
                                                        args.objects("events", rank_in_interval),
                                                        args.objects("given", rank_in_interval))}});
}

val conditional_law(const Arguments& args) {
  const size_t n = args.size("n");
  return law_of(
      conditional_order_statistic(n, args.size("m"), args.size("r"), args.objects("given", rank_in_interval)),
      n + 1, args);
}

val grid(const Arguments& args) {
  const JointGrid cells = joint_grid(pair_of(args), args.size("cells"));
  return object({{"edges", cells.edges}, {"probabilities", cells.probabilities}});
}

val in_ranges(const Arguments& args) {
  std::vector<ValueRange> ranges;
  for (const auto& range : args.lists("ranges")) ranges.push_back({range[0], range[1]});
  return to_js(order_statistic_in(args.numbers("data"), args.size("m"), args.size("r"), ranges,
                                  args.numbers("excluding")));
}

val given_interval(const Arguments& args) {
  return object(
      {{"probability", prediction_interval(pair_of(args), kind_of(args), args.size("a"), args.size("b"))}});
}

val best_interval(const Arguments& args) {
  const auto [best, highest] = search_interval(args.numbers("data"), args.size("m"), args.size("r"),
                                               args.size("s"), kind_of(args), args.number("level"));
  return object({{"interval", best ? object({{"a", best->a},
                                             {"b", best->b},
                                             {"from", best->from},
                                             {"to", best->to},
                                             {"probability", best->probability}})
                                   : val::null()},
                 {"highestLevel", highest}});
}

RangeEnds range_of(const Arguments& args) {
  const RangeEnds line;
  return {args.number("from", line.from), args.number("to", line.to),
          args.has("from") && args.flag("fromOpen"), args.has("to") && args.flag("toOpen")};
}

val count_in(const Arguments& args) {
  const CountBounds count = count_in_range(args.numbers("data"), args.size("m"), range_of(args));
  const auto columns = [](const BoundsColumns& both) {
    return object({{"lower", typed_array(both.lower)}, {"upper", typed_array(both.upper)}});
  };
  return object({{"exactly", columns(count.exactly)},
                 {"atMost", columns(count.at_most)},
                 {"atLeast", columns(count.at_least)}});
}

val interval_at(const Arguments& args) {
  return to_js(range_as_interval(args.numbers("data"), args.size("m"), args.size("r"), args.size("s"),
                                 kind_of(args), range_of(args)));
}

std::vector<Bounds> spacings(const Arguments& args, const std::vector<double>& thresholds) {
  return spacing(args.numbers("data"), args.size("m"), args.size("r"), args.size("s"), thresholds);
}

val one_spacing(const Arguments& args) { return to_js(spacings(args, {args.number("below")})[0]); }
val sweep_spacing(const Arguments& args) {
  return object({{"probabilities", spacings(args, args.numbers("below"))}});
}

val enclosed(const Arguments& args) {
  return to_js(enclosure(args.numbers("outer"), args.numbers("inner"), args.size("m"), args.size("r"),
                         args.size("s")));
}

}  // namespace

EMSCRIPTEN_BINDINGS(future) {
  expose<rank_law>("orderStatistic");
  expose<count_law>("futureCount");
  expose<joint>("jointOrderStatistics");
  expose<conditional_law>("conditionalOrderStatistic");
  expose<grid>("jointGrid");
  expose<in_ranges>("orderStatisticIn");
  expose<given_interval>("predictionInterval");
  expose<count_in>("futureCountIn");
  expose<interval_at>("predictionIntervalAt");
  expose<best_interval>("bestPredictionInterval");
  expose<one_spacing>("spacing");
  expose<sweep_spacing>("sweepSpacing");
  expose<enclosed>("enclosure");
}

}  // namespace npi::js
