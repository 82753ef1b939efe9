#pragma once

#include <wasm_simd128.h>

#include <cstdint>

namespace npi::scanner {

using Place = const uint8_t*;

// A step over the window gives the number of bytes that it is done with, or this.
inline constexpr int32_t kDeclined = -1;

// The stretch of the file that is in this module's memory. A load may reach 16 bytes past its end.
const uint8_t* window();

// Sixteen bytes, and a bit for each that passes a test.
class Block {
 public:
  explicit Block(const uint8_t* at) : bytes_(wasm_v128_load(at)) {}

  [[nodiscard]] uint32_t equal(uint8_t byte) const {
    return wasm_i8x16_bitmask(wasm_i8x16_eq(bytes_, wasm_u8x16_splat(byte)));
  }
  [[nodiscard]] uint32_t outside_printable_ascii() const {
    return wasm_i8x16_bitmask(wasm_i8x16_lt(bytes_, wasm_i8x16_splat(' ')));
  }

 private:
  v128_t bytes_;
};

}  // namespace npi::scanner
