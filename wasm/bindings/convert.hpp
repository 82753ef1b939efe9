#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <new>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "npi/error.hpp"
#include "npi/exact_counts.hpp"
#include "npi/pooled.hpp"

// Plain JavaScript data in, plain data out. The TypeScript face has already checked types and sizes, and
// has turned every list of numbers into a Float64Array.
namespace npi::js {

using emscripten::val;

// A list that was not given reads as an empty one.
class Arguments {
 public:
  explicit Arguments(val object) : object_(std::move(object)) {}

  [[nodiscard]] bool has(const char* key) const;
  [[nodiscard]] double number(const char* key) const;
  [[nodiscard]] double number(const char* key, double fallback) const {
    return has(key) ? number(key) : fallback;
  }
  [[nodiscard]] size_t size(const char* key) const { return static_cast<size_t>(number(key)); }
  [[nodiscard]] bool flag(const char* key, bool fallback = false) const;
  [[nodiscard]] bool is(const char* key, const char* word) const;
  [[nodiscard]] std::vector<double> numbers(const char* key) const;
  [[nodiscard]] std::vector<size_t> indexes(const char* key) const;
  [[nodiscard]] std::vector<std::vector<double>> lists(const char* key) const;
  [[nodiscard]] std::vector<Arguments> objects(const char* key) const;

  // What `read` makes of each object in a list.
  template <class Read>
  [[nodiscard]] auto objects(const char* key, Read read) const {
    std::vector<decltype(read(*this))> items;
    for (const Arguments& item : objects(key)) items.push_back(read(item));
    return items;
  }

  // One number for all `count` groups, or a list.
  [[nodiscard]] std::vector<size_t> per_group(const char* key, size_t count) const;

 private:
  val object_;
};

inline Pooled pooled_groups(const Arguments& args) { return {args.lists("groups"), "groups"}; }

// For long columns. Shorter lists become ordinary arrays.
val typed_array(const std::vector<double>& numbers);

val to_js(const std::vector<double>& numbers);
val to_js(const Bounds& bounds);
val to_js(const Estimate& estimate);
val to_js(const ExactCounts& counts);
inline val to_js(const val& value) { return value; }
inline val to_js(const std::string& text) { return val(text); }
inline val to_js(const char* text) { return val(text); }
inline val to_js(bool flag) { return val(flag); }

template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, bool> = true>
val to_js(Number number) {
  return val(static_cast<double>(number));
}

template <class Item, class Convert>
val list(const std::vector<Item>& items, Convert convert) {
  val array = val::array();
  for (const Item& item : items) array.call<void>("push", val(convert(item)));
  return array;
}

template <class Item>
val to_js(const std::vector<Item>& items) {
  if constexpr (std::is_arithmetic_v<Item>) {
    return to_js(std::vector<double>(items.begin(), items.end()));
  } else {
    return list(items, [](const Item& item) { return to_js(item); });
  }
}

template <class Item>
val to_js(const std::optional<Item>& item) {
  return item ? to_js(*item) : val::null();
}

struct Field {
  template <class Value>
  Field(const char* key, const Value& value) : key(key), value(to_js(value)) {}

  const char* key;
  val value;
};

// Adds the fields to `target` and returns it.
val object(std::initializer_list<Field> fields, val target = val::object());

// A long column of value(0) to value(rows - 1).
template <class Value>
val column(size_t rows, Value value) {
  std::vector<double> values(rows);
  for (size_t row = 0; row < rows; ++row) values[row] = value(row);
  return typed_array(values);
}

// One such column for each field of an estimate.
template <class EstimateAt>
val estimate_columns(size_t rows, EstimateAt at) {
  return object({{"lower", column(rows, [&](size_t row) { return at(row).lower; })},
                 {"upper", column(rows, [&](size_t row) { return at(row).upper; })},
                 {"empirical", column(rows, [&](size_t row) { return at(row).empirical; })}});
}

val refusal(const Error& error);

// C++ exceptions end here, so that the stack unwinds and frees all that the call held.
template <val (*Call)(const Arguments&)>
val guarded(val arguments) {
  try {
    return Call(Arguments(std::move(arguments)));
  } catch (const Error& error) {
    return refusal(error);
  } catch (const std::bad_alloc&) {
    return refusal(
        Error("memory", "", "There is not enough memory for this calculation. Try fewer values or groups."));
  }
}

template <val (*Call)(const Arguments&)>
void expose(const char* name) {
  emscripten::function(name, &guarded<Call>);
}

}  // namespace npi::js
