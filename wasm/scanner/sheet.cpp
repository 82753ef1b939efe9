// Reads the ordinary rows of an .xlsx sheet, up to the first that has anything else. What the cells mean is
// left to xlsxSheet.ts, which also reads the rows from there on.
#include <algorithm>
#include <array>
#include <bit>
#include <optional>
#include <string_view>
#include <vector>

#include "decimals.hpp"
#include "dictionary.hpp"
#include "host.hpp"
#include "window.hpp"

namespace npi::scanner {
namespace {

using Text = std::string_view;

// As in scanSheet.ts, which says what they mean.
constexpr std::array<Text, 7> kCellTypes{"n", "s", "inlineStr", "str", "b", "e", "d"};
constexpr int32_t kNumberType = 0;
constexpr int32_t kSharedType = 1;
constexpr int32_t kInlineType = 2;
constexpr int32_t kNoStyle = -1;
constexpr int32_t kRowEnd = -1;
constexpr int32_t kIsNumber = -1;

struct Entry {
  double number = 0;
  int32_t type = kNumberType;
  int32_t column = 0;
  int32_t style = kNoStyle;
  int32_t flag = 0;
  int32_t code = kIsNumber;
  int32_t from = 0;
  int32_t to = 0;
  int32_t unused = 0;
};

// A longer row is left to JavaScript.
constexpr int32_t kMostWindow = 1 << 22;

Place first_of(Text text) { return reinterpret_cast<Place>(text.data()); }

// Every text of the window that is read so is followed by a quotation mark or a bracket, which ends its
// digits.
std::optional<int32_t> whole_number(Text text) {
  uint64_t number = 0;
  if (text.empty() || text.size() > 9 || read_digits(first_of(text), number) != first_of(text) + text.size())
    return std::nullopt;
  return number;
}

std::optional<double> plain_number(Text text) {
  const bool negative = text.starts_with('-');
  const Place first = first_of(text) + static_cast<int>(negative);
  uint64_t digits = 0;
  const Place point = read_digits(first, digits);
  const Place last = *point == '.' ? read_digits(point + 1, digits) : point;
  if (point == first || last != first_of(text) + text.size() || !fits_19_digits(first, last))
    return std::nullopt;
  const auto size = nearest_double(digits, last == point ? 0 : point + 1 - last);
  return size && negative ? -*size : size;
}

// Each step is false where the XML is not of the ordinary form, or runs past the window.
class Tags {
 public:
  Tags(Place from, Place to) : at_(from), end_(to) {}

  [[nodiscard]] Place place() const { return at_; }
  [[nodiscard]] bool is_empty() const { return is_empty_; }

  // Passes the name of the next tag, if it opens this element.
  [[gnu::always_inline]] bool opens(Text name) { return passes("<", name); }

  [[gnu::always_inline]] bool closes(Text name) { return passes("</", name) && *at_++ == '>'; }

  // Passes the rest of an opening tag.
  template <typename Take>
  bool attributes(Take take) {
    for (;;) {
      skip_spaces();
      is_empty_ = *at_ == '/';
      at_ += static_cast<int>(is_empty_);
      if (at_ >= end_ || *at_ == '>' || is_empty_) return at_ < end_ && *at_++ == '>';
      const Text name = local_name();
      if (at_[0] != '=' || at_[1] != '"') return false;
      at_ += 2;
      const Text value = up_to('"');
      if (at_++ >= end_ || !take(name, value)) return false;
    }
  }

  bool attributes() {
    return attributes([](Text, Text) { return true; });
  }

  // The rest of an element that holds only text.
  [[gnu::always_inline]] bool content(Text name, Text& text) {
    if (!attributes()) return false;
    text = is_empty_ ? Text() : up_to('<');
    return is_empty_ || closes(name);
  }

 private:
  [[nodiscard]] Text since(Place from) const {
    return {reinterpret_cast<const char*>(from), static_cast<size_t>(at_ - from)};
  }

  void skip_spaces() {
    while (*at_ <= ' ' && at_ < end_) ++at_;
  }

  Text local_name() {
    Place from = at_;
    for (; at_ < end_ && (*at_ > '>' || (*at_ >= '0' && *at_ <= ':')); ++at_)
      if (*at_ == ':') from = at_ + 1;
    return since(from);
  }

  Text up_to(uint8_t byte) {
    const Place from = at_;
    for (uint32_t found = 0; found == 0 && at_ < end_; at_ += std::countr_zero(found | 1 << 16))
      found = Block(at_).equal(byte);
    at_ = std::min(at_, end_);
    return since(from);
  }

