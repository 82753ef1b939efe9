#include "lifetimes/future_units.hpp"

#include <utility>

#include "npi/error.hpp"

namespace npi {
namespace {

// Smaller masses are dropped, before they reach the slow subnormal numbers.
constexpr double kLeastMass = 1e-290;

}  // namespace

void limit_future_units(double units_times_m) {
  require(units_times_m <= 2e9, "m", "The observed units times m may be two billion at most.", "limit");
}

FutureUnits::FutureUnits(double units, size_t m, size_t counts) : at_risk_(units), m_(m), counts_(counts) {
  thin();
}

void FutureUnits::fail_one() {
  std::swap(laws_.fewest, laws_.most);
  --at_risk_;
  thin();
}

void FutureUnits::censor(double units) {
  at_risk_ -= units;
  thin();
}

// With k future units alive and a observed ones at risk, the next to fail is a future one with probability
// k / (a + k). `reached` is the probability that the count comes to y before an observed unit fails.
void FutureUnits::thin() {
  const Distribution& fewest = laws_.fewest;
  Distribution& most = laws_.most;
  most.first = fewest.first;
  most.mass.clear();
  double reached = 0;
  double below = 0;
  size_t y = fewest.first;
  for (const size_t end = fewest.end(); y < counts_ && (y < end || reached >= kLeastMass); ++y) {
    if (y < end) reached += fewest.mass[y - fewest.first];
    const auto alive = static_cast<double>(m_ - y);
    const double each = y < m_ ? 1 / (at_risk_ + alive) : 0;
    const double stays = y < m_ ? reached * (at_risk_ * each) : reached;
    reached *= alive * each;
    below += stays;
    if (most.mass.empty() && stays < kLeastMass) {
      ++most.first;
    } else {
      most.mass.push_back(stays);
    }
  }
  while (!most.mass.empty() && most.mass.back() < kLeastMass) most.mass.pop_back();
  crossing_ = y == counts_ ? reached : 0;
  below_ = below;
}

NextLifetime::NextLifetime(double units, Next next) : one_(units) {
  if (next.m > 1) several_.emplace(units, next.m, next.r);
  look_ahead();
}

// Rounding must not make the probability of lasting rise.
void NextLifetime::look_ahead() {
  open_ = several_ ? several_->crossing() : one_.share;
  not_started_ = std::min(not_started_, several_ ? several_->below() : one_.at_risk * one_.share);
}

NextLifetime::Turnover NextLifetime::fail(double units) {
  Turnover turnover;
  if (units == 0) return turnover;
  if (several_) {
    for (auto left = static_cast<size_t>(units); left > 0; --left) {
      turnover.ended += open_;
      not_ended_ = not_started_;
      several_->fail_one();
      look_ahead();
      turnover.started += open_;
    }
  } else {
    turnover = {units * open_, units * open_};
    one_.at_risk -= units;
    not_ended_ = (one_.at_risk + 1) * open_;
    look_ahead();
  }
  ended_ += turnover.ended;
  return turnover;
}

double NextLifetime::censor(double units) {
  if (units == 0) return 0;
  const double before = open_;
  if (several_) {
    several_->censor(units);
  } else {
    one_.pass({0, 0, units});
  }
  look_ahead();
  return several_ ? std::max(0.0, open_ - before) : units * before / (one_.at_risk + 1);
}

std::vector<NextLifetime> next_lifetimes(const Counts& sizes, const Ranks& ranks) {
  const Ranks each = checked_ranks(ranks, sizes.size());
  double work = 0;
  for (size_t g = 0; g < sizes.size(); ++g) work += sizes[g] * each[g].m;
  limit_future_units(work);
  std::vector<NextLifetime> all;
  all.reserve(sizes.size());
  for (size_t g = 0; g < sizes.size(); ++g) all.emplace_back(sizes[g], each[g]);
  return all;
}

}  // namespace npi
