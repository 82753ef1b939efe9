#include "convert.hpp"
#include "differences.hpp"
#include "npi/ranks/two_sided.hpp"

namespace npi::js {
namespace {

const char* name_of(Verdict verdict) {
  if (verdict == Verdict::depends) return "depends";
  return verdict == Verdict::all_reject ? "allReject" : "noneRejects";
}

val result_of(const RankBounds& found, const Arguments& args) {
  val result = object({{"pValueAtMost", found.p_value_at_most},
                       {"log10", object({{"pValueAtMost", found.log10_p_value_at_most}}, to_js(found.log10))},
                       {"paths", object({{"lower", found.lower_path}, {"upper", found.upper_path}})},
                       {"wilcoxon", found.wilcoxon},
                       {"pointsAgainst", found.points_against}},
                      to_js(found.bounds));
  if (found.counts) result.set("counts", to_js(*found.counts));
  if (args.has("level")) result.set("verdict", name_of(found.verdict(args.number("level"))));
  return result;
}

val both_sides(const TwoSidedBounds& found, const Arguments& args) {
  val result = object(
      {{"lower", found.lower},
       {"pValueAtMost", found.p_value_at_most},
       {"log10", object({{"lower", found.log10_lower}, {"pValueAtMost", found.log10_p_value_at_most}})},
       {"wilcoxon", found.wilcoxon}});
  if (args.has("level")) result.set("verdict", name_of(found.verdict(args.number("level"))));
  return result;
}

Sample negated(Sample values) {
  for (double& value : values) value = -value;
  return values;
}

val two_samples(const Arguments& args) {
  const Sample first = args.numbers("x");
  const Sample second = args.numbers("y");
  const RankBounds found = rank_bounds(first, second);
  val result = result_of(found, args);
  if (args.flag("twoSided")) result.set("twoSided", both_sides({found, rank_bounds(second, first)}, args));
  return result;
}

val one_sample(const Arguments& args) {
  Sample values = differences_in(args);
  if (args.is("alternative", "positive")) values = negated(values);
  const RankBounds found = signed_rank_bounds(values);
  val result = object({{"zeros", values.size() - found.lower_path.size()}}, result_of(found, args));
  if (args.flag("twoSided"))
    result.set("twoSided", both_sides({found, signed_rank_bounds(negated(values))}, args));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(ranks) {
  expose<two_samples>("rankBounds");
  expose<one_sample>("signedRankBounds");
}

}  // namespace npi::js
