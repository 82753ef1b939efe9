#pragma once

#include <optional>
#include <type_traits>
#include <vector>

#include "integers.hpp"
#include "ordering/completions.hpp"

namespace npi {

// Unequal masses are counted in doubles.
template <class Int>
inline constexpr bool kAreWeights = std::is_floating_point_v<Int>;

// The arithmetic steps that one operation on a count is reckoned as.
template <class Int>
inline constexpr double kCountCost = sizeof(Int) / 8.0;
template <>
inline constexpr double kCountCost<Int256> = 8;

// The vectors of tuple counts that are still in the running, by state, at the point that a scan has reached.
template <class Int>
class Frontier {
 public:
  // Adds its arithmetic steps to `work`, and compares no more once that passes `most_work`.
  Frontier(const Route& route, Side side, double& work, double most_work)
      : route_(route),
        width_(route.width()),
        sign_(side == Side::upper ? 1 : -1),
        work_(work),
        most_work_(most_work),
        lists_(route.nests().states()),
        doubles_(width_) {
    lists_.front().resize(width_);
    lists_.front()[route.first_set()] = 1;
  }

  [[nodiscard]] const Route& route() const { return route_; }
  [[nodiscard]] size_t position() const { return position_; }
  [[nodiscard]] State open() const { return open_; }
  [[nodiscard]] double bytes() const { return static_cast<double>(counts_) * sizeof(Int); }
  [[nodiscard]] const std::vector<Int>& list(State state) const { return lists_[state]; }

  // The best count that a vector dropped without proof could have reached.
  [[nodiscard]] std::optional<double> best_abandoned() const { return best_abandoned_; }

  // For each state of a scan that comes from the other end, the envelope of the vectors that complete it.
  std::vector<Range> enclose(const Envelopes& envelopes) {
    std::vector<Range> table(route_.nests().states() * envelopes.size());
    std::vector<Range> one(envelopes.size());
    route_.nests().for_each_state(open_, [&](State state) {
      Range* envelope = &table[state * envelopes.size()];
      for (size_t at = 0; at < lists_[state].size(); at += width_) {
        for (size_t set = 0; set < width_; ++set) doubles_[set] = to_double(lists_[state][at + set]);
        envelopes.enclose(doubles_.data(), at == 0 ? envelope : one.data());
        if (at > 0) envelopes.widen(envelope, one.data());
        work_ += width_ * kCountCost<Int> + 2.0 * envelopes.size();
      }
    });
    return table;
  }

  // From now on each state keeps only its most promising vector.
  void narrow(const Envelopes& envelopes, const Completions& completions) {
    narrowed_ = true;
    route_.nests().for_each_state(
        open_, [&](State state) { prune(lists_[state], envelopes, completions.at_begin(state)); });
  }

  // Passes the next slot, and returns its number of nodes.
  size_t advance(const Envelopes& envelopes, Completions& completions) {
    const Crossing ahead = route_.crossing<kAreWeights<Int>>(position_);
    const State others = open_ & ~ahead.field;
    const size_t meetings = route_.meetings(ahead);
    const size_t count = route_.nests().count_states(others);
    const Range* envelope = meetings == 0 ? nullptr : completions.after(position_, meetings * count);
    const Crossing at = route_.crossing<kAreWeights<Int>>(position_);
    route_.nests().for_each_state(
        others, [&](State state) __attribute__((always_inline)) {
          if (at.is_forced()) {
            pass_mass(at, 0, lists_[state], 0);
          } else if (route_.gathers()) {
            gather(at, state, envelopes, envelope);
          } else {
            scatter(at, state, envelopes, envelope);
          }
          if (meetings > 0) envelope += meetings * envelopes.size();
        });
    open_ = route_.open_after(at, open_);
    ++position_;
    return at.masses * count;
  }

 private:
  using List = std::vector<Int>;  // vectors, one after another
  static constexpr size_t kSpareVectors = 16;

  [[gnu::always_inline]] void gather(const Crossing& at, State others, const Envelopes& envelopes,
                                     const Range* envelope) {
    List& all_placed = lists_[at.with(others, at.masses)];
    for (size_t j = 0; j < at.masses; ++j) {
      const size_t earlier = append(at, j, lists_[at.with(others, j)], all_placed);
      if (earlier > 0) prune(all_placed, envelopes, envelope, earlier);
    }
    if (!at.closes) return;
    lists_[others].swap(all_placed);
    for (size_t j = 1; j <= at.masses; ++j) discard(lists_[at.with(others, j)]);
  }

