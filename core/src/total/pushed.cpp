#include "total/pushed.hpp"

#include <cmath>

#include "decimal_units.hpp"
#include "npi/error.hpp"

namespace npi::total {
namespace {

constexpr int kEndDigits = 31;

int digits_before_point(double size) {
  return size == 0 ? 0 : static_cast<int>(std::floor(std::log10(size))) + 1;
}

}  // namespace

Pushed::Pushed(const Sample& ascending, const TotalQuestion& question, Side side) : side(side) {
  const auto finite = [](double value) { return std::isfinite(value); };
  const auto first =
      std::find_if(ascending.begin(), ascending.end(), [&](double x) { return finite(x) || x > 0; });
  const auto last = std::find_if_not(first, ascending.end(), finite);
  const size_t too_low = first - ascending.begin();
  const size_t too_high = ascending.end() - last;
  const bool left = side == Side::lower;
  values.assign(first, last);
  end = left ? question.least : question.most;
  end_count = 1 + (left ? too_low : too_high);

  const auto require_held = [&](double low, double high) {
    require(question.least <= low, "least", "The least possible value cannot be above any of the data.");
    require(question.most >= high, "most", "The greatest possible value cannot be below any of the data.");
  };
  if (!values.empty()) require_held(values.front(), values.back());

  // The observations beyond the other limit come as far as that limit.
  if (const size_t beyond = left ? too_high : too_low; beyond > 0) {
    std::optional<double> limit = left ? question.measured_to : question.measured_from;
    if (!limit && !values.empty()) limit = left ? values.back() : values.front();
    require(limit && finite(*limit), left ? "measuredTo" : "measuredFrom",
            "No value was measured, so a total needs the limit that the data lie beyond.");
    require_held(*limit, *limit);
    values.insert(std::lower_bound(values.begin(), values.end(), *limit), beyond, *limit);
  }
}

Int128 Pushed::units_of(double value, int exponent) const {
  return side == Side::lower ? floor_units(value, exponent) : ceil_units(value, exponent);
}

OuterEnd Pushed::outer_end(int exponent) const {
  return {side, std::isinf(end) ? std::nullopt : std::optional(units_of(end, exponent)), end_count,
          values.size()};
}

Unit unit_for(const Pushed& left, const Pushed& right, int digits) {
  double size = 0;
  Sample ends;
  for (const Pushed* each : {&left, &right}) {
    if (!each->values.empty()) size = std::max({size, -each->values.front(), each->values.back()});
    if (std::isfinite(each->end)) ends.push_back(each->end);
  }
  for (const double end : ends) {
    require(size == 0 || std::abs(end) <= 1e15 * size, end < 0 ? "least" : "most",
            "A possible value can be at most 10^15 times the size of the data. Leave it out, for no limit.",
            "limit");
  }
  double farthest = size;
  for (const double end : ends) farthest = std::max(farthest, std::abs(end));
  int exponent = digits_before_point(farthest);
  const int finest =
      std::max(digits_before_point(size == 0 ? farthest : size) - digits, exponent - kEndDigits);
  for (const Sample* numbers : std::initializer_list<const Sample*>{&left.values, &right.values, &ends}) {
    for (const double number : *numbers) {
      // No double needs more than 17 digits, and counting those of each is slow.
      if (exponent <= digits_before_point(std::abs(number)) - 18) continue;
      while (floor_units(number, exponent) != ceil_units(number, exponent)) {
        if (exponent == finest) return {exponent, false};
        --exponent;
      }
    }
  }
  return {exponent, true};
}

}  // namespace npi::total
