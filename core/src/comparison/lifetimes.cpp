#include "npi/comparison/lifetimes.hpp"

#include <array>
#include <memory>

#include "comparison/standings.hpp"
#include "lifetimes/risk_set.hpp"

namespace npi {
namespace {

// A lifetime's masses below, at and above the present time.
struct Masses {
  double below = 0;
  double at = 0;
  double above = 0;

  [[nodiscard]] Masses mirrored() const { return {above, at, below}; }
};

Masses later_of(const Masses& a, const Masses& b) {
  return {a.below * b.below, a.at * (b.below + b.at) + a.below * b.at, a.above + (a.below + a.at) * b.above};
}

// The latest or the earliest of several groups' next lifetimes, in a tree so that one group changes quickly.
class Extreme {
 public:
  Extreme(size_t groups, bool latest) : latest_(latest), leaves_(groups), nodes_(2 * groups) {}

  // Mass pushed left onto a time counts as below it, which breaks ties between groups as the bounds require.
  void set(size_t leaf, const RiskSet& risk, double failures) {
    const double survivors = risk.at_risk - failures;
    size_t i = leaves_ + leaf;
    nodes_[i] = {oriented({risk.failed + (failures + 1) * risk.share, 0, survivors * risk.share}),
                 oriented({risk.failed, failures * risk.share, (survivors + 1) * risk.share})};
    for (i /= 2; i > 0; i /= 2) {
      nodes_[i] = {later_of(nodes_[2 * i].left, nodes_[2 * i + 1].left),
                   later_of(nodes_[2 * i].right, nodes_[2 * i + 1].right)};
    }
  }

  [[nodiscard]] Masses pushed_left() const { return oriented(nodes_[1].left); }
  [[nodiscard]] Masses pushed_right() const { return oriented(nodes_[1].right); }

 private:
  struct Node {
    Masses left;
    Masses right;
  };

  [[nodiscard]] Masses oriented(const Masses& masses) const { return latest_ ? masses : masses.mirrored(); }

  bool latest_;
  size_t leaves_;
  std::vector<Node> nodes_;
};

// Point i of the contest's support is failure time i for mass pushed right, and just before it for mass
// pushed left. The last point is beyond them all.
struct PointMass {
  size_t point;
  double mass;
};

struct Pushed {
  std::vector<PointMass> left;
  std::vector<PointMass> right;
};

}  // namespace

Contest lifetimes_contest(const Timeline& timeline, double stop) {
  timeline.check_comparable();
  std::vector<RiskSet> risks(timeline.sizes().begin(), timeline.sizes().end());
  const auto groups = std::make_shared<std::vector<Pushed>>();
  for (const RiskSet& risk : risks) groups->push_back({{{0, risk.share}}, {}});
  size_t point = 0;
  timeline.scan(stop, [&](double /*time*/, std::span<const Exit> exits, const Exit& total) {
    const size_t next = total.failures > 0 ? point + 1 : point;
    for (const Exit& exit : exits) {
      Pushed& group = (*groups)[exit.group];
      RiskSet& risk = risks[exit.group];
      const double share = risk.share;
      risk.pass(exit);
      if (exit.failures > 0) {
        group.left.push_back({point, exit.failures * share});
        group.right.push_back(group.left.back());
      }
      if (exit.censored > 0) group.left.push_back({next, exit.censored * share / (risk.at_risk + 1)});
    }
    point = next;
  });
  for (size_t g = 0; g < risks.size(); ++g) {
    (*groups)[g].left.push_back({point, risks[g].at_risk * risks[g].share});
    (*groups)[g].right.push_back({point, (risks[g].at_risk + 1) * risks[g].share});
  }
  const auto distribution = [groups](size_t group, Push push) {
    const std::vector<PointMass>& masses =
        push == Push::left ? (*groups)[group].left : (*groups)[group].right;
    Distribution result{masses.front().point, {}};
    result.mass.resize(masses.back().point + 1 - result.first);
    for (const PointMass& each : masses) result.mass[each.point - result.first] += each.mass;
    return result;
  };
  return {risks.size(), point + 1, distribution, Draws::by_side};
}

// Every event says that an early value, the extreme of one side, precedes a late one, that of the other.
StoppingCurve compare_lifetimes(const Timeline& timeline, const std::vector<size_t>& subset, Event event,
                                bool longest_wins, double stop) {
  timeline.check_comparable();
  const std::vector<bool> chosen = checked_subset(subset, timeline.groups());
  Extreme ours(subset.size(), longest_wins == (event == Event::contains_best));
  Extreme theirs(timeline.groups() - subset.size(), longest_wins);
  const Extreme& early = longest_wins ? theirs : ours;
  const Extreme& late = longest_wins ? ours : theirs;

  struct Group {
    RiskSet risk;
    Extreme* side;
    size_t leaf;

    void show(double failures) const { side->set(leaf, risk, failures); }
  };
  std::vector<Group> groups;
  std::array<size_t, 2> leaves{};
  for (size_t g = 0; g < timeline.groups(); ++g) {
    groups.push_back(
        {RiskSet(timeline.sizes()[g]), chosen[g] ? &ours : &theirs, leaves[chosen[g] ? 1 : 0]++});
    groups.back().show(0);
  }

  StoppingCurve curve{{0}, {0}, {1}};
  for (std::vector<double>* column : {&curve.time, &curve.lower, &curve.upper})
    column->reserve(timeline.times() + 1);
  double lower = 0;
  double upper_so_far = 0;
  timeline.scan(stop, [&](double time, std::span<const Exit> exits, const Exit& total) {
    if (total.failures > 0) {
      for (const Exit& exit : exits) groups[exit.group].show(exit.failures);
      lower += early.pushed_right().at * late.pushed_left().above;
      upper_so_far += late.pushed_right().at * early.pushed_left().below;
      const Bounds bounds =
          ordered(lower, std::min(upper_so_far + late.pushed_right().above, curve.upper.back()));
      if (time > 0) {
        for (std::vector<double>* column : {&curve.time, &curve.lower, &curve.upper}) column->push_back(time);
      }
      curve.lower.back() = bounds.lower;
      curve.upper.back() = bounds.upper;
    }
    for (const Exit& exit : exits) {
      groups[exit.group].risk.pass(exit);
      groups[exit.group].show(0);
    }
  });
  return curve;
}

}  // namespace npi
