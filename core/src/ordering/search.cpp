#include "ordering/search.hpp"

#include <cmath>
#include <limits>
#include <type_traits>

#include "ordering/frontier.hpp"

namespace npi {
namespace {

constexpr double kMostTableBytes = 256e6;
constexpr double kMostListBytes = 64e6;

// No count passes through more additions than there are masses and down-sets.
double rounding_margin(const Scan& scan) {
  return std::numeric_limits<double>::epsilon() *
         (scan.observations.size() + 2.0 * scan.order.down_sets() + 16);
}

template <bool kWeighted>
Stretch whole_route(const Route& route) {
  Stretch stretch{0, route.size(), 0, 0, 0};
  State open = 0;
  for (size_t i = 0; i < route.size(); ++i) {
    const Crossing at = route.crossing<kWeighted>(i);
    const double nodes = route.nodes(at, open);
    stretch.nodes += nodes;
    stretch.widest = std::max(stretch.widest, nodes);
    open = route.open_after(at, open);
  }
  return stretch;
}

// Two scans, one from each end, take turns until they meet. Each prunes against what the other has kept.
template <class Int>
class Search {
 public:
  using Count = std::conditional_t<kAreWeights<Int>, double, BigInt>;

  Search(const Scan& scan, const Nests& nests, double margin, bool whole, double budget)
      : scan_(scan),
        nests_(nests),
        width_(scan.order.down_sets()),
        boxes_(width_, false, margin, whole),
        ratios_(width_, true, margin, whole),
        rightward_(scan.order, nests, false),
        leftward_(scan.order, nests, true),
        between_(whole_route<kAreWeights<Int>>(rightward_)),
        // What is held back pays for finishing with one vector per state.
        spare_(budget - between_.nodes * width_ * (2 + kCountCost<Int>)),
        left_(rightward_, scan.side, work_, spare_),
        right_(leftward_, scan.side, work_, spare_) {}

  std::optional<BracketOf<Count>> run(double patience) {
    if (spare_ < 0 || !fits(boxes_)) return std::nullopt;
    for (bool from_left = true; between_.nodes > 0 || work_ + pairing_cost() > spare_;
         from_left = !from_left) {
      Frontier<Int>& mover = from_left ? left_ : right_;
      Frontier<Int>& other = from_left ? right_ : left_;
      // Ratios cost far more than boxes, so they wait until the work done without them is of their order.
      const double ratios_cost = pass_cost(ratios_);
      const bool ratios_pay = work_ >= patience * ratios_cost / 4 && can_afford(4 * ratios_cost);
      const Envelopes& envelopes = ratios_pay && fits(ratios_) ? ratios_ : boxes_;
      if (between_.nodes == 0 || !can_afford(pass_cost(envelopes))) {
        finish_past_budget(mover, other);
        break;
      }
      take_turn(mover, other, envelopes, patience);
    }
    return bracket();
  }

 private:
  void take_turn(Frontier<Int>& mover, Frontier<Int>& other, const Envelopes& envelopes, double patience) {
    Completions completions = look_ahead(mover, other, envelopes);
    // Long enough to repay its backward pass, and for an easy search to end in its first turn.
    const double length = pass_cost(envelopes) + 4 * pass_cost(boxes_) * kCountCost<Int> + work_ / 8;
    const double end = work_ + patience * length;
    do {
      between_.nodes -= mover.advance(envelopes, completions);
    } while (between_.nodes > 0 && work_ < end && can_afford(0));
  }

  void finish_past_budget(Frontier<Int>& mover, Frontier<Int>& other) {
    Completions completions = look_ahead(mover, other, boxes_);
    mover.narrow(boxes_, completions);
    while (between_.nodes > 0) between_.nodes -= mover.advance(boxes_, completions);
  }

  template <class Number>
  [[nodiscard]] bool is_better(const Number& a, const Number& b) const {
    return scan_.side == Side::upper ? a > b : a < b;
  }

  [[nodiscard]] double pass_cost(const Envelopes& envelopes) const {
    return (between_.nodes + nests_.states()) * envelopes.size();
  }

  [[nodiscard]] bool fits(const Envelopes& envelopes) const {
    return Completions::bytes_needed(rightward_, envelopes, between_) <= kMostTableBytes;
  }

  [[nodiscard]] bool can_afford(double more_work) const {
    return work_ + more_work <= spare_ && left_.bytes() + right_.bytes() <= kMostListBytes;
  }

  [[nodiscard]] double pairing_cost() const {
    double cost = 0;
    nests_.for_each_state(left_.open(), [&](State state) {
      cost += 1.0 * left_.list(state).size() * right_.list(state).size() / width_;
    });
    return cost * kCountCost<Int>;
  }

  Completions look_ahead(const Frontier<Int>& mover, Frontier<Int>& other, const Envelopes& envelopes) {
    between_.begin = mover.position();
    between_.end = mover.route().size() - other.position();
    between_.open_at_end = other.open();
    return {mover.route(), envelopes, between_, other.enclose(envelopes), work_};
  }

  [[nodiscard]] Int best_pair() const {
    std::optional<Int> best;
    nests_.for_each_state(left_.open(), [&](State state) {
      const std::vector<Int>& tuples = left_.list(state);
      const std::vector<Int>& completions = right_.list(state);
      for (size_t f = 0; f < tuples.size(); f += width_) {
        for (size_t b = 0; b < completions.size(); b += width_) {
          Int count = 0;
          for (size_t set = 0; set < width_; ++set) count += tuples[f + set] * completions[b + set];
          if (!best || is_better(count, *best)) best = count;
        }
      }
    });
    return best.value_or(0);
  }

  [[nodiscard]] BracketOf<Count> bracket() const {
    const Count attained{best_pair()};
    const std::optional<double> abandoned =
        left_.best_abandoned() ? left_.best_abandoned() : right_.best_abandoned();
    if (!abandoned) return {attained, attained};
    Count hope{};
    if constexpr (kAreWeights<Int>) {
      hope = *abandoned;
    } else {
      hope = widened(*abandoned, scan_, scan_.side);
    }
    return {attained, is_better(hope, attained) ? hope : attained};
  }

  const Scan& scan_;
  const Nests& nests_;
  size_t width_;
  Envelopes boxes_;
  Envelopes ratios_;
  Route rightward_;
  Route leftward_;
  Stretch between_;  // the two frontiers
  double spare_;
  double work_ = 0;
  Frontier<Int> left_;
  Frontier<Int> right_;
};

}  // namespace

std::optional<Bracket> search_placements(const Scan& scan, const Slots& slots, const BigInt& total,
                                         double budget, double patience) {
  const bool whole = msb(total * scan.order.down_sets()) < 52;
  const Nests nests(scan, slots);
  return with_integer_for(total, [&](auto zero) {
    return Search<decltype(zero)>(scan, nests, rounding_margin(scan), whole, budget).run(patience);
  });
}

// The result is itself rounded, so a test need not pass by a margin.
std::optional<BracketOf<double>> search_weighted(const Scan& scan, const Slots& slots, double budget,
                                                 double patience) {
  const Nests nests(scan, slots);
  if (!nests.fit()) return std::nullopt;
  return Search<double>(scan, nests, 0, true, budget).run(patience);
}

BigInt widened(double bound, const Scan& scan, Side direction) {
  if (bound < 0x1p53) return BigInt{static_cast<int64_t>(bound)};
  const double margin = direction == Side::upper ? rounding_margin(scan) : -rounding_margin(scan);
  return BigInt{std::floor(bound * (1 + margin))};
}

}  // namespace npi
