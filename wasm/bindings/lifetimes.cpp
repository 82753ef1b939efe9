#include "lifetimes.hpp"

#include "npi/lifetimes/log_rank.hpp"
#include "npi/lifetimes/survival.hpp"

namespace npi::js {
namespace {

Lifetimes lifetimes_of(const Arguments& args) { return {args.numbers("failures"), args.numbers("censored")}; }

val open_estimate(const OpenEstimate& estimate) {
  return object({{"lower", estimate.lower}, {"upper", estimate.upper}, {"empirical", estimate.empirical}});
}

val interval(const std::optional<Bounds>& ends) {
  return ends ? object({{"from", ends->lower}, {"to", ends->upper}}) : val::null();
}

val read_off(const SurvivalCurve& curve, const Arguments& args) {
  const Sample times = args.numbers("at");
  const Sample quantiles = args.has("quantiles") ? args.numbers("quantiles") : Sample{0.5};
  const size_t rows = args.flag("lowerAtRows") ? curve.time.size() : 0;
  return object({{"lowerAtRows", column(rows, [&](size_t row) { return curve.lower_at(row); })},
                 {"at", list(times, [&](double time) { return open_estimate(curve.at(time)); })},
                 {"confidence", list(curve.confidence(times), interval)},
                 {"quantiles", list(quantiles, [&](double p) { return open_estimate(curve.quantile(p)); })},
                 {"quantileIntervals", list(args.numbers("quantileIntervals"),
                                            [&](double p) {
                                              const auto [from, to] = curve.quantile_confidence(p);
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

val survival(const Arguments& args) {
  std::vector<Lifetimes> group(1);
  group[0] = lifetimes_of(args);
  check_times(group[0].censored, "censored");
  return read_off(survival_curve(Timeline(std::move(group), "failures")), args);
}

val risks(const Arguments& args) {
  const CompetingRisks found = competing_risks(args.lists("modes"), args.numbers("censored"));
  return object({{"modes", found.modes}}, read_off(found.curve, args));
}

val test(const Arguments& args) {
  const LogRank found = log_rank(timeline_of(args), stop_of(args));
  return object({{"statistic", found.statistic},
                 {"df", found.freedom},
                 {"p", found.p},
                 {"observed", found.observed},
                 {"expected", found.expected}});
}

}  // namespace

Timeline timeline_of(const Arguments& args) { return {args.objects("groups", lifetimes_of), "groups"}; }

double stop_of(const Arguments& args) {
  if (!args.has("stop")) return kNoStop;
  const double stop = args.number("stop");
  check_times({&stop, 1}, "stop");
  return stop;
}

EMSCRIPTEN_BINDINGS(lifetimes) {
  expose<survival>("survival");
  expose<risks>("competingRisks");
  expose<test>("logRank");
}

}  // namespace npi::js
