#include "npi/future/prediction_interval.hpp"

#include <cmath>

#include "npi/decimal.hpp"
#include "npi/error.hpp"
#include "npi/future/order_statistic.hpp"
#include "npi/pooled.hpp"

namespace npi {
namespace {

struct Marginals {
  explicit Marginals(const RankPair& pair)
      : pair(pair), first(pair.first().law()), second(pair.second().law()) {}

  RankPair pair;
  Distribution first;
  Distribution second;
};

// The probability of the interval (a, b), kept up to date in O(1) while a <= b <= n move up one by one.
class Walker {
 public:
  Walker(const Marginals& laws, IntervalKind kind) : laws_(&laws), kind_(kind) {}

  [[nodiscard]] double probability() const {
    return kind_ == IntervalKind::outer ? inside_ : first_below_a_ - second_below_b_ + inside_;
  }

  void move_to(size_t a, size_t b) {
    while (b_ < b) raise_b();
    while (a_ < a) raise_a();
  }

 private:
  void raise_a() {
    inside_ -= laws_->first.at(a_) * row_share_;
    first_below_a_ += laws_->first.at(a_);
    column_share_ -= laws_->pair.first_given(b_).at(a_);
    row_share_ -= laws_->pair.tail_step(a_, b_);
    ++a_;
  }

  void raise_b() {
    const RankPair& pair = laws_->pair;
    inside_ += laws_->second.at(b_) * column_share_;
    second_below_b_ += laws_->second.at(b_);
    row_share_ += pair.gap_given(a_).at(b_ - a_);
    if (a_ > 0) column_share_ += pair.first_given(b_).at(a_ - 1) * (pair.r + a_ - 1) / (pair.s + b_);
    ++b_;
  }

  const Marginals* laws_;
  IntervalKind kind_;
  size_t a_ = 0;
  size_t b_ = 0;
  double inside_ = 0;        // P(J >= a, L < b)
  double row_share_ = 0;     // P(L < b | J = a)
  double column_share_ = 1;  // P(J >= a | L = b)
  double first_below_a_ = 0;
  double second_below_b_ = 0;
};

// Intervals run between two distinct finite values, numbered from 0. Raising the lower end never lets the
// best upper end fall, for either kind, so two pointers find each lower end's best partner.
class IntervalSearcher {
 public:
  IntervalSearcher(const Pooled& data, const RankPair& pair, IntervalKind kind, double level)
      : data_(data), laws_(pair), kind_(kind), level_(level * (1 - kRoundingSlack)), end_(data.levels()) {
    if (std::isinf(data.values.front())) ++begin_;
    if (std::isinf(data.values.back())) --end_;
  }

  IntervalSearch run() {
    if (begin_ >= end_) return {};
    const double highest = kind_ == IntervalKind::outer ? find_shortest() : find_longest();
    if (best_) best_->probability = prediction_interval(laws_.pair, kind_, best_->a, best_->b);
    return {best_, highest};
  }

 private:
  // The intervals between observations tied at an end belong to the interval, of either kind.
  [[nodiscard]] size_t a(size_t low) const { return data_.starts[low] + 1; }
  [[nodiscard]] size_t b(size_t high) const { return data_.starts[high + 1]; }

  [[nodiscard]] double exact(size_t low, size_t high) const {
    return a(low) < b(high) ? prediction_interval(laws_.pair, kind_, a(low), b(high)) : 0;
  }

  void offer(size_t low, size_t high, double probability) {
    const PredictionInterval offered{a(low), b(high), data_.values[low], data_.values[high], probability};
    if (best_) {
      double longer = (offered.to - offered.from) - (best_->to - best_->from);
      const double scale =
          std::abs(offered.from) + std::abs(offered.to) + std::abs(best_->from) + std::abs(best_->to);
      if (!(std::abs(longer) > kRoundingSlack * scale)) {
        longer = decimal_difference(offered.to, offered.from) - decimal_difference(best_->to, best_->from);
      }
      const bool better = longer == 0 ? probability > best_->probability + kRoundingSlack
                                      : (longer < 0) == (kind_ == IntervalKind::outer);
      if (!better) return;
    }
    best_ = offered;
  }

  // Each of these two returns the highest level of any interval.
  double find_shortest() {
    const double highest = exact(begin_, end_ - 1);
    if (highest < level_) return highest;
    offer(begin_, end_ - 1, highest);
    Walker walker(laws_, kind_);
    for (size_t low = begin_, high = begin_; high < end_;) {
      walker.move_to(a(low), b(high));
      if (a(low) < b(high) && walker.probability() >= level_) {
        offer(low, high, walker.probability());
        high = std::max(high, ++low);
      } else {
        ++high;
      }
    }
    return highest;
  }

  double find_longest() {
    if (begin_ + 1 == end_ || laws_.pair.r == laws_.pair.s) return 0;
    Walker walker(laws_, kind_);
    for (size_t low = begin_, high = begin_ + 1; high < end_;) {
      walker.move_to(a(low), b(high));
      if (walker.probability() >= level_) {
        offer(low, high++, walker.probability());
      } else {
        high = std::max(high, ++low + 1);
      }
    }
    Walker neighbours(laws_, kind_);
    size_t likeliest = begin_;
    double top = 0;
    for (size_t low = begin_; low + 1 < end_; ++low) {
      neighbours.move_to(a(low), b(low + 1));
      if (neighbours.probability() <= top) continue;
      top = neighbours.probability();
      likeliest = low;
    }
    return exact(likeliest, likeliest + 1);
  }

  const Pooled& data_;
  Marginals laws_;
  IntervalKind kind_;
  double level_;
  size_t begin_ = 0;
  size_t end_;
  std::optional<PredictionInterval> best_;
};

}  // namespace

double prediction_interval(const RankPair& pair, IntervalKind kind, size_t a, size_t b) {
  check_observation_range(pair.n, a, b);
  return kind == IntervalKind::outer ? pair.with_second_below(b).sum(a, b)
                                     : pair.with_second_from(b).sum(0, a);
}

IntervalSearch search_interval(const Sample& data, size_t m, size_t r, size_t s, IntervalKind kind,
                               double level) {
  require(level > 0 && level <= 1, "level", "The level must be above 0 and at most 1.");
  const Pooled pooled({data}, "data");
  return IntervalSearcher(pooled, RankPair(data.size(), m, r, s), kind, level).run();
}

}  // namespace npi
