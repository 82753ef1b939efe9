#include <cmath>

#include "convert.hpp"
#include "npi/roc/curves.hpp"
#include "npi/roc/cutoff_rules.hpp"
#include "npi/roc/delong.hpp"

namespace npi::js {
namespace {

val wald(const WaldInterval& interval) {
  return object({{"estimate", interval.estimate},
                 {"standardError", interval.standard_error},
                 {"from", interval.from},
                 {"to", interval.to}});
}

val rates(const RocTable& table, size_t k) {
  return object({{"tpf", table.tpf(k)},
                 {"fpf", table.fpf(k)},
                 {"specificity", table.specificity(k)},
                 {"youden", table.youden(k)}});
}

val curves(const RocCurves& all) {
  const auto line = [](const Polyline& curve) { return object({{"fpf", curve.fpf}, {"tpf", curve.tpf}}); };
  return object({{"lower", line(all.lower)},
                 {"empiricalLower", line(all.empirical_lower)},
                 {"empirical", line(all.empirical)},
                 {"empiricalUpper", line(all.empirical_upper)},
                 {"upper", line(all.upper)}});
}

std::optional<std::vector<size_t>> chosen_by_rule(const RocTable& table, const Arguments& args) {
  const bool by_cost = args.has("costRatio") || args.has("prevalence");
  const int rules =
      (by_cost ? 1 : 0) + (args.has("minSensitivity") ? 1 : 0) + (args.has("minSpecificity") ? 1 : 0);
  require(rules <= 1, by_cost ? "costRatio" : "minSensitivity",
          "Give one rule for the cut-off: costs, a sensitivity or a specificity.");
  if (by_cost) return best_by_cost(table, args.number("costRatio", 1), args.number("prevalence", 0));
  if (args.has("minSensitivity")) return best_with_sensitivity(table, args.number("minSensitivity"));
  if (args.has("minSpecificity")) return best_with_specificity(table, args.number("minSpecificity"));
  return std::nullopt;
}

// Row i of the table is cut-off i + 1.
template <class Value>
val by_cutoff(const RocTable& table, Value value) {
  return column(table.categories() - 1, [&](size_t row) { return value(row + 1); });
}

template <Estimate (RocTable::*Rate)(size_t) const>
val rate_columns(const RocTable& table) {
  return estimate_columns(table.categories() - 1, [&](size_t row) { return (table.*Rate)(row + 1); });
}

val flags(const RocTable& table, const std::vector<size_t>& cutoffs) {
  auto next = std::lower_bound(cutoffs.begin(), cutoffs.end(), 1);
  return by_cutoff(table, [&](size_t k) { return next != cutoffs.end() && *next == k ? (++next, 1) : 0; });
}

val extremes(const RocTable& table, const std::vector<size_t>& chosen) {
  const auto rule = [&](size_t k) {
    return object({{"chosen", std::binary_search(chosen.begin(), chosen.end(), k)}}, rates(table, k));
  };
  return object({{"everybody", rule(0)}, {"nobody", rule(table.categories())}});
}

// cutoff(k) is the number that names cut-off k, and entry(k) stands for it in the lists of best ones.
template <class Cutoff, class Entry>
val analysis(const RocTable& table, const Arguments& args, Cutoff cutoff, Entry entry) {
  const auto listed = [&](const std::vector<size_t>& all) {
    return list(std::vector(all.begin(), all.begin() + std::min(all.size(), kMostListed)), entry);
  };
  const RocAreas areas = roc_areas(table);
  const auto delong = delong_interval(table, Confidence(args.number("level", 0.95)));
  const std::vector<size_t> best = best_by_youden(table);
  const auto chosen = chosen_by_rule(table, args);
  const double max_fpf = args.number("maxFpf", 1);
  const Estimate partial = partial_areas(table, max_fpf);
  val result = object({{"auc", areas.npi},
                       {"empiricalAuc", areas.empirical},
                       {"partialAuc", partial},
                       {"standardisedPartialAuc", standardised_partial_area(partial.empirical, max_fpf)},
                       {"delong", delong ? wald(*delong) : val::null()},
                       {"best", listed(best)},
                       {"bestCount", best.size()}});
  if (chosen)
    object({{"chosen", listed(*chosen)},
            {"chosenCount", chosen->size()},
            {"extremes", extremes(table, *chosen)}},
           result);
  if (args.flag("everyIndex")) {
    const auto by = [&](Measure measure) {
      const std::vector<size_t> all = best_by_youden(table, measure);
      return object({{"best", listed(all)}, {"bestCount", all.size()}});
    };
    object({{"byEmpirical", by(Measure::empirical)}, {"byUpper", by(Measure::upper)}}, result);
  }
  if (args.has("resolution")) result.set("curves", curves(roc_curves(table, args.size("resolution"))));
  if (args.flag("table")) {
    result.set(
        "table",
        object({{"cutoff", by_cutoff(table, cutoff)},
                {"truePositives", by_cutoff(table, [&](size_t k) { return table.true_positives(k); })},
                {"falsePositives", by_cutoff(table, [&](size_t k) { return table.false_positives(k); })},
                {"sensitivity", rate_columns<&RocTable::tpf>(table)},
                {"specificity", rate_columns<&RocTable::specificity>(table)},
                {"youden", rate_columns<&RocTable::youden>(table)},
                {"chosen", flags(table, chosen.value_or(best))}}));
  }
  return result;
}

Pooled two_samples(const Arguments& args) {
  std::vector<Sample> groups;
  for (const char* name : {"negative", "positive"})
    check_sample(groups.emplace_back(args.numbers(name)), name);
  return {groups, "negative"};
}

val auc(const Arguments& args) { return to_js(roc_areas(RocTable(two_samples(args))).npi); }

val roc(const Arguments& args) {
  const Pooled pooled = two_samples(args);
  const RocTable table(pooled);
  const auto cutoff = [&](size_t k) { return pooled.values[k - 1]; };
  val result = analysis(table, args, cutoff, [&](size_t k) {
    if (!table.is_end(k)) return object({{"cutoff", cutoff(k)}}, rates(table, k));
    return object({{"cutoff", k == 0 ? -HUGE_VAL : HUGE_VAL}, {"extreme", k == 0 ? "everybody" : "nobody"}},
                  rates(table, k));
  });
  const RocTable all_below({table.negatives(), 0}, {table.positives(), 0});
  const double largest = pooled.values.back();
  return object({{"aboveLargest",
                  largest == HUGE_VAL ? val::null() : object({{"cutoff", largest}}, rates(all_below, 1))}},
                result);
}

val roc_ordinal(const Arguments& args) {
  const RocTable table(args.numbers("negative"), args.numbers("positive"));
  val cutoffs = val::array();
  for (size_t k = 0; k < table.categories(); ++k) cutoffs.call<void>("push", rates(table, k));
  const auto category = [](size_t k) { return static_cast<double>(k); };
  return object({{"cutoffs", cutoffs}}, analysis(table, args, category, category));
}

val compare_markers(const Arguments& args) {
  const auto markers = args.objects("markers", [](const Arguments& marker) {
    return Marker{marker.numbers("negative"), marker.numbers("positive")};
  });
  const Confidence confidence(args.number("level", 0.95));
  return object({{"pairs", list(paired_delong(markers, confidence), [](const MarkerDifference& pair) {
                    return object({{"first", pair.first},
                                   {"second", pair.second},
                                   {"difference", wald(pair.difference)},
                                   {"z", pair.z},
                                   {"pValue", pair.p_value},
                                   {"holmPValue", pair.holm_p_value}});
                  })}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(roc) {
  expose<auc>("auc");
  expose<roc>("roc");
  expose<roc_ordinal>("rocOrdinal");
  expose<compare_markers>("pairedDelong");
}

}  // namespace npi::js
