#include "npi/comparison/contest.hpp"

#include <numeric>
#include <span>
#include <utility>

#include "comparison/standings.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// Calls visit(y, the probability that result y beats the group) for y across the group's masses.
template <class Visit>
void for_each_beaten(const Distribution& group, bool draw_wins, Visit visit) {
  double below = 0;
  for (size_t i = 0; i < group.mass.size(); ++i) {
    visit(group.first + i, draw_wins ? below + group.mass[i] : below);
    below += group.mass[i];
  }
}

// A product from which any one factor can be taken out again, even a zero: the least is kept apart.
struct Product {
  double least = 1;
  double rest = 1;

  void include(double factor) {
    rest *= std::max(factor, least);
    least = std::min(factor, least);
  }
  [[nodiscard]] double without(double factor) const {
    return factor <= least ? rest : rest * (least / factor);
  }
};

std::vector<double> each_against_rest(const Contest& contest, const Reading& reading) {
  std::vector<Product> all_beaten(contest.support);
  size_t highest_start = 0;
  size_t from = 0;  // below the second highest start, two groups are sure not to be beaten
  for (size_t g = 0; g < contest.groups; ++g) {
    const Distribution group = contest.distribution(g, reading.others);
    for_each_beaten(group, reading.draw_wins,
                    [&](size_t y, double beaten) { all_beaten[y].include(beaten); });
    for (size_t y = from; y < group.first; ++y) all_beaten[y].include(0);
    from = std::max(from, std::min(highest_start, group.first));
    highest_start = std::max(highest_start, group.first);
  }
  std::vector<double> result(contest.groups);
  for (size_t g = 0; g < contest.groups; ++g) {
    const Distribution chosen = contest.distribution(g, reading.chosen);
    if (chosen.end() <= from) continue;
    const Distribution as_other = contest.distribution(g, reading.others);
    double sum = 0;
    const auto add = [&](size_t y, double beaten) {
      sum += y < from ? 0 : chosen.at(y) * all_beaten[y].without(beaten);
    };
    for (size_t y = chosen.first; y < std::min(as_other.first, chosen.end()); ++y) add(y, 0);
    for_each_beaten(as_other, reading.draw_wins, add);
    for (size_t y = std::max(as_other.end(), chosen.first); y < chosen.end(); ++y) add(y, 1);
    result[g] = sum;
  }
  return result;
}

// The product of all factors but one, kept in a tree.
class ProductTree {
 public:
  explicit ProductTree(size_t factors) : leaves_(factors), nodes_(2 * factors) {}

  void add(size_t factor, double term) {
    size_t i = leaves_ + factor;
    nodes_[i] += term;
    for (i /= 2; i > 1; i /= 2) nodes_[i] = nodes_[2 * i] * nodes_[2 * i + 1];
  }

  [[nodiscard]] double without(size_t factor) const {
    double product = 1;
    for (size_t i = leaves_ + factor; i > 1; i /= 2) product *= nodes_[i ^ 1U];
    return product;
  }

 private:
  size_t leaves_;
  std::vector<double> nodes_;
};

// The masses of all groups, in the order of their points.
struct PooledMasses {
  PooledMasses(const Contest& contest, Push push) : starts(contest.support + 2) {
    for (size_t g = 0; g < contest.groups; ++g) {
      for (const PointMass& each : contest.point_masses(g, push)) ++starts[each.point + 2];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    masses.resize(starts.back());
    for (size_t g = 0; g < contest.groups; ++g) {
      for (const PointMass& each : contest.point_masses(g, push))
        masses[starts[each.point + 1]++] = {g, each.mass};
    }
  }

  [[nodiscard]] auto at(size_t point) const {
    return std::span(masses).subspan(starts[point], starts[point + 1] - starts[point]);
  }

  std::vector<size_t> starts;
  std::vector<std::pair<size_t, double>> masses;  // with their groups
};

std::vector<double> each_against_sparse_rest(const Contest& contest, const Reading& reading) {
  const PooledMasses chosen(contest, reading.chosen);
  const PooledMasses others(contest, reading.others);
  ProductTree beaten(contest.groups);
  std::vector<double> result(contest.groups);
  for (size_t y = 0, passed = 0; y < contest.support; ++y) {
    for (; passed < y + (reading.draw_wins ? 1 : 0); ++passed) {
      for (const auto& [g, mass] : others.at(passed)) beaten.add(g, mass);
    }
    for (const auto& [g, mass] : chosen.at(y)) result[g] += mass * beaten.without(g);
  }
  return result;
}

Push opposite(Push push) { return push == Push::none ? push : push == Push::left ? Push::right : Push::left; }

}  // namespace

