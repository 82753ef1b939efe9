#include "npi/total/total.hpp"

#include "convert.hpp"
#include "npi/reproducibility/decision.hpp"

namespace npi::js {
namespace {

TotalQuestion total_question(const Arguments& args) {
  TotalQuestion question{args.size("m"), args.numbers("atMost"), args.numbers("levels"), args.flag("mean")};
  question.least = args.number("least", question.least);
  question.most = args.number("most", question.most);
  if (args.has("measuredFrom")) question.measured_from = args.number("measuredFrom");
  if (args.has("measuredTo")) question.measured_to = args.number("measuredTo");
  return question;
}

val total_range(const TotalRange& range) {
  return object(
      {{"from", range.from}, {"to", range.to}, {"atLeast", range.at_least}, {"atMost", range.at_most}});
}

val total(const Arguments& args) {
  const FutureTotal found = future_total(args.numbers("data"), total_question(args));
  const auto each = [&](Bounds TotalAt::*event) {
    return list(found.at, [&](const TotalAt& at) { return to_js(at.*event); });
  };
  val result = object({{"at", each(&TotalAt::at_most)},
                       {"below", each(&TotalAt::below)},
                       {"atLeast", each(&TotalAt::at_least)},
                       {"above", each(&TotalAt::above)},
                       {"ranges", list(found.ranges, total_range)},
                       {"exact", !found.rounding && found.sampled == 0}});
  if (found.rounding)
    object({{"grid", found.rounding->grid}, {"widening", found.rounding->widening}}, result);
  if (found.sampled > 0) {
    object({{"orderings", found.sampled}, {"standardError", standard_error(found.sampled)}}, result);
  }
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(total) { expose<total>("futureTotal"); }

}  // namespace npi::js
