#include "lifetimes.hpp"

#include "classical.hpp"
#include "next.hpp"
#include "npi/lifetimes/failure_count.hpp"
#include "npi/lifetimes/hazard_ratios.hpp"
#include "npi/lifetimes/incidence.hpp"
#include "npi/lifetimes/log_rank.hpp"
#include "npi/lifetimes/restricted_mean.hpp"
#include "npi/lifetimes/survival.hpp"

namespace npi::js {
namespace {

val open_estimate(const OpenEstimate& estimate) {
  return object({{"lower", estimate.lower}, {"upper", estimate.upper}, {"empirical", estimate.empirical}});
}

val with_error(const EstimateWithError& estimate) {
  return object({{"lower", estimate.lower},
                 {"upper", estimate.upper},
                 {"empirical", estimate.empirical},
                 {"standardError", estimate.standard_error}});
}

val from_to(const std::optional<Bounds>& ends) {
  return ends ? object({{"from", ends->lower}, {"to", ends->upper}}) : val::null();
}

val read_off(const SurvivalCurve& curve, const Arguments& args) {
  const Sample times = args.numbers("at");
  const Sample quantiles = args.has("quantiles") ? args.numbers("quantiles") : Sample{0.5};
  const Confidence level = confidence_of(args);
  const size_t rows = args.flag("lowerAtRows") ? curve.time.size() : 0;
  return object({{"lowerAtRows", column(rows, [&](size_t row) { return curve.lower_at(row); })},
                 {"at", list(times, [&](double time) { return open_estimate(curve.at(time)); })},
                 {"confidence", list(curve.confidence(times, level), from_to)},
                 {"quantiles", list(quantiles, [&](double p) { return open_estimate(curve.quantile(p)); })},
                 {"quantileIntervals", list(args.numbers("quantileIntervals"),
                                            [&](double p) {
                                              const auto [from, to] = curve.quantile_confidence(p, level);
                                              return object({{"from", from}, {"to", to}});
                                            })},
                 {"curve", object({{"time", typed_array(curve.time)},
                                   {"atRisk", typed_array(curve.at_risk)},
                                   {"failures", typed_array(curve.failures)},
                                   {"censored", typed_array(curve.censored)},
                                   {"lower", typed_array(curve.lower)},
                                   {"upper", typed_array(curve.upper)},
                                   {"empirical", typed_array(curve.empirical)}})}});
}

Timeline one_group(const Arguments& args) {
  std::vector<Lifetimes> group(1);
  group[0] = lifetimes_of(args);
  check_times(group[0].censored, "censored");
  return {std::move(group), "failures"};
}

val survival(const Arguments& args) {
  const SurvivalCurve curve = survival_curve(one_group(args), ranks_of(args, 1)[0]);
  return read_off(curve, args);
}

val failed_by(const Arguments& args) {
  return counts_of(failure_count(one_group(args), args.size("m"), args.number("by")), args);
}

val failed_over_time(const Arguments& args) {
  const auto columns = [](const std::vector<CountRange>& all) {
    return object({{"from", column(all.size(), [&](size_t i) { return all[i].from; })},
                   {"to", column(all.size(), [&](size_t i) { return all[i].to; })},
                   {"lower", column(all.size(), [&](size_t i) { return all[i].lower; })}});
  };
  return object({{"ranges", list(failure_count_ranges(one_group(args), args.size("m"), args.numbers("at"),
                                                      args.numbers("levels")),
                                 columns)}});
}

val area(const Arguments& args) {
  return with_error(restricted_mean(survival_curve(one_group(args)), args.number("horizon")));
}

val risks(const Arguments& args) {
  const CompetingRisks found = competing_risks(args.lists("modes"), args.numbers("censored"));
  return object({{"modes", found.modes}}, read_off(found.curve, args));
}

val risks_by(const Arguments& args) {
  const auto modes = incidence(args.lists("modes"), args.numbers("censored"), args.numbers("at"));
  return object({{"modes", list(modes, [](const auto& mode) { return list(mode, with_error); })}});
}

val divergence(const std::optional<Divergence>& limit) {
  if (!limit) return val::null();
  if (*limit == Divergence::undetermined) return val("undetermined");
  return *limit == Divergence::zero ? val("zero") : val("infinite");
}

val hazards(const Arguments& args) {
  const size_t reference = args.has("reference") ? args.size("reference") : 0;
  const HazardRatios found = hazard_ratios(timeline_of(args), reference, stop_of(args), confidence_of(args));
  const auto ratio = [](const std::optional<Interval>& each) { return each ? interval(*each) : val::null(); };
  return object(
      {{"ratios", list(found.ratios, ratio)}, {"divergences", list(found.divergences, divergence)}});
}

val test_result(const LogRank& found) {
  return object({{"statistic", found.statistic},
                 {"df", found.freedom},
                 {"p", found.p},
                 {"observed", found.observed},
                 {"expected", found.expected}});
}

val test(const Arguments& args) { return test_result(log_rank(timeline_of(args), stop_of(args))); }

val pair_tests(const Arguments& args) {
  const auto pair = [](const PairTest& each) {
    return object({{"first", each.first}, {"second", each.second}, {"adjustedP", each.adjusted_p}},
                  test_result(each));
  };
  return object({{"pairs", list(log_rank_pairs(args.objects("groups", lifetimes_of), stop_of(args)), pair)}});
}

}  // namespace

Lifetimes lifetimes_of(const Arguments& args) { return {args.numbers("failures"), args.numbers("censored")}; }

Timeline timeline_of(const Arguments& args) { return {args.objects("groups", lifetimes_of), "groups"}; }

double stop_of(const Arguments& args) {
  if (!args.has("stop")) return kNoStop;
  const double stop = args.number("stop");
  check_times({&stop, 1}, "stop");
  return stop;
}

EMSCRIPTEN_BINDINGS(lifetimes) {
  expose<survival>("survival");
  expose<failed_by>("failureCount");
  expose<failed_over_time>("failureCountRanges");
  expose<risks>("competingRisks");
  expose<test>("logRank");
  expose<pair_tests>("logRankPairs");
  expose<hazards>("hazardRatios");
  expose<area>("restrictedMean");
  expose<risks_by>("incidence");
}

}  // namespace npi::js