  [[gnu::always_inline]] bool passes(Text bracket, Text name) {
    const Place before = at_;
    skip_spaces();
    if (end_ - at_ > 2 && at_[0] == '<' && (at_[1] == '/') == (bracket.size() == 2)) {
      at_ += bracket.size();
      if (local_name() == name && at_ < end_ && (*at_ <= ' ' || *at_ == '>' || *at_ == '/')) return true;
    }
    at_ = before;
    return false;
  }

  Place at_;
  Place end_;
  bool is_empty_ = false;
};

class SheetScanner {
 public:
  int32_t read(int32_t offset, int32_t length) {
    offset_ = offset;
    entries_.clear();
    Tags tags(window(), window() + length);
    const bool starts_with_row = Tags(tags).opens("row");
    int32_t done = 0;
    size_t complete = 0;
    for (; row(tags); complete = entries_.size()) done = tags.place() - window();
    host::take_entries(entries_.data(), complete);
    // A row that is cut off by the window comes again in a larger one.
    return done > 0 || (starts_with_row && length < kMostWindow) ? done : kDeclined;
  }

 private:
  bool row(Tags& tags) {
    Entry end{.number = number_ + 1, .type = kRowEnd};
    const auto take = [&](Text name, Text value) {
      if (name == "hidden") end.flag = static_cast<int32_t>(value == "1" || value == "true");
      if (name != "r") return true;
      const auto number = whole_number(value);
      end.number = number.value_or(0);
      return number.has_value();
    };
    if (!tags.opens("row") || !tags.attributes(take)) return false;
    if (!tags.is_empty()) {
      for (int32_t column = -1; tags.opens("c");)
        if (!cell(tags, ++column, end)) return false;
      if (!tags.closes("row")) return false;
    }
    number_ = end.number;
    entries_.push_back(end);
    return true;
  }

  static bool address(Text text, int32_t& column, Entry& row) {
    size_t letters = 0;
    for (column = 0; letters < std::min<size_t>(text.size(), 4) && text[letters] >= 'A'; ++letters)
      column = 26 * column + (text[letters] & 31);
    --column;
    text.remove_prefix(letters);
    const auto number = whole_number(text);
    row.number = number.value_or(0);
    return letters > 0 && number;
  }

  bool cell(Tags& tags, int32_t& column, Entry& row) {
    Entry entry;
    const auto take = [&](Text name, Text value) {
      if (name == "r") return address(value, column, row);
      if (name == "s") return (entry.style = whole_number(value).value_or(-1)) >= 0;
      if (name == "t")
        entry.type = std::find(kCellTypes.begin(), kCellTypes.end(), value) - kCellTypes.begin();
      return entry.type < std::ssize(kCellTypes);
    };
    if (!tags.attributes(take)) return false;
    Text text;
    if (!tags.is_empty() && !contents(tags, entry, text)) return false;
    entry.column = column;
    const bool may_be_number = entry.flag == 0 && entry.type <= kSharedType && !text.empty();
    if (const auto number = may_be_number ? plain_number(text) : std::nullopt)
      entry.number = *number;
    else
      point_to(text, entry);
    entries_.push_back(entry);
    return true;
  }

  static bool contents(Tags& tags, Entry& entry, Text& text) {
    const bool is_inline = entry.type == kInlineType;
    if (is_inline)
      return tags.opens("is") && tags.attributes() && !tags.is_empty() && tags.opens("t") &&
             tags.content("t", text) && tags.closes("is") && tags.closes("c");
    Text formula;
    entry.flag = static_cast<int32_t>(tags.opens("f"));
    if (entry.flag != 0 && !tags.content("f", formula)) return false;
    return (!tags.opens("v") || tags.content("v", text)) && tags.closes("c");
  }

  void point_to(Text text, Entry& entry) {
    entry.code = 0;
    if (text.empty()) return;
    entry.from = offset_ + (first_of(text) - window());
    entry.to = entry.from + text.size();
    if (entry.type != kInlineType) return;
    const Key key{first_of(text), static_cast<uint32_t>(text.size())};
    entry.code = dictionary_.find(key).value_or(0);
    if (entry.code == 0 && codes_ < kMostCodes) dictionary_.add(key, entry.code = ++codes_);
  }

  static constexpr int32_t kMostCodes = 10'000;

  std::vector<Entry> entries_;
  Dictionary dictionary_;
  int32_t codes_ = 0;
  int32_t offset_ = 0;
  double number_ = 0;  // of the last whole row
};

std::optional<SheetScanner> sheet;

}  // namespace

[[clang::export_name("beginSheet")]] void begin_sheet() { sheet.emplace(); }

[[clang::export_name("scanSheet")]] int32_t scan_sheet(int32_t offset, int32_t length) {
  return sheet->read(offset, length);
}

}  // namespace npi::scanner
