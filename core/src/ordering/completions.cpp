#include "ordering/completions.hpp"

#include <algorithm>
#include <cmath>

namespace npi {
namespace {

// At this size a block takes as much room as all checkpoints can.
double block_nodes(const Stretch& stretch) { return std::sqrt(stretch.nodes * stretch.widest); }

}  // namespace

double Completions::bytes_needed(const Route& route, const Envelopes& envelopes, const Stretch& stretch) {
  return (3 * (block_nodes(stretch) + stretch.widest) + route.states()) * envelopes.size() * sizeof(Range);
}

Completions::Completions(const Route& route, const Envelopes& envelopes, const Stretch& stretch,
                         std::vector<Range> at_end, double& work)
    : route_(route),
      envelopes_(envelopes),
      work_(work),
      size_(envelopes.size()),
      table_(std::move(at_end)),
      scratch_(size_),
      block_end_(stretch.begin) {
  const auto most_nodes = static_cast<size_t>(block_nodes(stretch));
  block_.resize((most_nodes + static_cast<size_t>(stretch.widest)) * size_);
  State open = stretch.open_at_end;
  for (size_t i = stretch.end; i > stretch.begin;) {
    std::vector<Range>& saved = checkpoints_.emplace_back(Checkpoint{i, open, {}}).envelopes;
    saved.reserve(count_states(open) * size_);
    for_each_state(open,
                   [&](State state) { saved.insert(saved.end(), at_begin(state), at_begin(state) + size_); });
    for (size_t nodes = 0; i > stretch.begin && nodes <= most_nodes;) {
      const Slot slot = route[--i];
      nodes += count_states(open & ~route.bit(slot));
      open = step_back<false>(slot, open);
    }
  }
}

void Completions::load_block() {
  const Checkpoint& checkpoint = checkpoints_.back();
  const Range* saved = checkpoint.envelopes.data();
  State open = checkpoint.open;
  for_each_state(open, [&](State state) {
    std::copy_n(saved, size_, &table_[state * size_]);
    saved += size_;
  });
  for (size_t i = checkpoint.slot; i-- > block_end_;) open = step_back<true>(route_[i], open);
  block_end_ = checkpoint.slot;
  checkpoints_.pop_back();
}

template <bool kStore>
State Completions::step_back(Slot slot, State open) {
  const State bit = route_.bit(slot);
  const State others = open & ~bit;
  const auto& steps = route_.steps(slot);
  work_ += count_states(others) * size_;
  for_each_state(others, [&](State state) {
    Range* waiting = &table_[state * size_];
    Range* placed = &table_[(state | bit) * size_];
    if (slot.last && !slot.first) std::copy_n(waiting, size_, placed);
    if (kStore && !slot.first) {
      std::copy_n(placed, size_, &block_[stored_]);
      stored_ += size_;
    }
    if (slot.last) {
      envelopes_.pass_mass(steps, waiting);
      return;
    }
    if (!slot.first) placed = std::copy_n(placed, size_, scratch_.data()) - size_;
    envelopes_.pass_mass(steps, placed);
    envelopes_.widen(waiting, placed);
  });
  return route_.open_before(slot, open);
}

}  // namespace npi
