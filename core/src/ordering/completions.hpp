#pragma once

#include <vector>

#include "ordering/envelope.hpp"
#include "ordering/route.hpp"

namespace npi {

// The slots of a route from `begin` to before `end`.
struct Stretch {
  size_t begin;
  size_t end;
  State open_at_end;
  double nodes;   // see Route::nodes
  double widest;  // no slot has more of them
};

// The backward pass of the exact search: for each slot and state, an envelope of the completions that the
// rest of the route can give. They are stored at checkpoints, and worked out again for one block at a time.
class Completions {
 public:
  // `at_end` has an envelope for each state at the end of the stretch. Adds its arithmetic steps to `work`.
  Completions(const Route& route, const Envelopes& envelopes, const Stretch& stretch,
              std::vector<Range> at_end, double& work);

  // The envelope before the first slot. Valid until `after` is called.
  [[nodiscard]] const Range* at_begin(State state) const { return &table_[state * size_]; }

  // The envelopes just after a slot where moves meet, in the order of for_each_state over the other groups.
  // Every such slot must be asked for, in turn. This ends the life of any Crossing's weights.
  const Range* after(size_t slot, size_t count) {
    while (slot >= block_end_) load_block();
    stored_ -= count * size_;
    return &block_[stored_];
  }

  static double bytes_needed(const Route& route, const Envelopes& envelopes, const Stretch& stretch);

 private:
  struct Checkpoint {
    size_t slot;
    State open;
    std::vector<Range> envelopes;
  };

  void load_block();

  // Goes back from `slot` until it is at `begin` or has passed `most_nodes`, and keeps `open` in step.
  template <bool kStore>
  size_t run_back(size_t slot, size_t begin, size_t most_nodes, State& open);
  template <bool kStore, bool kWeighted>
  size_t run_back(size_t slot, size_t begin, size_t most_nodes, State& open);
  template <bool kStore>
  void step_back(const Crossing& at, State open);
  void scatter(const Crossing& at, State others);
  void gather(const Crossing& at, State others);

  Range* entry(State state) { return &table_[state * size_]; }
  void copy(const Range* from, Range* to) const { std::copy_n(from, size_, to); }

  const Route& route_;
  const Envelopes& envelopes_;
  double& work_;
  size_t size_;               // of an envelope
  std::vector<Range> table_;  // by state
  std::vector<Range> scratch_;
  std::vector<Checkpoint> checkpoints_;  // from the far end
  std::vector<Range> block_;             // a stack, with the nearest slot on top
  size_t stored_ = 0;
  size_t block_end_;
};

}  // namespace npi
