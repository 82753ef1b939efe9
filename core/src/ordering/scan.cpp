#include "ordering/scan.hpp"

#include <utility>

#include "npi/error.hpp"

namespace npi {

Scan::Scan(const Pooled& pooled, const PartialOrder& order, Side side, const std::vector<Source>& sources)
    : order(order), side(side), observations(pooled.labels.begin(), pooled.labels.end()) {
  require(!sources.empty() || pooled.groups() == order.groups(), "groups",
          "The order and the data must have the same groups.");
  std::vector<size_t> visits = order.linear_extension();
  if (side == Side::lower) std::reverse(visits.begin(), visits.end());
  std::vector<size_t> turn(visits.size());
  for (size_t i = 0; i < visits.size(); ++i) {
    const size_t group = visits[i];
    turn[group] = i;
    const bool pushed_left = side == Side::upper ? order.is_minimal(group) : order.is_maximal(group);
    (is_free(group) ? free : pushed_left ? at_start : at_end).push_back(group);
  }
  // Until they are sorted, the observations hold their samples.
  if (!sources.empty()) {
    const std::vector<size_t> of_group = std::exchange(turn, {});
    for (const Source& source : sources)
      turn.push_back(of_group[source.group] + (source.censored ? visits.size() : 0));
  }
  for (size_t level = 0; level < pooled.levels(); ++level) {
    const auto first = observations.begin() + pooled.starts[level];
    const auto last = observations.begin() + pooled.starts[level + 1];
    if (last - first > 1) std::sort(first, last, [&](size_t a, size_t b) { return turn[a] < turn[b]; });
  }
  if (sources.empty()) return;
  for (uint8_t& observation : observations) {
    censored.push_back(sources[observation].censored);
    observation = sources[observation].group;
  }
}

}  // namespace npi