Contest sparse_contest(size_t groups, size_t support,
                       std::function<PointMasses(size_t group, Push push)> masses) {
  const auto distribution = [masses](size_t group, Push push) {
    const PointMasses all = masses(group, push);
    Distribution result{all.front().point, std::vector<double>(all.back().point + 1 - all.front().point)};
    for (const PointMass& each : all) result.mass[each.point - result.first] += each.mass;
    return result;
  };
  return {groups, support, distribution, Draws::by_side, false, std::move(masses)};
}

Contest smallest_wins(Contest contest) {
  if (contest.point_masses) {
    const auto mirror = [original = contest.point_masses, last = contest.support - 1](size_t group,
                                                                                      Push push) {
      PointMasses mirrored = original(group, opposite(push));
      std::reverse(mirrored.begin(), mirrored.end());
      for (PointMass& each : mirrored) each.point = last - each.point;
      return mirrored;
    };
    return sparse_contest(contest.groups, contest.support, mirror);
  }
  contest.distribution = [original = contest.distribution, support = contest.support](size_t group,
                                                                                      Push push) {
    Distribution mirrored = original(group, opposite(push));
    mirrored.first = support - mirrored.end();
    std::reverse(mirrored.mass.begin(), mirrored.mass.end());
    return mirrored;
  };
  return contest;
}

Comparisons compare_subset(const Contest& contest, const std::vector<size_t>& subset, Event event) {
  check_groups(contest);
  const std::vector<bool> chosen = checked_subset(subset, contest.groups);
  return by_reading(contest, [&](const Reading& reading) {
    Standings standings(contest.support, event, reading.draw_wins);
    for (size_t g = 0; g < contest.groups; ++g) {
      if (chosen[g]) {
        standings.choose(contest.distribution(g, reading.chosen));
      } else {
        standings.oppose(contest.distribution(g, reading.others));
      }
    }
    return std::vector{standings.probability()};
  });
}

Comparisons compare_each(const Contest& contest) {
  return by_reading(contest, [&](const Reading& reading) {
    return contest.point_masses ? each_against_sparse_rest(contest, reading)
                                : each_against_rest(contest, reading);
  });
}

Comparisons compare_pairs(const Contest& contest) {
  require(contest.groups <= 100, "groups", "Every pair can be compared for 100 groups at most.", "limit");
  return by_reading(contest, [&](const Reading& reading) {
    const std::vector<Distribution> chosen = stored(contest, reading.chosen);
    std::vector<double> result(contest.groups * contest.groups);
    for (size_t b = 0; b < contest.groups; ++b) {
      const Distribution other = contest.distribution(b, reading.others);
      std::vector<double> beaten(other.first);
      beaten.resize(contest.support, 1);
      for_each_beaten(other, reading.draw_wins,
                      [&](size_t y, double probability) { beaten[y] = probability; });
      for (size_t a = 0; a < contest.groups; ++a) {
        if (a == b) continue;
        const std::vector<double>& mass = chosen[a].mass;
        result[a * contest.groups + b] =
            std::inner_product(mass.begin(), mass.end(), &beaten[chosen[a].first], 0.0);
      }
    }
    return result;
  });
}

}  // namespace npi
