#include "npi/lifetimes/timeline.hpp"

#include "npi/error.hpp"

namespace npi {

void check_times(std::span<const double> times, const char* argument) {
  bool valid = true;
  for (const double time : times) valid &= time >= 0 && time < kNoStop;
  require(valid, argument, "A time must be a finite number, 0 or more.");
}

Timeline::Timeline(std::vector<Lifetimes> groups, const char* argument)
    : pooled_(take_lists(groups, argument), argument) {}

std::vector<Sample> Timeline::take_lists(std::vector<Lifetimes>& groups, const char* argument) {
  std::vector<Sample> lists;
  const auto take = [&](Sample& times, const Exit& unit) {
    check_times(times, argument);
    if (times.empty()) return;
    lists.push_back(std::move(times));
    units_.push_back(unit);
  };
  for (size_t g = 0; g < groups.size(); ++g) {
    sizes_.push_back(groups[g].failures.size() + groups[g].censored.size());
    take(groups[g].failures, {g, 1, 0});
    take(groups[g].censored, {g, 0, 1});
  }
  require(!lists.empty(), argument, "There are no units. Give at least one time.", "empty");
  return lists;
}

void Timeline::check_comparable() const {
  require(groups() >= 2, "groups", "A comparison needs at least two groups.");
  require(std::find(sizes_.begin(), sizes_.end(), 0) == sizes_.end(), "groups",
          "A group has no units. Give each group at least one time.", "empty");
}

}  // namespace npi
