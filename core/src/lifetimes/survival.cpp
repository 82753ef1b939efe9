#include "npi/lifetimes/survival.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "lifetimes/future_units.hpp"
#include "lifetimes/kaplan_meier.hpp"
#include "lifetimes/mode_sums.hpp"
#include "lifetimes/risk_set.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// A level that a column meets exactly must not be missed by rounding.
constexpr double kQuantileSlack = 1e-11;

Bounds log_log_interval(double estimate, double variance, const Confidence& level) {
  const double power = std::exp(level.margin(std::sqrt(variance)) / -std::log(estimate));
  return {std::pow(estimate, power), std::pow(estimate, 1 / power)};
}

}  // namespace

size_t SurvivalCurve::row_at(double when) const {
  check_times({&when, 1}, "at");
  return std::upper_bound(time.begin(), time.end(), when) - time.begin() - 1;
}

double SurvivalCurve::lower_at(size_t row) const {
  if (censored[row] == 0) return lower[row];
  if (!lower_at_own_time.empty()) return lower_at_own_time[row];
  // Of the r - d + 1 equal masses in the upper value, all but the first lie wholly beyond the time.
  const double survivors = at_risk[row] - failures[row];
  return upper[row] * survivors / (survivors + 1) * other_modes(survivors, modes);
}

OpenEstimate SurvivalCurve::at(double when) const {
  const size_t row = row_at(when);
  const bool known = !empirical.empty() && (when <= time.back() || empirical.back() == 0);
  return {when == time[row] ? lower_at(row) : lower[row], upper[row],
          known ? std::optional(empirical[row]) : std::nullopt};
}

OpenEstimate SurvivalCurve::quantile(double p) const {
  require(p > 0 && p < 1, "quantiles", "A quantile must be above 0 and below 1.");
  const auto first_time = [&](const std::vector<double>& column) -> std::optional<double> {
    const auto found = std::partition_point(column.begin(), column.end(),
                                            [&](double value) { return value > 1 - p + kQuantileSlack; });
    return found == column.end() ? std::nullopt : std::optional(time[found - column.begin()]);
  };
  return {first_time(lower), first_time(upper), first_time(empirical)};
}

std::vector<std::optional<Bounds>> SurvivalCurve::confidence(const Sample& times,
                                                             const Confidence& level) const {
  std::vector<std::optional<Bounds>> intervals;
  std::vector<double> variance;  // of log S, for the rows needed so far
  for (const double when : times) {
    const size_t row = row_at(when);
    for (size_t i = variance.size(); i <= row; ++i)
      variance.push_back((i > 0 ? variance.back() : 0) + greenwood(failures[i], at_risk[i]));
    const double estimate = at(when).empirical.value_or(0);
    intervals.emplace_back();
    if (estimate == 0 || variance[row] == 0) continue;
    intervals.back() = log_log_interval(estimate, variance[row], level);
  }
  return intervals;
}

SurvivalCurve::Times SurvivalCurve::quantile_confidence(double p, const Confidence& level) const {
  require(p > 0 && p < 1, "quantileIntervals", "A quantile must be above 0 and below 1.");
  Times ends;
  double variance = 0;
  for (size_t row = 0; row < empirical.size() && !ends.to && empirical[row] > 0; ++row) {
    if (failures[row] == 0) continue;
    variance += greenwood(failures[row], at_risk[row]);
    const Bounds interval = log_log_interval(empirical[row], variance, level);
    if (!ends.from && interval.lower <= 1 - p) ends.from = time[row];
    if (interval.upper <= 1 - p) ends.to = time[row];
  }
  return ends;
}

SurvivalCurve survival_curve(const Timeline& timeline, size_t modes) {
  SurvivalCurve curve;
  curve.modes = modes;
  for (std::vector<double>* column : {&curve.time, &curve.at_risk, &curve.failures, &curve.censored,
                                      &curve.lower, &curve.upper, &curve.empirical})
    column->reserve(timeline.times() + 1);
  RiskSet risk(timeline.units());
  double mass = 1 / risk.at_risk;
  // Only a failure moves the upper and the empirical value, so that rounding cannot make them rise. Other
  // rows write to slot 0, since a branch on failures that come at random is slow.
  std::array<double, 2> upper = {1, 1};
  std::array<double, 2> empirical = {1, 1};
  const auto add_row = [&](double time, const Exit& exit) {
    const size_t slot = exit.failures > 0 ? 1 : 0;
    upper[slot] = (risk.at_risk - exit.failures + 1) * risk.share;
    empirical[slot] = (risk.at_risk - exit.failures) * mass;
    curve.time.push_back(time);
    curve.at_risk.push_back(risk.at_risk);
    curve.failures.push_back(exit.failures);
    curve.censored.push_back(exit.censored);
    mass = mass_after(mass, risk.at_risk, exit);
    risk.pass(exit);
    curve.lower.push_back(risk.at_risk * risk.share * other_modes(risk.at_risk, modes));
    curve.upper.push_back(upper[1]);
    curve.empirical.push_back(empirical[1]);
  };
  timeline.scan(kNoStop, [&](double time, std::span<const Exit> /*each*/, const Exit& total) {
    if (curve.time.empty() && time > 0) add_row(0, {});
    add_row(time, total);
  });
  return curve;
}

SurvivalCurve survival_curve(const Timeline& timeline, Next next) {
  NextLifetime masses = next_lifetimes({static_cast<double>(timeline.units())}, {next})[0];
  SurvivalCurve curve = survival_curve(timeline);
  if (next.m == 1) return curve;
  curve.lower_at_own_time = std::exchange(curve.empirical, {});
  for (size_t row = 0; row < curve.time.size(); ++row) {
    masses.fail(curve.failures[row]);
    curve.lower_at_own_time[row] = masses.not_started();
    masses.censor(curve.censored[row]);
    curve.lower[row] = masses.not_started();
    curve.upper[row] = masses.not_ended();
  }
  return curve;
}

CompetingRisks competing_risks(std::vector<Sample> modes, Sample censored) {
  const size_t count = modes.size();
  const Timeline timeline = timeline_of_modes(std::move(modes), std::move(censored));
  ModeSums sums(timeline);
  timeline.scan(kNoStop, [&](double /*time*/, std::span<const Exit> exits, const Exit& total) {
    sums.add_failures(exits, total);
    sums.pass(total);
  });
  std::vector<Estimate> chances(count);
  for (size_t j = 0; j < count; ++j) chances[j] = sums.chance(j);
  return {std::move(chances), survival_curve(timeline, count)};
}

}  // namespace npi
