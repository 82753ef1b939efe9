#include "npi/lifetimes/incidence.hpp"

#include <cmath>
#include <numeric>

#include "lifetimes/kaplan_meier.hpp"
#include "lifetimes/mode_sums.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

constexpr double kMostIncidences = 1e6;

// The delta method's variance of one mode's incidence F, which the infinitesimal jackknife also gives.
// With a jump Δ at each time where e of d failures are the mode's own, and D = F(now) - F(then), it is
//   Σ D² d / (r (r - d)) + Δ² (1/e - 1/r) - 2 D Δ / r.
// That is a quadratic in F(now), so its value and slope carry it from one jump to the next.
struct IncidenceVariance {
  // `curvature` is Greenwood's sum over the earlier times, less 1/r.
  void add_jump(double jump, double own, double curvature) {
    value += jump * (2 * half_slope + jump * (curvature + 1 / own));
    half_slope += jump * curvature;
    failures += own;
  }

  double value = 0;
  double half_slope = 0;
  double failures = 0;
};

}  // namespace

std::vector<std::vector<EstimateWithError>> incidence(std::vector<Sample> modes, Sample censored,
                                                      const Sample& at) {
  const size_t count = modes.size();
  check_times(at, "at");
  require(static_cast<double>(count) * at.size() <= kMostIncidences, "at",
          "The number of modes times the number of times can be 1,000,000 at most.", "limit");
  const Timeline timeline = timeline_of_modes(std::move(modes), std::move(censored));
  std::vector<size_t> waiting(at.size());  // the earliest time last
  std::iota(waiting.begin(), waiting.end(), 0);
  std::sort(waiting.begin(), waiting.end(), [&](size_t a, size_t b) { return at[a] > at[b]; });

  std::vector result(count, std::vector<EstimateWithError>(at.size()));
  ModeSums sums(timeline);
  std::vector<IncidenceVariance> variances(count);
  double greenwood_sum = 0;
  double failures = 0;
  bool all_failed = false;
  const auto read_while = [&](auto is_due) {
    for (; !waiting.empty() && is_due(at[waiting.back()]); waiting.pop_back()) {
      for (size_t j = 0; j < count; ++j) {
        const auto [lower, upper, empirical] = sums.chance(j);
        EstimateWithError& entry = result[j][waiting.back()] = {lower, upper, std::nullopt, std::nullopt};
        if (sums.at_risk() == 0 && !all_failed) continue;
        // An incidence of 1 has no variance, and the root would magnify what rounding has left of it.
        const bool is_certain = all_failed && variances[j].failures == failures;
        entry.empirical = is_certain ? 1 : empirical;
        entry.standard_error = is_certain ? 0 : std::sqrt(std::max(variances[j].value, 0.0));
      }
    }
  };
  timeline.scan(kNoStop, [&](double time, std::span<const Exit> exits, const Exit& total) {
    read_while([&](double when) { return when < time; });
    const double r = sums.at_risk();
    for (const Exit& exit : exits) {
      if (exit.failures > 0)
        variances[exit.group].add_jump(exit.failures * sums.mass(), exit.failures, greenwood_sum - 1 / r);
    }
    greenwood_sum += greenwood(total.failures, r);
    failures += total.failures;
    all_failed = total.failures == r;
    sums.add_failures(exits, total);
    // The units censored at this time are known to outlast it.
    read_while([&](double when) { return when == time; });
    sums.pass(total);
  });
  read_while([](double /*when*/) { return true; });
  return result;
}

}  // namespace npi
