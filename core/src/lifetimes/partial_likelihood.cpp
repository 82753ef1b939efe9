#include "lifetimes/partial_likelihood.hpp"

#include <cmath>
#include <limits>
#include <numeric>

namespace npi {
namespace {

constexpr uint32_t kNoMember = std::numeric_limits<uint32_t>::max();

std::vector<double> exponentials(std::vector<double> values) {
  for (double& value : values) value = std::exp(value);
  return values;
}

// Efron's sums over l, with q = l / d, of 1 / (S + qD) for a unit and of its square for a pair of units.
// Each unit that fails at the time brings a factor q.
struct TieSums {
  TieSums(double surviving, double failing, uint32_t tied) {
    for (uint32_t l = 1; l <= tied; ++l) {
      const double q = static_cast<double>(l) / tied;
      const double inverse = 1 / (surviving + q * failing);
      survives += inverse;
      fails += q * inverse;
      both_survive += inverse * inverse;
      one_fails += q * inverse * inverse;
      both_fail += q * q * inverse * inverse;
    }
  }

  double survives = 0;
  double fails = 0;
  double both_survive = 0;
  double one_fails = 0;
  double both_fail = 0;
};

}  // namespace

PartialLikelihood::PartialLikelihood(const Timeline& timeline, const std::vector<size_t>& members,
                                     double stop)
    : failures_(members.size()), sizes_(members.size()) {
  std::vector<uint32_t> number(timeline.groups(), kNoMember);
  for (size_t i = 0; i < members.size(); ++i) number[members[i]] = i;
  Counts left = timeline.sizes();
  units_.reserve(timeline.units());
  moments_.reserve(timeline.times() + 1);
  const auto add = [&](size_t g, double count) -> uint32_t {
    if (count == 0 || number[g] == kNoMember) return 0;
    left[g] -= count;
    units_.push_back({number[g], static_cast<uint32_t>(count)});
    return units_.back().count;
  };
  const auto end = [&] { return static_cast<uint32_t>(units_.size()); };
  timeline.scan(stop, [&](double /*time*/, std::span<const Exit> exits, const Exit& /*total*/) {
    const uint32_t start = end();
    uint32_t tied = 0;
    for (const Exit& exit : exits) tied += add(exit.group, exit.failures);
    if (tied > 0) moments_.push_back({start, end(), tied});
    for (const Exit& exit : exits) add(exit.group, exit.censored);
  });
  for (const size_t g : members) add(g, left[g]);
  moments_.push_back({end(), end(), 0});
  for (size_t t = 0; t < moments(); ++t) {
    for (const Units& units : failing(t)) failures_[units.group] += units.count;
  }
  for (size_t i = moments_[0].failing; i < units_.size(); ++i) sizes_[units_[i].group] += units_[i].count;
}

std::span<const PartialLikelihood::Units> PartialLikelihood::failing(size_t moment) const {
  return {units_.data() + moments_[moment].failing, units_.data() + moments_[moment].censored};
}

std::span<const PartialLikelihood::Units> PartialLikelihood::censored(size_t moment) const {
  return {units_.data() + moments_[moment].censored, units_.data() + moments_[moment + 1].failing};
}

// From the last time back, since taking heavy units off a total would lose the light ones.
std::vector<PartialLikelihood::Weights> PartialLikelihood::weights_by_moment(
    const std::vector<double>& weight) const {
  const auto total = [&](std::span<const Units> some) {
    double sum = 0;
    for (const Units& units : some) sum += units.count * weight[units.group];
    return sum;
  };
  std::vector<Weights> all(moments());
  double later = 0;
  for (size_t t = moments(); t-- > 0;) {
    all[t] = {later + total(censored(t)), total(failing(t))};
    later = all[t].surviving + all[t].failing;
  }
  return all;
}

double PartialLikelihood::logarithm(const std::vector<double>& beta) const {
  const std::vector<Weights> weights = weights_by_moment(exponentials(beta));
  double sum = std::inner_product(beta.begin(), beta.end(), failures_.begin(), 0.0);
  for (size_t t = 0; t < moments(); ++t) {
    const uint32_t tied = moments_[t].tied;
    for (uint32_t l = 1; l <= tied; ++l)
      sum -= std::log(weights[t].surviving + weights[t].failing * l / tied);
  }
  return sum;
}

// As in log_rank, a unit collects hazard until it leaves, and a pair information until one of them does.
PartialLikelihood::Derivatives PartialLikelihood::derivatives(const std::vector<double>& beta) const {
  const std::vector<double> weight = exponentials(beta);
  const std::vector<Weights> weights = weights_by_moment(weight);
  std::vector<double> exposure(groups());
  Matrix shared(groups(), std::vector<double>(groups()));
  Counts at_risk = sizes_;
  const auto leave = [&](const Units& units, double hazard, double per_pair) {
    exposure[units.group] += units.count * hazard;
    const double each = units.count * per_pair;
    std::vector<double>& row = shared[units.group];
    for (size_t h = 0; h < row.size(); ++h) row[h] += each * at_risk[h];
  };
  double hazard = 0;
  double per_pair = 0;
  for (size_t t = 0; t < moments(); ++t) {
    const TieSums now(weights[t].surviving, weights[t].failing, moments_[t].tied);
    for (const Units& units : failing(t)) at_risk[units.group] -= units.count;
    for (const Units& units : failing(t)) {
      leave(units, hazard + now.fails, per_pair + now.one_fails);
      for (const Units& other : failing(t))
        shared[units.group][other.group] += (per_pair + now.both_fail) * units.count * other.count / 2;
    }
    hazard += now.survives;
    per_pair += now.both_survive;
    for (const Units& units : censored(t)) {
      at_risk[units.group] -= units.count;
      leave(units, hazard, per_pair);
    }
  }
  std::vector<double> score(groups());
  for (size_t g = 0; g < groups(); ++g) {
    score[g] = failures_[g] - weight[g] * exposure[g];
    for (size_t h = 0; h < groups(); ++h) shared[g][h] *= weight[g] * weight[h];
  }
  return {std::move(score), Covariance(shared)};
}

}  // namespace npi
