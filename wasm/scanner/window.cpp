#include "window.hpp"

#include <vector>

namespace npi::scanner {
namespace {

std::vector<uint8_t> room;

}  // namespace

const uint8_t* window() { return room.data(); }

[[clang::export_name("windowFor")]] const uint8_t* window_for(uint32_t length) {
  const size_t padded = length + 2 * sizeof(Block);
  if (room.size() < padded) room = std::vector<uint8_t>(padded);
  return room.data();
}

}  // namespace npi::scanner
