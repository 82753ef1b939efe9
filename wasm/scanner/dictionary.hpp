#pragma once

#include <cstdint>
#include <cstring>
#include <optional>
#include <utility>
#include <vector>

namespace npi::scanner {

// Some bytes of the window, eight at a time. There is at least one.
struct Key {
  const uint8_t* bytes;
  uint32_t length;

  [[nodiscard]] uint32_t parts() const { return (length + 7) / 8; }

  [[nodiscard]] uint64_t part(uint32_t n) const {
    uint64_t eight = 0;
    std::memcpy(&eight, bytes + size_t{8} * n, sizeof eight);
    return n + 1 < parts() ? eight : eight << (8 * (8 * parts() - length));
  }

  [[nodiscard]] uint32_t hash() const {
    uint64_t mixed = length;
    for (uint32_t n = 0; n < parts(); ++n) {
      const uint64_t joined = mixed ^ part(n);
      mixed = (joined ^ joined >> 29) * 0x9e3779b97f4a7c15;
    }
    return mixed >> 40;
  }
};

// Codes for a column's texts. It may forget one, which then gets a second code.
class Dictionary {
 public:
  [[nodiscard]] std::optional<int32_t> find(Key key) const {
    const uint32_t hash = key.hash();
    for (uint32_t probe = 0; probe < kMostProbes; ++probe) {
      const Slot& slot = slots_[(hash + probe) & (slots_.size() - 1)];
      if (slot.length == 0) break;
      if (slot.hash != hash || slot.length != key.length) continue;
      uint32_t same = 0;
      while (same < key.parts() && key.part(same) == parts_[slot.first_part + same]) ++same;
      if (same == key.parts()) return slot.code;
    }
    return std::nullopt;
  }

  void add(Key key, int32_t code) {
    if (size_ == kMostEntries) return;
    if (2 * ++size_ > slots_.size()) {
      for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(4 * slots_.size())))
        if (slot.length > 0) put(slot);
    }
    put({key.hash(), key.length, parts_.size(), code});
    for (uint32_t n = 0; n < key.parts(); ++n) parts_.push_back(key.part(n));
  }

 private:
  struct Slot {
    uint32_t hash;
    uint32_t length;
    size_t first_part;
    int32_t code;
  };

  static constexpr size_t kMostEntries = 1 << 15;
  // A search ends here, so that texts with one hash cannot slow it down.
  static constexpr uint32_t kMostProbes = 32;

  void put(const Slot& entry) {
    for (uint32_t probe = 0; probe < kMostProbes; ++probe) {
      Slot& slot = slots_[(entry.hash + probe) & (slots_.size() - 1)];
      if (slot.length > 0) continue;
      slot = entry;
      return;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(8);
  std::vector<uint64_t> parts_;
  size_t size_ = 0;
};

}  // namespace npi::scanner
