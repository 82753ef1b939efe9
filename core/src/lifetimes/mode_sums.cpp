#include "lifetimes/mode_sums.hpp"

#include "lifetimes/kaplan_meier.hpp"
#include "npi/error.hpp"

namespace npi {

Timeline timeline_of_modes(std::vector<Sample> modes, Sample censored) {
  const size_t count = modes.size();
  require(count >= 2, "modes", "Competing risks need at least two modes of failure.");
  check_times(censored, "censored");
  std::vector<Lifetimes> groups(count + 1);
  for (size_t j = 0; j < count; ++j) groups[j].failures = std::move(modes[j]);
  groups[count].censored = std::move(censored);
  return {std::move(groups), "modes"};
}

void ModeSums::add_failures(std::span<const Exit> exits, const Exit& total) {
  const double survivors = risk_.at_risk - total.failures;
  double rank = survivors;
  for (const Exit& exit : exits) {
    if (exit.failures == 0) continue;
    Estimate& mode = sums_[exit.group];
    // Among tied failures, a mode's own come last for the lower value and first for the upper.
    for (size_t i = 0; i < static_cast<size_t>(exit.failures); ++i) {
      mode.lower += risk_.share * other_modes(survivors + i + 1, sums_.size());
      mode.upper += risk_.share * (risk_.at_risk - i) / (risk_.at_risk - i + 1);
      open_ += risk_.share / (++rank + 1);
    }
    mode.empirical += exit.failures * mass_;
  }
}

void ModeSums::pass(const Exit& total) {
  mass_ = mass_after(mass_, risk_.at_risk, total);
  risk_.pass(total);
}

Estimate ModeSums::chance(size_t mode) const {
  const Estimate& sum = sums_[mode];
  const Bounds bounds = ordered(sum.lower, sum.upper + open_ + risk_.share);
  return {bounds.lower, bounds.upper, std::min(sum.empirical, 1.0)};
}

}  // namespace npi
