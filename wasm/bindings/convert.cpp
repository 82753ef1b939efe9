#include "convert.hpp"

#include <emscripten/heap.h>

namespace npi::js {
namespace {

val view(const std::vector<double>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

std::vector<double> copy_numbers(const val& array) {
  std::vector<double> numbers(array["length"].as<size_t>());
  view(numbers).call<void>("set", array);
  return numbers;
}

template <class Convert>
auto each_item(const val& array, Convert convert) {
  std::vector<decltype(convert(array))> items;
  const auto length = array.isUndefined() ? 0 : array["length"].as<size_t>();
  for (size_t i = 0; i < length; ++i) items.push_back(convert(array[i]));
  return items;
}

val heap_bytes(const Arguments& /*unused*/) { return to_js(emscripten_get_heap_size()); }

}  // namespace

bool Arguments::has(const char* key) const { return !object_[key].isUndefined(); }
double Arguments::number(const char* key) const { return object_[key].as<double>(); }
bool Arguments::flag(const char* key, bool fallback) const {
  return has(key) ? object_[key].as<bool>() : fallback;
}
bool Arguments::is(const char* key, const char* word) const { return object_[key].strictlyEquals(val(word)); }
std::vector<double> Arguments::numbers(const char* key) const {
  return has(key) ? copy_numbers(object_[key]) : Sample{};
}

std::vector<size_t> Arguments::indexes(const char* key) const {
  const std::vector<double> whole = numbers(key);
  return {whole.begin(), whole.end()};
}

std::vector<std::vector<double>> Arguments::lists(const char* key) const {
  return each_item(object_[key], copy_numbers);
}

std::vector<Arguments> Arguments::objects(const char* key) const {
  return each_item(object_[key], [](const val& item) { return Arguments(item); });
}

std::vector<size_t> Arguments::per_group(const char* key, size_t count) const {
  return object_[key].isNumber() ? std::vector<size_t>(count, size(key)) : indexes(key);
}

val typed_array(const std::vector<double>& numbers) { return view(numbers).call<val>("slice"); }

val to_js(const std::vector<double>& numbers) {
  return val::global("Array").call<val>("from", view(numbers));
}
val to_js(const Bounds& bounds) { return object({{"lower", bounds.lower}, {"upper", bounds.upper}}); }

val to_js(const Estimate& estimate) {
  return object({{"lower", estimate.lower}, {"upper", estimate.upper}, {"empirical", estimate.empirical}});
}

val to_js(const ExactCounts& counts) {
  return object({{"lower", counts.lower}, {"upper", counts.upper}, {"total", counts.total}});
}

val object(std::initializer_list<Field> fields, val target) {
  for (const Field& field : fields) target.set(field.key, field.value);
  return target;
}

val refusal(const Error& error) {
  return object({{"refusal",
                  object({{"code", error.code}, {"argument", error.argument}, {"message", error.message}})}});
}

EMSCRIPTEN_BINDINGS(memory) { expose<heap_bytes>("heapBytes"); }

}  // namespace npi::js
