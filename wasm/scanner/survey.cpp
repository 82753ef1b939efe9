// Counts lines, and looks for unsound UTF-8 and for what `tidied` in text.ts would change.
#include <algorithm>
#include <array>
#include <bit>

#include "host.hpp"
#include "window.hpp"

namespace npi::scanner {
namespace {

// A zero-width space, marks of direction, separators of lines and paragraphs, and the byte-order mark.
constexpr std::array<uint32_t, 6> kInvisibles{0x200b, 0x200e, 0x200f, 0x2028, 0x2029, 0xfeff};

// UTF-8 allows only the shortest form. By the length in bytes.
constexpr std::array<uint32_t, 5> kLeastPoints{0, 0, 0x80, 0x800, 0x10000};

// The length of the character, or 0 if it is unsound or has to be cleared away.
int tidy_length(const uint8_t* at, const uint8_t* end) {
  const uint8_t next = at + 1 < end ? at[1] : 0;
  if (*at == '\n') return next == '`' ? 0 : 1;
  if (*at == '\r') return next == '\n' ? 1 : 0;
  if (*at < 0x80) return *at < '\t' || (*at > '\r' && *at <= 0x1a) ? 0 : 1;
  const int length = std::countl_one(*at);
  if (length < 2 || length > 4 || length > end - at) return 0;
  uint32_t point = *at & (0x7f >> length);
  for (int i = 1; i < length; ++i) {
    if (at[i] >> 6 != 2) return 0;
    point = point << 6 | (at[i] & 0x3f);
  }
  const bool sound = point >= kLeastPoints[length] && point <= 0x10ffff && point >> 11 != 0x1b;
  return sound && std::find(kInvisibles.begin(), kInvisibles.end(), point) == kInvisibles.end() ? length : 0;
}

}  // namespace

// Unless the file ends here, the last bytes are left for the next window, as a character may run on.
[[clang::export_name("survey")]] int32_t survey(int32_t length, bool is_last) {
  const uint8_t* const end = window() + length;
  const uint8_t* const stop = is_last ? end : end - 4;
  const uint8_t* at = window();
  int32_t lines = 0;
  while (at < stop) {
    if (end - at > 16) {
      const Block here(at);
      const Block next(at + 1);
      const uint32_t feeds = here.equal('\n');
      const uint32_t usual =
          (feeds & ~next.equal('`')) | (here.equal('\r') & next.equal('\n')) | here.equal('\t');
      const uint32_t odd = here.outside_printable_ascii() & ~usual;
      if (odd == 0) {
        lines += std::popcount(feeds);
        at += 16;
        continue;
      }
      lines += std::popcount(feeds & (odd - 1) & ~odd);
      at += std::countr_zero(odd);
    }
    if (at >= stop) break;
    const int size = tidy_length(at, end);
    if (size == 0) return kDeclined;
    if (*at == '\n') ++lines;
    at += size;
  }
  host::count_lines(lines);
  return at - window();
}

}  // namespace npi::scanner
