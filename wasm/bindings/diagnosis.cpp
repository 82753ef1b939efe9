#include <numeric>

#include "classical.hpp"
#include "npi/diagnosis/accuracy.hpp"
#include "npi/diagnosis/combination.hpp"
#include "npi/diagnosis/compare_tests.hpp"
#include "npi/diagnosis/fisher.hpp"
#include "npi/diagnosis/future_cutoffs.hpp"
#include "npi/diagnosis/rate_tests.hpp"

namespace npi::js {
namespace {

TestTable table_of(const Arguments& args) {
  return {{args.number("trueNegatives"), args.number("falsePositives")},
          {args.number("truePositives"), args.number("falseNegatives")}};
}

val accuracy(const Arguments& args) {
  const TestTable table =
      args.has("cutoff") ? table_at(args.numbers("negative"), args.numbers("positive"), args.number("cutoff"))
                         : table_of(args);
  const auto prevalence = args.has("prevalence") ? std::optional(args.number("prevalence")) : std::nullopt;
  const TestAccuracy all = test_accuracy(table, prevalence, confidence_of(args));
  val classical = val::object();
  val result = object({{"counts", object({{"truePositives", table.positives.successes},
                                          {"falseNegatives", table.positives.failures},
                                          {"falsePositives", table.negatives.failures},
                                          {"trueNegatives", table.negatives.successes}})}});
  const auto add = [&](const char* key, const auto& figure) {
    result.set(key, object({{"lower", figure.npi.lower},
                            {"upper", quotient(figure.npi.upper)},
                            {"empirical", quotient(figure.npi.empirical)}}));
    classical.set(key, interval(figure.classical));
  };
  add("sensitivity", all.sensitivity);
  add("specificity", all.specificity);
  add("ppv", all.ppv);
  add("npv", all.npv);
  add("accuracy", all.accuracy);
  add("positiveLikelihoodRatio", all.positive_likelihood_ratio);
  add("negativeLikelihoodRatio", all.negative_likelihood_ratio);
  add("oddsRatio", all.odds_ratio);
  return object({{"classical", classical}}, result);
}

Tally tally_of(const Arguments& group) {
  const double trials = group.number("trials");
  const double successes = group.number("successes");
  require(trials > 0, "groups", "A group has no trials. Give each group at least one.", "empty");
  require(successes <= trials, "groups", "A group cannot have more successes than trials.");
  return {successes, trials - successes};
}

val two_proportions(const Arguments& args) {
  const std::vector<Arguments> groups = args.objects("groups");
  const Tally first = tally_of(groups[0]);
  const Tally second = tally_of(groups[1]);
  const Confidence confidence = confidence_of(args);
  return object({{"rates", std::vector{interval(confidence.rate(first)), interval(confidence.rate(second))}},
                 {"difference", interval(confidence.weighted_sum(1, first, -1, second))},
                 {"riskRatio", interval(confidence.risk_ratio(first, second))},
                 {"oddsRatio", interval(confidence.odds_ratio(first, second))},
                 {"fisherP", fisher_p(first, second)}});
}

val several_rates(const Arguments& args) {
  const std::vector<Tally> groups = args.objects("groups", tally_of);
  std::vector<double> ranks(groups.size());
  std::iota(ranks.begin(), ranks.end(), 0);
  const RateTests found = compare_rates(groups, args.has("scores") ? args.numbers("scores") : ranks);
  return object(
      {{"chiSquare", object({{"statistic", found.statistic}, {"df", found.freedom}, {"pValue", found.p}})},
       {"trend", object({{"z", found.trend_z}, {"pValue", found.trend_p}})},
       {"smallestExpected", found.smallest_expected}});
}

val paired_rates(const Arguments& args) {
  const size_t first = args.size("firstOnly");
  const size_t second = args.size("secondOnly");
  require(args.number("both") + first + second + args.number("neither") > 0, "both",
          "All four counts are 0. Give at least one pair.", "empty");
  return object({{"pValue", mcnemar_p(first, second)}});
}

val classification(const FutureClassification& rule) {
  return object({{"cutoffs", rule.cutoffs},
                 {"correct", rule.correct},
                 {"groups", rule.groups},
                 {"probability", rule.probability}});
}

val future_cutoffs(const Arguments& args) {
  Pooled pooled = pooled_groups(args);
  const std::vector<size_t> m = args.per_group("m", pooled.groups());
  const FutureCutoffs problem(std::move(pooled), m, args.numbers("targets"));
  val result = object({{"needed", problem.needed()}});
  if (args.has("cutoffs")) result.set("at", classification(problem.at(args.numbers("cutoffs"))));
  if (args.flag("table")) {
    const FutureCutoffTable table = problem.table();
    result.set("table", object({{"cutoff", typed_array(table.cutoff)},
                                {"lower", typed_array(table.lower)},
                                {"upper", typed_array(table.upper)}}));
  }
  const auto by = [&](Side side) {
    std::vector<FutureClassification> best = problem.best(side);
    const size_t count = best.size();
    if (count > kMostListed) best.pop_back();
    return object({{"best", list(best, classification)}, {"bestCount", count}});
  };
  return object({{"byLower", by(Side::lower)}, {"byUpper", by(Side::upper)}}, result);
}

val two_tests(const Arguments& args) {
  const std::vector<Arguments> tests = args.objects("tests");
  const std::vector<size_t> m = args.per_group("m", 2);
  const std::vector<size_t> weights =
      args.has("weights") ? args.indexes("weights") : std::vector<size_t>{1, 1};
  const TestComparison result =
      compare_tests(table_of(tests[0]), table_of(tests[1]), {m[0], weights[0]}, {m[1], weights[1]});
  return object({{"firstBetter", result.first_better},
                 {"firstAtLeast", result.first_at_least},
                 {"secondBetter", result.second_better},
                 {"secondAtLeast", result.second_at_least}});
}

val combination(const Arguments& args) {
  const auto markers =
      args.objects("markers", [](const Arguments& marker) { return marker.lists("groups"); });
  const Combination result = combine_markers(markers, args.flag("anySign"));
  return object({{"weights", result.weights},
                 {"coefficients", result.coefficients},
                 {"scores", list(result.scores, typed_array)},
                 {"probability", result.probability},
                 {"alone", result.alone},
                 {"crossValidated", result.cross_validated},
                 {"folds", result.folds},
                 {"exact", result.exact}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(diagnosis) {
  expose<accuracy>("testAccuracy");
  expose<two_proportions>("twoProportions");
  expose<several_rates>("compareRates");
  expose<paired_rates>("pairedRates");
  expose<future_cutoffs>("futureCutoffs");
  expose<two_tests>("compareTests");
  expose<combination>("combineMarkers");
}

}  // namespace npi::js
