#include "convert.hpp"
#include "npi/over_time/backtest.hpp"
#include "npi/over_time/drift.hpp"

namespace npi::js {
namespace {

val test_of_drift(const Arguments& args) {
  const std::optional<Drift> found =
      args.has("times") ? drift(args.numbers("data"), args.numbers("times")) : drift(args.numbers("data"));
  if (!found) return object({{"tau", val::null()}, {"z", val::null()}, {"pValue", val::null()}});
  return object({{"tau", found->tau}, {"z", found->z}, {"pValue", found->p}});
}

val intervals_all_along(const Arguments& args) {
  const Backtest found = backtest(args.numbers("data"), args.number("level"),
                                  args.has("times") ? std::optional(args.numbers("times")) : std::nullopt);
  const auto ends = [&](const Sample& all) {
    if (args.flag("typed")) return typed_array(all);
    return val::module_property("withNulls")(typed_array(all), to_js(all.size() - found.tried));
  };
  return object({{"from", ends(found.from)},
                 {"to", ends(found.to)},
                 {"tried", found.tried},
                 {"missed", found.missed},
                 {"expected", found.expected}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(over_time) {
  expose<test_of_drift>("drift");
  expose<intervals_all_along>("backtest");
}

}  // namespace npi::js
