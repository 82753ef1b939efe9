#include "total/law.hpp"

#include <cmath>
#include <utility>

#include "generator.hpp"

namespace npi::total {

Distribution OuterEnd::taken(size_t m) const {
  return BetaBinomial{m, static_cast<double>(count), static_cast<double>(others)}.law();
}

Law with_outer_end(Rows rows, const OuterEnd& end, size_t m) {
  const Distribution taken = end.taken(m);
  const size_t past_finite = end.units ? taken.end() : 1;
  const double infinite = taken.sum(past_finite, m + 1);
  return [=, rows = std::move(rows)](Int128 total) {
    Tails tails = end.side == Side::lower ? Tails{infinite, 0} : Tails{0, infinite};
    for (size_t k = taken.first; k < past_finite; ++k) {
      const Tails rest = rows(m - k, total - end.units.value_or(0) * k);
      tails.at_most += taken.at(k) * rest.at_most;
      tails.above += taken.at(k) * rest.above;
    }
    // The masses add up to 1 only to within rounding, and a sure event should get 1 itself.
    const double all = tails.at_most + tails.above;
    return Tails{tails.at_most / all, tails.above / all};
  };
}

Tails tails_among(const std::vector<Int128>& totals, Int128 total) {
  const double size = totals.size();
  const double up_to = std::upper_bound(totals.begin(), totals.end(), total) - totals.begin();
  return {up_to / size, (size - up_to) / size};
}

Rows listed_rows(const std::vector<Int128>& values, size_t m) {
  std::vector<std::vector<Int128>> rows(m + 1);
  rows[0] = {0};
  for (const Int128 value : values) {
    for (size_t k = 1; k <= m; ++k) {
      for (const Int128 total : rows[k - 1]) rows[k].push_back(total + value);
    }
  }
  for (auto& row : rows) std::sort(row.begin(), row.end());
  return [rows = std::move(rows)](size_t k, Int128 total) { return tails_among(rows[k], total); };
}

Law sampled_law(std::vector<int64_t> values, const OuterEnd& end, size_t m, size_t draws) {
  Generator random(2018);
  const size_t n = values.size();
  // Pólya's urn makes all multisets equally likely: each value that is drawn goes back with a copy.
  values.resize(n + m);
  const auto total_of = [&](size_t size) {
    int64_t total = 0;
    for (size_t held = n; held < n + size; ++held) total += values[held] = values[draw_below(held, random)];
    return total;
  };
  // The law of the number on the outer end is known. The draws follow it in proportion where the end is
  // finite, and are otherwise all spent on the case that none falls there.
  const std::vector<double> taken_at_most = end.taken(m).at_most(m + 1);
  std::vector<Int128> totals(draws);
  size_t k = 0;
  for (size_t draw = 0; draw < draws; ++draw) {
    while (k < m && (n == 0 || (end.units && taken_at_most[k] * draws < draw + 0.5))) ++k;
    totals[draw] = end.units.value_or(0) * k + total_of(m - k);
  }
  std::sort(totals.begin(), totals.end());
  Law drawn = [totals = std::move(totals)](Int128 total) { return tails_among(totals, total); };
  if (end.units) return drawn;
  return with_outer_end([drawn = std::move(drawn)](size_t, Int128 total) { return drawn(total); }, end, m);
}

}  // namespace npi::total
