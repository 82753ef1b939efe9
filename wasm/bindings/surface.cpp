#include "npi/roc/surface.hpp"

#include "convert.hpp"
#include "npi/ordering/bounds.hpp"
#include "npi/roc/classification.hpp"
#include "npi/roc/cutoff_pairs.hpp"
#include "npi/roc/leaving_out.hpp"

namespace npi::js {
namespace {

val classification(const Classification& result) {
  return object({{"cutoffs", result.cutoffs},
                 {"counts", result.counts},
                 {"correct", result.correct},
                 {"youden", result.youden},
                 {"leftOut", result.left_out}});
}

val maximisers(const BestCutoffs& best) {
  return object({{"best", list(best.listed, classification)}, {"bestCount", best.count}});
}

val best_of(const Pooled& pooled, const Arguments& args) {
  const BestCutoffs best = best_cutoffs(pooled);
  const auto leaving_out = best_leaving_out(pooled, best);
  val result =
      object({{"leavingOut", leaving_out ? classification(*leaving_out) : val::null()}}, maximisers(best));
  if (!args.flag("everyIndex")) return result;
  return object({{"byEmpirical", maximisers(best_cutoffs(pooled, Measure::empirical))},
                 {"byUpper", maximisers(best_cutoffs(pooled, Measure::upper))}},
                result);
}

val surface(const Surface& steps) {
  return object({{"p1", steps.p1}, {"p3", steps.p3}, {"heights", steps.heights}});
}

val roc_surface(const Arguments& args) {
  const Pooled pooled = pooled_groups(args);
  require(pooled.groups() == 3, "groups", "A ROC surface needs exactly three groups.");
  const OrderingBounds bounds = ordering_bounds(pooled);
  // With one middle group, Algorithm A is exact.
  val result =
      object({{"vus", Estimate{bounds.algorithm_a.lower, bounds.algorithm_a.upper, bounds.outer.empirical}},
              {"envelopeVus", Bounds{bounds.outer.lower, bounds.outer.upper}}},
             best_of(pooled, args));
  if (args.has("grid")) {
    const RocSurfaces all = roc_surfaces(pooled, args.size("grid"));
    result.set("surfaces", object({{"lower", surface(all.lower)},
                                   {"empirical", surface(all.empirical)},
                                   {"upper", surface(all.upper)}}));
  }
  return result;
}

val ordered_cutoffs(const Arguments& args) { return best_of(pooled_groups(args), args); }

val pairs_of_cutoffs(const Arguments& args) {
  const Pooled pooled = pooled_groups(args);
  const CutoffPairs all = cutoff_pairs(pooled, args.has("most") ? args.size("most") : SIZE_MAX);
  const size_t rows = all.pairs.size();
  const auto correct = [&](size_t g) {
    return estimate_columns(rows, [&](size_t row) { return all.pairs[row].correct[g]; });
  };
  return object({{"cutoffs", typed_array(all.cutoffs)},
                 {"cutoffCount", pooled.levels() - 1},
                 {"c1", column(rows, [&](size_t row) { return all.pairs[row].c1; })},
                 {"c2", column(rows, [&](size_t row) { return all.pairs[row].c2; })},
                 {"correct", std::vector{correct(0), correct(1), correct(2)}},
                 {"youden", estimate_columns(rows, [&](size_t row) { return all.pairs[row].youden; })}});
}

val classify_at(const Arguments& args) {
  return classification(classify(args.lists("groups"), args.numbers("cutoffs")));
}

}  // namespace

EMSCRIPTEN_BINDINGS(surface) {
  expose<roc_surface>("rocSurface");
  expose<ordered_cutoffs>("orderedCutoffs");
  expose<pairs_of_cutoffs>("cutoffPairs");
  expose<classify_at>("classify");
}

}  // namespace npi::js
