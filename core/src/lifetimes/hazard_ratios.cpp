#include "npi/lifetimes/hazard_ratios.hpp"

#include <cmath>
#include <numeric>

#include "lifetimes/partial_likelihood.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// Each of these is a spread of log hazards: the largest less the smallest.
constexpr double kLastStep = 1e-6;  // Newton's next would be about its square
constexpr double kSafeStep = 1;     // the curvature changes by a factor e at most, so the likelihood rises
constexpr double kLongestStep = 8;  // a longer one could land where rounding swamps the curvature
constexpr double kWidestFit = 460;  // squared weights must stay within a double
constexpr int kMostNewtonSteps = 500;

// A failure in g while h is at risk keeps h's hazard from growing without bound against g's, and so does a
// chain of such failures. A ratio is finite exactly if each of its groups holds the other back.
class Restraints {
 public:
  Restraints(const Timeline& timeline, double stop)
      : start_(timeline.groups(), kNoStop), last_(timeline.groups(), stop) {
    Counts left = timeline.sizes();
    timeline.scan(stop, [&](double time, std::span<const Exit> exits, const Exit& /*total*/) {
      for (const Exit& exit : exits) {
        start_[exit.group] = std::min(start_[exit.group], exit.failures > 0 ? time : kNoStop);
        left[exit.group] -= exit.failures + exit.censored;
        if (left[exit.group] == 0) last_[exit.group] = time;
      }
    });
    // The spans from a group's first failure to its last time merge where they overlap.
    std::vector<size_t> order(start_.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](size_t g, size_t h) { return start_[g] < start_[h]; });
    double from = 0;
    double to = -1;
    for (const size_t g : order) {
      if (start_[g] > to) from = start_[g];
      start_[g] = from;
      to = std::max(to, last_[g]);
    }
  }

  [[nodiscard]] bool holds_back(size_t g, size_t h) const { return start_[g] <= last_[h]; }

 private:
  std::vector<double> start_;  // of the group's merged span; infinite without a failure
  std::vector<double> last_;
};

double spread(const std::vector<double>& values) {
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  return *most - *least;
}

// β + share × step, centred on 0. Only the differences matter.
std::vector<double> moved(std::vector<double> beta, const std::vector<double>& step, double share) {
  for (size_t g = 0; g < beta.size(); ++g) beta[g] += share * step[g];
  const double centre = *std::min_element(beta.begin(), beta.end()) + spread(beta) / 2;
  for (double& value : beta) value -= centre;
  return beta;
}

void require_in_range(bool holds) {
  require(holds, "groups", "The hazards of these groups are too far apart to compute. Compare fewer groups.",
          "limit");
}

// Newton's method with step halving. The maximum must be finite.
std::vector<double> likeliest(const PartialLikelihood& likelihood) {
  std::vector<double> beta(likelihood.groups());
  for (int steps = 1;; ++steps) {
    const auto [score, information] = likelihood.derivatives(beta);
    const std::vector<double> step = information.solve(score);
    const double length = spread(step);
    double share = kLongestStep / std::max(length, kLongestStep);
    if (length > kSafeStep) {
      const double before = likelihood.logarithm(beta);
      while (share * length > kSafeStep && likelihood.logarithm(moved(beta, step, share)) < before)
        share /= 2;
    }
    beta = moved(std::move(beta), step, share);
    require_in_range(spread(beta) <= kWidestFit && steps < kMostNewtonSteps);
    if (length < kLastStep) return beta;
  }
}

}  // namespace

HazardRatios hazard_ratios(const Timeline& timeline, size_t reference, double stop,
                           const Confidence& confidence) {
  timeline.check_comparable();
  const size_t groups = timeline.groups();
  limit_groups(groups, 1000, "Hazard ratios take");
  require(reference < groups, "reference", "The reference is past the last group. Groups count from 0.");
  HazardRatios result;
  result.ratios.resize(groups);
  result.divergences.resize(groups);

  // In the limit, a group that diverges has left before the members' first failure, or weighs nothing
  // beside them. So the members are fitted alone.
  const Restraints restraints(timeline, stop);
  std::vector<size_t> members{reference};
  for (size_t g = 0; g < groups; ++g) {
    if (g == reference) continue;
    const bool has_ceiling = restraints.holds_back(reference, g);
    const bool has_floor = restraints.holds_back(g, reference);
    if (has_ceiling && has_floor) {
      members.push_back(g);
    } else if (has_ceiling) {
      result.divergences[g] = Divergence::zero;
    } else {
      result.divergences[g] = has_floor ? Divergence::infinite : Divergence::undetermined;
    }
  }
  if (members.size() == 1) return result;

  const PartialLikelihood likelihood(timeline, members, stop);
  const std::vector<double> beta = likeliest(likelihood);
  const Covariance information = likelihood.derivatives(beta).information;
  for (size_t i = 1; i < members.size(); ++i) {
    std::vector<double> contrast(members.size());
    contrast[0] = -1;
    contrast[i] = 1;
    const Interval ratio =
        confidence.log_normal(std::exp(beta[i] - beta[0]), information.quadratic_form(contrast));
    require_in_range(std::isfinite(ratio.to));
    result.ratios[members[i]] = ratio;
  }
  return result;
}

}  // namespace npi