  [[gnu::always_inline]] void scatter(const Crossing& at, State others, const Envelopes& envelopes,
                                      const Range* envelope) {
    List& all_placed = lists_[at.with(others, at.masses)];
    if (at.closes) all_placed.swap(lists_[others]);
    for (size_t j = 0; j < at.masses; ++j) {
      List& list = lists_[at.with(others, j)];
      const size_t earlier = append(at, j, all_placed, list);
      if (earlier > 0) prune(list, envelopes, envelope + j * envelopes.size(), earlier);
    }
    if (at.opens) discard(all_placed);
  }

  // Adds the vectors with the masses from the j-th on placed, and returns the length that `to` had.
  [[gnu::always_inline]] size_t append(const Crossing& at, size_t j, const List& from, List& to) {
    const size_t earlier = to.size();
    to.insert(to.end(), from.begin(), from.end());
    counts_ += from.size();
    pass_mass(at, j, to, earlier);
    return earlier;
  }

  void discard(List& list) {
    counts_ -= list.size();
    list.clear();
    if (list.capacity() > kSpareVectors * width_) list.shrink_to_fit();
  }

  void pass_mass(const Crossing& crossing, size_t j, List& list, size_t from) {
    const auto& steps = route_.steps(crossing);
    for (size_t at = from; at < list.size(); at += width_) {
      for (const auto step : steps) {
        if constexpr (kAreWeights<Int>) {
          list[at + step.to] += crossing.weight(j) * list[at + step.from];
        } else {
          list[at + step.to] += list[at + step.from];
        }
      }
    }
    work_ += (list.size() - from) * kCountCost<Int> / 2;
  }

  // The first `kept` counts are vectors that need not be compared with each other.
  void prune(List& list, const Envelopes& envelopes, const Range* envelope, size_t kept = 0) {
    for (size_t candidate = kept; candidate < list.size(); candidate += width_) {
      size_t at = narrowed_ || work_ <= most_work_ ? 0 : kept;
      while (at < kept) {
        const Winner winner = contest(&list[at], &list[candidate], envelopes, envelope);
        if (winner == Winner::first) break;
        if (winner == Winner::second) {
          kept -= width_;
          move_vector(list, kept, at);
        } else {
          at += width_;
        }
      }
      if (at < kept) continue;
      move_vector(list, candidate, kept);
      kept += width_;
    }
    counts_ -= list.size() - kept;
    list.resize(kept);
  }

  void move_vector(List& list, size_t from, size_t to) const {
    if (from == to) return;
    for (size_t set = 0; set < width_; ++set) list[to + set] = list[from + set];
  }

  Winner contest(const Int* first, const Int* second, const Envelopes& envelopes, const Range* envelope) {
    for (size_t set = 0; set < width_; ++set) doubles_[set] = sign_ * to_double(first[set] - second[set]);
    work_ += width_ * (kCountCost<Int> - 1);
    const Winner winner = envelopes.compare(doubles_.data(), envelope, work_);
    if (winner != Winner::undecided || !narrowed_) return winner;
    const double first_hope = hope(first, envelope);
    const double second_hope = hope(second, envelope);
    const bool first_wins = sign_ * first_hope >= sign_ * second_hope;
    const double abandoned = first_wins ? second_hope : first_hope;
    if (!best_abandoned_ || sign_ * abandoned > sign_ * *best_abandoned_) best_abandoned_ = abandoned;
    return first_wins ? Winner::first : Winner::second;
  }

  double hope(const Int* tuples, const Range* box) const {
    Range count = {0, 0};
    for (size_t set = 0; set < width_; ++set) count += to_double(tuples[set]) * box[set];
    return sign_ > 0 ? most(count) : least(count);
  }

  const Route& route_;
  size_t width_;
  double sign_;
  double& work_;
  double most_work_;
  std::vector<List> lists_;  // by state
  std::vector<double> doubles_;
  size_t counts_ = width_;  // in all lists
  size_t position_ = 0;
  State open_ = 0;
  bool narrowed_ = false;
  std::optional<double> best_abandoned_;
};

}  // namespace npi
