#include "npi/next.hpp"

#include "npi/error.hpp"

namespace npi {

void Next::check() const {
  require(m >= 1, "m", "There must be at least one future value.");
  require(r >= 1 && r <= m, "r", "The rank r must be from 1 to m, the number of future values.");
}

Ranks checked_ranks(Ranks ranks, size_t groups) {
  if (ranks.empty()) ranks.resize(groups);
  require(ranks.size() == groups, "m", "Give one m and r for all groups, or one for each.");
  for (const Next& next : ranks) next.check();
  return ranks;
}

bool are_single(const Ranks& ranks) {
  return std::all_of(ranks.begin(), ranks.end(), [](const Next& next) { return next.m == 1; });
}

CountRange CountLaws::range(double level) const {
  require(level > 0 && level < 1, "level", "The level must be above 0 and below 1.");
  const double allowed = (1 - level) / 2 * (1 + kRoundingSlack);
  size_t from = fewest.first;
  size_t to = most.end() - 1;
  double below = 0;
  double above = 0;
  while (below + fewest.at(from) <= allowed) below += fewest.at(from++);
  while (above + most.at(to) <= allowed) above += most.at(to--);
  return {from, to, 1 - below - above};
}

}  // namespace npi
