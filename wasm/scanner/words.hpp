#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace npi::scanner {

enum Class : uint8_t { kDigit = 1, kLetter = 2, kNotE = 4, kJoiner = 8, kColon = 16, kBreak = 32 };

inline constexpr auto kClasses = [] {
  std::array<uint8_t, 256> classes{};
  const auto mark = [&](std::string_view members, Class kind) {
    for (const char member : members) classes[member] |= kind;
  };
  for (char letter = 'a'; letter <= 'z'; ++letter)
    classes[letter] = classes[letter - 'a' + 'A'] = letter == 'e' ? kLetter : kLetter | kNotE;
  mark("0123456789", kDigit);
  mark("-/:", kJoiner);
  mark(":", kColon);
  mark("\n\r", kBreak);
  return classes;
}();

// Whether the text is plainly an ID, a date or a phrase: no number in any dress, no missing value, error or
// comment, and with nothing to trim. It may say no to any text, which is then left to the rules.
inline bool is_word(const uint8_t* from, const uint8_t* to) {
  constexpr int kLongestKeyword = std::string_view("infinity").size();
  const uint8_t first = kClasses[*from];
  const uint8_t last = to[-1];
  if ((first & (kDigit | kLetter)) == 0 || last <= ' ' || last > '~' || last == ')') return false;
  int all = 0;
  int after_digit = 0;
  for (int i = 0, before = 0; i < to - from; ++i) {
    const int own = kClasses[from[i]];
    all |= own;
    after_digit |= own & -(before & kDigit);
    before = own;
  }
  const auto has = [&](Class kind) { return (all & kind) != 0; };
  // `Err:502` is an error.
  if (has(kBreak) || ((first & kLetter) != 0 && has(kColon))) return false;
  return (after_digit & kJoiner) != 0 || (has(kNotE) && (has(kDigit) || to - from > kLongestKeyword));
}

}  // namespace npi::scanner
