#include "npi/reproducibility/decision.hpp"

#include <cmath>

#include "npi/error.hpp"
#include "reproducibility/bisection.hpp"

namespace npi {
namespace {

// So that a p-value of 1/20 rejects at 0.05, however it was rounded.
constexpr double kLevelSlack = 1e-10;

}  // namespace

Rule::Rule(Tail tested, double level) : tested_(tested), level_(level) {
  require(level > 0 && level <= 0.5, "level", "The significance level must be above 0, and 0.5 at most.");
}

double Rule::p_value(const TailAreas& areas) const {
  if (tested_ == Tail::both) return areas.two_sided();
  return tested_ == Tail::low ? areas.at_most : areas.at_least;
}

std::optional<Tail> Rule::direction(const TailAreas& areas) const {
  if (p_value(areas) > level_ * (1 + kLevelSlack)) return std::nullopt;
  if (tested_ != Tail::both) return tested_;
  return areas.at_most < areas.at_least ? Tail::low : Tail::high;
}

Critical Rule::critical(int64_t most, const std::function<TailAreas(int64_t)>& areas_at) const {
  return {first_where(most, [&](int64_t t) { return direction(areas_at(t)) != Tail::low; }) - 1,
          first_where(most, [&](int64_t t) { return direction(areas_at(t)) == Tail::high; }), most};
}

Bounds Rejections::either() const { return ordered(low.lower + high.lower, low.upper + high.upper - both); }

Bounds Rejections::neither() const {
  const Bounds rejects = either();
  return {1 - rejects.upper, 1 - rejects.lower};
}

double standard_error(size_t draws) { return 0.5 / std::sqrt(draws); }

}  // namespace npi
