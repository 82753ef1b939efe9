#include "ordering/completions.hpp"

#include <algorithm>
#include <cmath>

namespace npi {
namespace {

// At this size a block takes as much room as all checkpoints can.
double block_nodes(const Stretch& stretch) { return std::sqrt(stretch.nodes * stretch.widest); }

}  // namespace

double Completions::bytes_needed(const Route& route, const Envelopes& envelopes, const Stretch& stretch) {
  return (3 * (block_nodes(stretch) + stretch.widest) + route.nests().states()) * envelopes.size() *
         sizeof(Range);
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
    saved.reserve(route.nests().count_states(open) * size_);
    route.nests().for_each_state(
        open, [&](State state) { saved.insert(saved.end(), at_begin(state), at_begin(state) + size_); });
    i = run_back<false>(i, stretch.begin, most_nodes, open);
  }
}

void Completions::load_block() {
  const Checkpoint& checkpoint = checkpoints_.back();
  const Range* saved = checkpoint.envelopes.data();
  State open = checkpoint.open;
  route_.nests().for_each_state(open, [&](State state) {
    std::copy_n(saved, size_, &table_[state * size_]);
    saved += size_;
  });
  run_back<true>(checkpoint.slot, block_end_, SIZE_MAX, open);
  block_end_ = checkpoint.slot;
  checkpoints_.pop_back();
}

template <bool kStore>
size_t Completions::run_back(size_t slot, size_t begin, size_t most_nodes, State& open) {
  return route_.nests().are_weighted() ? run_back<kStore, true>(slot, begin, most_nodes, open)
                                       : run_back<kStore, false>(slot, begin, most_nodes, open);
}

template <bool kStore, bool kWeighted>
size_t Completions::run_back(size_t slot, size_t begin, size_t most_nodes, State& open) {
  size_t nodes = 0;
  while (slot > begin && nodes <= most_nodes) {
    const Crossing at = route_.crossing<kWeighted>(--slot);
    nodes += route_.nodes(at, open);
    step_back<kStore>(at, open);
    open = route_.open_before(at, open);
  }
  work_ += static_cast<double>(nodes) * size_;
  return slot;
}

// This pass runs against the route, so it scatters where the route gathers.
template <bool kStore>
[[gnu::always_inline]] inline void Completions::step_back(const Crossing& at, State open) {
  const size_t meetings = kStore ? route_.meetings(at) : 0;
  const size_t first_meeting = route_.gathers() && !at.closes ? at.masses : 0;
  route_.nests().for_each_state(
      open & ~at.field, [&](State others) __attribute__((always_inline)) {
        for (size_t j = 0; j < meetings; ++j, stored_ += size_) {
          copy(entry(at.with(others, first_meeting + j)), &block_[stored_]);
        }
        if (at.is_forced()) {
          envelopes_.pass_mass(route_.steps(at), entry(others), at.weight(0));
        } else if (route_.gathers()) {
          scatter(at, others);
        } else {
          gather(at, others);
        }
      });
}

[[gnu::always_inline]] inline void Completions::scatter(const Crossing& at, State others) {
  const auto& steps = route_.steps(at);
  Range* all_placed = entry(at.with(others, at.masses));
  if (at.closes) {
    for (size_t j = at.masses - (at.opens ? 1 : 0); j > 0; --j)
      copy(entry(others), entry(at.with(others, j)));
    for (size_t j = 0; j < at.masses; ++j)
      envelopes_.pass_mass(steps, entry(at.with(others, j)), at.weight(j));
    return;
  }
  for (size_t j = 0; j < at.masses; ++j) {
    // Where the last mass starts, the state with all placed does not go on.
    Range* passed = at.opens && j + 1 == at.masses ? all_placed : scratch_.data();
    if (passed != all_placed) copy(all_placed, passed);
    envelopes_.pass_mass(steps, passed, at.weight(j));
    envelopes_.widen(entry(at.with(others, j)), passed);
  }
}

[[gnu::always_inline]] inline void Completions::gather(const Crossing& at, State others) {
  const auto& steps = route_.steps(at);
  Range* all_placed = entry(at.with(others, at.masses));
  if (at.closes) {
    for (size_t j = 0; j < at.masses; ++j) {
      envelopes_.pass_mass(steps, entry(at.with(others, j)), at.weight(j));
      if (j > 0) envelopes_.widen(entry(others), entry(at.with(others, j)));
    }
    if (!at.opens) envelopes_.widen(entry(others), all_placed);
    return;
  }
  for (size_t j = 0; j < at.masses; ++j) {
    Range* passed = at.opens && j == 0 ? all_placed : scratch_.data();
    copy(entry(at.with(others, j)), passed);
    envelopes_.pass_mass(steps, passed, at.weight(j));
    if (passed != all_placed) envelopes_.widen(all_placed, passed);
  }
}

}  // namespace npi
