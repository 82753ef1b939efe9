#pragma once

#include <optional>
#include <vector>

#include "integers.hpp"
#include "ordering/completions.hpp"

namespace npi {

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
        lists_(route.states()),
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
    std::vector<Range> table(route_.states() * envelopes.size());
    std::vector<Range> one(envelopes.size());
    for_each_state(open_, [&](State state) {
      Range* envelope = &table[(open_ ^ state) * envelopes.size()];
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
    for_each_state(open_, [&](State state) { prune(lists_[state], envelopes, completions.at_begin(state)); });
  }

  // Passes the next slot, and returns its number of nodes.
  size_t advance(const Envelopes& envelopes, Completions& completions) {
    const Slot slot = route_[position_];
    const State bit = route_.bit(slot);
    const State others = open_ & ~bit;
    const Range* envelope = slot.first ? nullptr : completions.after(position_, others);
    for_each_state(others, [&](State state) {
      List& waiting = lists_[state];
      if (slot.is_forced()) {
        pass_mass(slot, waiting, 0);
        return;
      }
      List& placed = lists_[state | bit];
      const size_t earlier = placed.size();
      placed.insert(placed.end(), waiting.begin(), waiting.end());
      counts_ += waiting.size();
      pass_mass(slot, placed, earlier);
      if (slot.first) return;
      prune(placed, envelopes, envelope, earlier);
      envelope += envelopes.size();
      if (!slot.last) return;
      counts_ -= waiting.size();
      waiting.swap(placed);
      placed.clear();
      if (placed.capacity() > kSpareVectors * width_) placed.shrink_to_fit();
    });
    open_ = route_.open_after(slot, open_);
    ++position_;
    return count_states(others);
  }

 private:
  using List = std::vector<Int>;  // vectors, one after another
  static constexpr size_t kSpareVectors = 16;

  void pass_mass(Slot slot, List& list, size_t from) {
    const auto& steps = route_.steps(slot);
    for (size_t at = from; at < list.size(); at += width_) {
      for (const auto step : steps) list[at + step.to] += list[at + step.from];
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
