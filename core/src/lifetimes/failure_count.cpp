#include "npi/lifetimes/failure_count.hpp"

#include "lifetimes/future_units.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// Calls read(the laws) at each of the ascending times. A unit censored at one of them outlasts it.
template <class Read>
void follow(const Timeline& timeline, size_t m, const Sample& times, Read read) {
  Next{m, 1}.check();
  limit_future_units(static_cast<double>(timeline.units() + times.size()) * m);
  FutureUnits future(timeline.units(), m, m + 1);
  auto next = times.begin();
  timeline.scan(times.empty() ? 0 : times.back(), [&](double time, std::span<const Exit>, const Exit& total) {
    for (; next != times.end() && *next < time; ++next) read(future.laws());
    for (auto left = static_cast<size_t>(total.failures); left > 0; --left) future.fail_one();
    for (; next != times.end() && *next == time; ++next) read(future.laws());
    if (total.censored > 0) future.censor(total.censored);
  });
  for (; next != times.end(); ++next) read(future.laws());
}

}  // namespace

CountLaws failure_count(const Timeline& timeline, size_t m, double by) {
  check_times({&by, 1}, "by");
  CountLaws found;
  follow(timeline, m, {by}, [&](const CountLaws& laws) { found = laws; });
  return found;
}

std::vector<std::vector<CountRange>> failure_count_ranges(const Timeline& timeline, size_t m,
                                                          const Sample& times,
                                                          const std::vector<double>& levels) {
  check_times(times, "at");
  require(std::is_sorted(times.begin(), times.end()), "at", "The times must be in ascending order.");
  for (const double level : levels)
    require(level > 0 && level < 1, "levels", "A level must be above 0 and below 1.");
  std::vector<std::vector<CountRange>> ranges(levels.size());
  follow(timeline, m, times, [&](const CountLaws& laws) {
    for (size_t i = 0; i < levels.size(); ++i) ranges[i].push_back(laws.range(levels[i]));
  });
  return ranges;
}

}  // namespace npi
