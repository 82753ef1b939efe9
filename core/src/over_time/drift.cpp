#include "npi/over_time/drift.hpp"

#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

#include "chi_squared.hpp"
#include "npi/error.hpp"

namespace npi {
namespace {

// Visits each run of equal values by its start and its length.
template <class Visit>
void for_each_run(std::span<const double> ascending, Visit visit) {
  for (size_t start = 0, end = 1; start < ascending.size(); start = end++) {
    while (end < ascending.size() && ascending[end] == ascending[start]) ++end;
    visit(start, end - start);
  }
}

// The ordered pairs and triples that are not all tied. With runs of length t, these are n(n - 1) - Σ t(t - 1)
// and n(n - 1)(n - 2) - Σ t(t - 1)(t - 2), here as sums in which nothing cancels.
struct Untied {
  double pairs = 0;
  double triples = 0;
};

Untied untied(std::span<const double> ascending) {
  const double n = ascending.size();
  Untied result;
  for_each_run(ascending, [&](size_t, double t) {
    result.pairs += t * (n - t);
    result.triples += t * (n - t) * (n + t - 3);
  });
  return result;
}

// Merges the ascending runs before and from `middle`, and counts the pairs in which the first is greater.
// The choice is made by arithmetic, since a branch on noise is mispredicted half the time.
uint64_t merge_counting(std::span<const double> both, size_t middle, double* merged) {
  uint64_t falls = 0;
  size_t left = 0;
  size_t right = middle;
  while (left < middle && right < both.size()) {
    const size_t falling = both[right] < both[left] ? 1 : 0;
    const size_t mask = 0 - falling;
    *merged++ = both[left + ((right - left) & mask)];
    falls += (middle - left) & mask;
    right += falling;
    left += 1 - falling;
  }
  merged = std::copy(both.data() + left, both.data() + middle, merged);
  std::copy(both.data() + right, both.data() + both.size(), merged);
  return falls;
}

// Sorts the values, and counts the pairs in which the earlier one was greater.
uint64_t sort_counting_falls(Sample& values) {
  const size_t n = values.size();
  Sample merged(n);
  uint64_t falls = 0;
  for (size_t width = 1; width < n; width *= 2) {
    for (size_t start = 0; start < n; start += 2 * width) {
      const auto both = std::span<const double>(values).subspan(start, std::min(2 * width, n - start));
      falls += merge_counting(both, std::min(width, both.size()), &merged[start]);
    }
    values.swap(merged);
  }
  return falls;
}

void sort_by_time(Sample& values, Sample& times) {
  std::vector<std::pair<double, double>> rows(values.size());
  for (size_t i = 0; i < rows.size(); ++i) rows[i] = {times[i], values[i]};
  std::sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  for (size_t i = 0; i < rows.size(); ++i) {
    times[i] = rows[i].first;
    values[i] = rows[i].second;
  }
}

// The values are in order of time, and ascend within each time. `simultaneous` counts the pairs that differ
// in value alone.
std::optional<Drift> kendall(Sample& values, const Untied& in_time, double simultaneous) {
  const double n = values.size();
  const auto falls = static_cast<double>(sort_counting_falls(values));
  const Untied in_value = untied(values);
  if (in_time.pairs == 0 || in_value.pairs == 0) return std::nullopt;
  const double score = in_value.pairs / 2 - simultaneous - 2 * falls;  // rises less falls
  const double pairs = in_time.pairs * in_value.pairs;
  const double variance = pairs / (2 * n * (n - 1)) +
                          (n > 2 ? in_time.triples * in_value.triples / (9 * n * (n - 1) * (n - 2)) : 0);
  const double z = score / std::sqrt(variance);
  return Drift{std::clamp(2 * score / std::sqrt(pairs), -1.0, 1.0), z, chi_squared_tail(z * z, 1)};
}

}  // namespace

std::optional<Drift> drift(Sample values, Sample times) {
  check_sample(values, "data");
  require(times.size() == values.size(), "times", "Give one time for each value.");
  check_sample(times, "times");
  if (!std::is_sorted(times.begin(), times.end())) sort_by_time(values, times);
  double simultaneous = 0;
  for_each_run(times, [&](size_t start, size_t length) {
    if (length == 1) return;
    const auto together = std::span(values).subspan(start, length);
    std::sort(together.begin(), together.end());
    simultaneous += untied(together).pairs / 2;
  });
  return kendall(values, untied(times), simultaneous);
}

std::optional<Drift> drift(Sample values) {
  check_sample(values, "data");
  const double n = values.size();
  return kendall(values, {n * (n - 1), n * (n - 1) * (n - 2)}, 0);
}

}  // namespace npi
