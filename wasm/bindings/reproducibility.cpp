#include "convert.hpp"
#include "differences.hpp"
#include "npi/reproducibility/count_tests.hpp"
#include "npi/reproducibility/rank_tests.hpp"

namespace npi::js {
namespace {

bool is_signed(const Arguments& args) { return args.has("values"); }
bool is_ranked(const Arguments& args) { return args.is("test", "rankSum") || args.is("test", "signedRank"); }

const char* name_of(Tail tail, const Arguments& args) {
  if (args.is("test", "binomial")) return tail == Tail::high ? "above" : "below";
  if (is_signed(args)) return tail == Tail::high ? "positive" : "negative";
  return tail == Tail::high ? "yLarger" : "xLarger";
}

Rule rule_in(const Arguments& args) {
  Tail tested = Tail::both;
  for (const Tail tail : {Tail::low, Tail::high}) {
    if (args.is("alternative", name_of(tail, args))) tested = tail;
  }
  return {tested, args.number("level", 0.05)};
}

// Zeros are dropped, and counted in `result`.
Sample signed_values(const Arguments& args, val& result) {
  const Sample all = differences_in(args);
  Sample values = without_zeros(all);
  result.set("zeros", to_js(all.size() - values.size()));
  return values;
}

CountTest count_test(const Arguments& args, val& result) {
  const auto tally = [](const Arguments& group) {
    return SuccessCount{group.size("trials"), group.size("successes")};
  };
  if (is_signed(args)) return sign_test(signed_values(args, result), rule_in(args));
  if (args.is("test", "binomial"))
    return binomial_test(tally(args), args.number("proportion", 0.5), rule_in(args));
  const std::vector<Arguments> groups = args.objects("groups");
  return fisher_test(tally(groups[0]), tally(groups[1]), rule_in(args));
}

val critical_values(const Critical& critical) {
  return object({{"low", critical.has_low() ? to_js(critical.low) : val::null()},
                 {"high", critical.has_high() ? to_js(critical.high) : val::null()}});
}

void add_exactness(val& result, size_t sampled) {
  result.set("exact", sampled == 0);
  if (sampled > 0) object({{"orderings", sampled}, {"standardError", standard_error(sampled)}}, result);
}

val reproducibility(const Arguments& args) {
  val result = val::object();
  const Reproducibility found = [&] {
    if (!is_ranked(args)) return count_test(args, result).result();
    if (is_signed(args)) return signed_rank_test(signed_values(args, result), rule_in(args));
    return rank_sum_test(args.numbers("x"), args.numbers("y"), rule_in(args));
  }();
  const Rejections& repeat = found.repeat;
  if (!args.is("test", "fisher")) result.set("critical", critical_values(found.critical));
  if (found.direction) {
    object({{"direction", name_of(*found.direction, args)},
            {"sameDirection", found.direction == Tail::high ? repeat.high : repeat.low}},
           result);
  }
  add_exactness(result, found.sampled);
  return object({{"statistic", found.statistic},
                 {"p", found.p},
                 {"rejected", found.direction.has_value()},
                 {"probability", found.probability()},
                 {"attained", found.attained},
                 {"canReject", found.can_reject},
                 {"tied", found.tied},
                 {"repeat", object({{"low", repeat.low},
                                    {"high", repeat.high},
                                    {"either", repeat.either()},
                                    {"neither", repeat.neither()}})}},
                result);
}

val curve(const Arguments& args) {
  val result = val::object();
  if (is_ranked(args)) {
    const StatisticBand band = is_signed(args)
                                   ? signed_rank_band(signed_values(args, result), rule_in(args))
                                   : rank_sum_band(args.numbers("x"), args.numbers("y"), rule_in(args));
    add_exactness(result, band.sampled);
    return object({{"at", band.at},
                   {"lower", band.lower},
                   {"upper", band.upper},
                   {"critical", critical_values(band.critical)}},
                  result);
  }
  const std::vector<Reproducibility> points = count_test(args, result).curve();
  using Point = const Reproducibility&;
  return object({{"at", list(points, [](Point point) { return point.statistic; })},
                 {"lower", list(points, [](Point point) { return point.probability().lower; })},
                 {"upper", list(points, [](Point point) { return point.probability().upper; })},
                 {"p", list(points, [](Point point) { return point.p; })},
                 {"critical", critical_values(points[0].critical)},
                 {"exact", true}},
                result);
}

}  // namespace

EMSCRIPTEN_BINDINGS(reproducibility) {
  expose<reproducibility>("reproducibility");
  expose<curve>("reproducibilityCurve");
}

}  // namespace npi::js
