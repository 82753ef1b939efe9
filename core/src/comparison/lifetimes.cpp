#include "npi/comparison/lifetimes.hpp"

#include <array>
#include <memory>

#include "comparison/standings.hpp"
#include "lifetimes/future_units.hpp"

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
  void set(size_t leaf, const NextLifetime& next, double ended_before, double ended_now) {
    size_t i = leaves_ + leaf;
    nodes_[i] = {oriented({next.ended() + next.open(), 0, next.not_started()}),
                 oriented({ended_before, ended_now, next.not_ended()})};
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
struct Pushed {
  PointMasses left;
  PointMasses right;
};

}  // namespace

Contest lifetimes_contest(const Timeline& timeline, double stop, const Ranks& ranks) {
  timeline.check_comparable();
  std::vector<NextLifetime> nexts = next_lifetimes(timeline.sizes(), ranks);
  const auto groups = std::make_shared<std::vector<Pushed>>();
  for (const NextLifetime& next : nexts) groups->push_back({{{0, next.open()}}, {}});
  size_t point = 0;
  timeline.scan(stop, [&](double /*time*/, std::span<const Exit> exits, const Exit& total) {
    const size_t after = total.failures > 0 ? point + 1 : point;
    for (const Exit& exit : exits) {
      Pushed& group = (*groups)[exit.group];
      if (exit.failures > 0) {
        const auto [ended, started] = nexts[exit.group].fail(exit.failures);
        group.left.push_back({point, started});
        group.right.push_back({point, ended});
      }
      if (exit.censored > 0) group.left.push_back({after, nexts[exit.group].censor(exit.censored)});
    }
    point = after;
  });
  for (size_t g = 0; g < nexts.size(); ++g) {
    (*groups)[g].left.push_back({point, nexts[g].not_started()});
    (*groups)[g].right.push_back({point, nexts[g].not_ended()});
  }
  return sparse_contest(nexts.size(), point + 1, [groups](size_t group, Push push) {
    return push == Push::left ? (*groups)[group].left : (*groups)[group].right;
  });
}

// Every event says that an early value, the extreme of one side, precedes a late one, that of the other.
StoppingCurve compare_lifetimes(const Timeline& timeline, const std::vector<size_t>& subset, Event event,
                                bool longest_wins, double stop, const Ranks& ranks) {
  timeline.check_comparable();
  const std::vector<bool> chosen = checked_subset(subset, timeline.groups());
  Extreme ours(subset.size(), longest_wins == (event == Event::contains_best));
  Extreme theirs(timeline.groups() - subset.size(), longest_wins);
  const Extreme& early = longest_wins ? theirs : ours;
  const Extreme& late = longest_wins ? ours : theirs;

  struct Group {
    NextLifetime next;
    Extreme* side;
    size_t leaf;

    void fail(double units) {
      const double before = next.ended();
      side->set(leaf, next, before, next.fail(units).ended);
    }
    void move_on(double censored) {
      next.censor(censored);
      side->set(leaf, next, next.ended(), 0);
    }
  };
  std::vector<Group> groups;
  std::array<size_t, 2> leaves{};
  for (NextLifetime& next : next_lifetimes(timeline.sizes(), ranks)) {
    const bool is_ours = chosen[groups.size()];
    groups.push_back({std::move(next), is_ours ? &ours : &theirs, leaves[is_ours ? 1 : 0]++});
    groups.back().move_on(0);
  }

  StoppingCurve curve{{0}, {0}, {1}};
  for (std::vector<double>* column : {&curve.time, &curve.lower, &curve.upper})
    column->reserve(timeline.times() + 1);
  double lower = 0;
  double upper_so_far = 0;
  timeline.scan(stop, [&](double time, std::span<const Exit> exits, const Exit& total) {
    if (total.failures > 0) {
      for (const Exit& exit : exits) groups[exit.group].fail(exit.failures);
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
    for (const Exit& exit : exits) groups[exit.group].move_on(exit.censored);
  });
  return curve;
}

}  // namespace npi
