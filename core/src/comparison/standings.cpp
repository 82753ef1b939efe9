#include "comparison/standings.hpp"

#include "npi/error.hpp"

namespace npi {

void check_groups(const Contest& contest) {
  require(contest.groups >= 2, "groups", "A comparison needs at least two groups.");
  require(static_cast<double>(contest.groups) * contest.support <= 5e9, "groups",
          "Groups times possible results may be five billion at most.", "limit");
}

std::vector<bool> checked_subset(const std::vector<size_t>& subset, size_t groups) {
  std::vector<bool> chosen = checked_flags(subset, groups, "subset");
  require(!subset.empty() && subset.size() < groups, "subset",
          "Choose at least one group, and leave at least one out.");
  return chosen;
}

Comparisons by_reading(const Contest& contest,
                       const std::function<std::vector<double>(const Reading&)>& values) {
  check_groups(contest);
  Comparisons result{values(lower_reading(contest)), values(upper_reading(contest)), {}};
  if (contest.has_empirical) result.empirical = values({Push::none, Push::none, contest.draws == Draws::win});
  for (size_t i = 0; i < result.lower.size(); ++i) {
    const Bounds bounds = ordered(result.lower[i], result.upper[i]);
    result.lower[i] = bounds.lower;
    result.upper[i] = bounds.upper;
    if (contest.has_empirical)
      result.empirical[i] = std::clamp(result.empirical[i], bounds.lower, bounds.upper);
  }
  return result;
}

std::vector<Distribution> stored(const Contest& contest, Push push) {
  require(static_cast<double>(contest.groups) * contest.support <= 2.1e7, "groups",
          "Groups times possible results may be 21 million at most for pairs and subsets.", "limit");
  std::vector<Distribution> all;
  all.reserve(contest.groups);
  for (size_t g = 0; g < contest.groups; ++g) all.push_back(contest.distribution(g, push));
  return all;
}

Standings::Standings(size_t support, Event event, bool draw_wins)
    : event_(event), draw_wins_(draw_wins), to_(support), points_(support) {}

void Standings::choose(const Distribution& group) {
  double clear = 0;
  const auto pass = [&](size_t i) {
    Point& point = points_[group.first + i];
    const double mass = group.mass[i];
    point.deciding_here = point.deciding_here * (clear + mass) + point.all_clear * mass;
    point.all_clear *= clear;
    clear += mass;
  };
  if (event_ == Event::all_best) {
    for (size_t i = group.mass.size(); i-- > 0;) pass(i);
    to_ = std::min(to_, group.end());
  } else {
    for (size_t i = 0; i < group.mass.size(); ++i) pass(i);
    from_ = std::max(from_, group.first);
  }
}

void Standings::oppose(const Distribution& group) {
  double below = 0;
  Point* point = &points_[group.first];
  for (const double mass : group.mass) {
    point++->others_beaten *= draw_wins_ ? below + mass : below;
    below += mass;
  }
  from_ = std::max(from_, group.first);
}

double Standings::probability() const {
  double sum = 0;
  for (size_t y = from_; y < to_; ++y) sum += points_[y].deciding_here * points_[y].others_beaten;
  return sum;
}

}  // namespace npi
