// Cuts the bytes into cells and reads plain numbers, in one pass. What the cells mean is left to the rules.
#include <bit>
#include <optional>

#include "batch.hpp"
#include "decimals.hpp"
#include "host.hpp"
#include "window.hpp"
#include "words.hpp"

namespace npi::scanner {
namespace {

// Past so many different words, a column's are left in the file. Rules that compare texts stop sooner.
constexpr int32_t kMostWords = 6000;
constexpr int kMostDigits = 40;
// From host::enter, in place of a code.
constexpr int32_t kBlankText = -1;

class Scanner {
 public:
  Scanner(uint8_t delimiter, int32_t lines) : delimiter_(delimiter), batch_(lines) {}

  // Reads the whole rows of the window, which starts at `offset` in the file.
  int32_t read(int32_t offset, int32_t length) {
    start_ = window();
    offset_ = offset;
    end_ = start_ + length;
    while (end_ > start_ && end_[-1] != '\n') --end_;
    Place row = start_;
    while (row < end_) {
      Place at = row;
      uint32_t k = 0;
      do {
        const Place after = number(at, k);
        at = after != nullptr ? after : text(at, k);
        if (at == nullptr) return kDeclined;
        // A quoted cell runs on. The next window has the row again, and writes over what it gave so far.
        if (at == end_) return row - start_;
        ++k;
      } while (*at++ == delimiter_);
      row = at[-1] == '\r' ? at + 1 : at;
      batch_.end_row(k);
    }
    return row - start_;
  }

  void finish() { batch_.hand_over(); }

 private:
  [[nodiscard]] bool ends_cell(uint8_t byte) const {
    return byte == delimiter_ || byte == '\n' || byte == '\r';
  }
  [[nodiscard]] int32_t in_file(Place at) const { return offset_ + (at - start_); }

  // Reads a cell such as `-12.5`, `"3,25"` or `1e-05`, and gives its end. Null for any other.
  Place number(Place start, uint32_t k) {
    const bool quoted = *start == '"';
    const Place inside = quoted ? start + 1 : start;
    Place at = inside;
    if (*at > '9') return nullptr;
    while (*at == ' ') ++at;
    const bool negative = *at == '-';
    const Place first = at + static_cast<int>(negative) + static_cast<int>(*at == '+');
    uint64_t digits = 0;
    at = read_digits(first, digits);
    const int before = at - first;
    // A whole number with nothing around it is the commonest cell, and needs none of what follows.
    if (first == start && before > 0 && before < 16 && *first != '0' && ends_cell(*at)) {
      batch_.put(k, kDigits, in_file(start), static_cast<double>(static_cast<int64_t>(digits))).decimals |= 1;
      return at;
    }
    Kind kind = kUnmarked;
    int power = 0;
    if (const bool point = *at == '.'; point || (*at == ',' && (quoted || delimiter_ != ','))) {
      const Place fraction = at + 1;
      at = read_digits(fraction, digits);
      power = fraction - at;
      if (power == 0) return nullptr;
      if (power == -3 && before > 0 && before < 4 && *first != '0')
        kind = point ? kDoubtfulPoint : kDoubtfulComma;
      else
        kind = point ? kPoint : kComma;
    }
    const Place last = at;
    const int decimals = -power;
    if (last == first || last - first > kMostDigits) return nullptr;
    if (*at == 'e' || *at == 'E') {
      const bool small = at[1] == '-';
      const Place from = small || at[1] == '+' ? at + 2 : at + 1;
      uint64_t exponent = 0;
      at = read_digits(from, exponent);
      if (at == from || at - from > 3 || (!small && exponent > 250)) return nullptr;
      power += small ? -static_cast<int>(exponent) : static_cast<int>(exponent);
    }
    const Place stop = at;
    while (*at == ' ') ++at;
    if (at - inside == before && before < 16 && (*first != '0' || before == 1)) kind = kDigits;
    if (quoted && *at++ != '"') return nullptr;
    if (!ends_cell(*at)) return nullptr;

    const auto quick = fits_19_digits(first, last) ? nearest_double(digits, power) : std::nullopt;
    const double size = quick ? *quick : host::parse(in_file(first), in_file(stop));
    Column& column = batch_.put(k, kind, in_file(start), size * (1 - 2 * static_cast<int>(negative)));
    if (stop != last || before + decimals > 15 || (before != 1 && *first <= '0')) column.has_odd_form = true;
    column.decimals |= 1U << (decimals & 31);
    column.padded |= static_cast<uint32_t>(last[-1] == '0') << (decimals & 31);
    return at;
  }

  // Just past the closing quotation mark, or the end of the window if it has none.
  Place end_of_quoted(Place at) {
    for (++at; at < end_;) {
      const Block block(at);
      const uint32_t found = block.equal('"') | block.equal('\n');
      at += std::countr_zero(found | 1 << 16);
      if (found == 0) continue;
      if (*at++ == '\n')
        host::note_break(batch_.row());
      else if (*at == '"')
        ++at;
      else
        break;
    }
    return at;
  }

  // Between commas it stops at a quotation mark too, which may open a cell after padding, as in `a, "b"`.
  [[nodiscard]] Place end_of_bare(Place at) const {
    for (;; at += 16) {
      const Block block(at);
      const uint32_t found = block.equal(delimiter_) | block.equal('\n') | block.equal('\r') |
                             (delimiter_ == ',' ? block.equal('"') : 0);
      if (found != 0) return at + std::countr_zero(found);
    }
  }

  // Reads any other cell, and gives its end. Null for quotation marks that are not as RFC 4180 has them.
  Place text(Place start, uint32_t k) {
    const int quotes = *start == '"' ? 1 : 0;
    const Place end = quotes > 0 ? end_of_quoted(start) : end_of_bare(start);
    if (end == end_) return end;
    if (!ends_cell(*end)) return nullptr;
    if (end - start == 2 * quotes) return end;

    const auto is_a_word = [&] { return is_word(start + quotes, end - quotes); };
    Column* column = batch_.find(k);
    if (column != nullptr && column->words > kMostWords && is_a_word()) {
      batch_.put(k, kWord, in_file(start));
      return end;
    }
    const Key key{start, static_cast<uint32_t>(end - start)};
    std::optional<int32_t> code = column != nullptr ? column->dictionary.find(key) : std::nullopt;
    if (!code) {
      code = host::enter(k, in_file(start));
      if (*code < kBlankText) return nullptr;
      if (*code >= 0) column = &batch_.column(k);
      if (column != nullptr) column->dictionary.add(key, *code);
      if (*code >= 0 && is_a_word()) ++column->words;
    }
    if (*code >= 0) batch_.put(k, kText, *code);
    return end;
  }

  uint8_t delimiter_;
  Batch batch_;
  Place start_ = nullptr;
  Place end_ = nullptr;  // of the last whole line
  int32_t offset_ = 0;
};

std::optional<Scanner> scanner;

}  // namespace

[[clang::export_name("begin")]] void begin_scan(uint8_t delimiter, int32_t lines) {
  scanner.emplace(delimiter, lines);
}

[[clang::export_name("scan")]] int32_t scan(int32_t offset, int32_t length) {
  return scanner->read(offset, length);
}

[[clang::export_name("finish")]] void finish_scan() {
  scanner->finish();
  scanner.reset();
}

}  // namespace npi::scanner
