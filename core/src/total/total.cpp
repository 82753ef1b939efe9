#include "npi/total/total.hpp"

#include <array>
#include <cmath>
#include <memory>
#include <utility>

#include "decimal_units.hpp"
#include "npi/error.hpp"
#include "npi/pooled.hpp"
#include "total/pushed.hpp"
#include "total/table.hpp"

namespace npi::total {
namespace {

constexpr size_t kMostFutureValues = 100'000;  // so that m outer ends of 31 digits fit in 128 bits
constexpr size_t kMostListedValues = 100'000;  // each is written out in decimals
constexpr size_t kDrawnValues = 160'000'000;
constexpr size_t kFewestDraws = 10'000;
constexpr size_t kMostDraws = 250'000;

// The left ends, then the right.
template <class Each>
using Both = std::array<Each, 2>;

template <class Make>
auto for_both(Make make) {
  return Both<decltype(make(0))>{make(0), make(1)};
}

struct Laws {
  int exponent;
  Both<Law> of;
  std::optional<TotalRounding> rounding = {};
  size_t sampled = 0;
};

// The ways to the laws of the least and the greatest total, from the most precise.
class Methods {
 public:
  Methods(const Sample& ascending, const TotalQuestion& question)
      : m_(question.m),
        pushed_{Pushed(ascending, question, Side::lower), Pushed(ascending, question, Side::upper)},
        // A double has 15 digits that it keeps, and a total of 18 fits in 64 bits.
        unit_(
            unit_for(pushed_[0], pushed_[1], std::min(15, 18 - static_cast<int>(std::ceil(std::log10(m_)))))),
        units_(for_both([&](size_t side) { return pushed_[side].units<int64_t>(unit_.exponent); })) {}

  [[nodiscard]] std::optional<Laws> exact(double work) const {
    if (!unit_.exact) return std::nullopt;
    const auto tables = tables_on(1, work);
    return tables ? std::optional(laws_of(*tables)) : std::nullopt;
  }

  [[nodiscard]] std::optional<Laws> listed(double most) const {
    const size_t n = std::max(units_[0].size(), units_[1].size());
    double orderings = 1;
    for (size_t k = 1; k <= m_; ++k) orderings *= static_cast<double>(n + k) / k;
    if (orderings > most || n > kMostListedValues) return std::nullopt;
    const Unit fine = unit_for(pushed_[0], pushed_[1], 31);
    if (!fine.exact) return std::nullopt;
    return Laws{fine.exponent, for_both([&](size_t side) {
                  const Pushed& each = pushed_[side];
                  return with_outer_end(listed_rows(each.units<Int128>(fine.exponent), m_),
                                        each.outer_end(fine.exponent), m_);
                })};
  }

  // On the finest grid of 1, 2 or 5 times a power of ten that the work allows.
  [[nodiscard]] std::optional<Laws> rounded(double work, double most_widening) const {
    int64_t span = 0;
    for (const auto& units : units_) span = std::max(span, units.empty() ? 0 : units.back() - units.front());
    // Rounding moves a total by up to m steps, and on a grid this coarse that is all of its spread.
    for (int64_t power = 1; power <= span / 10; power *= 10) {
      for (const int64_t grid : {power, 2 * power, 5 * power}) {
        if (0.5 * m_ * m_ * span > kMostCells * grid) continue;
        const auto tables = tables_on(grid, work);
        if (!tables) continue;
        Laws laws = laws_of(*tables);
        laws.rounding = {from_units(grid, unit_.exponent), widening(*tables, grid)};
        return laws.rounding->widening <= most_widening ? std::optional(std::move(laws)) : std::nullopt;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Laws sampled() const {
    const size_t draws = std::clamp(kDrawnValues / m_, kFewestDraws, kMostDraws);
    const auto law = [&](size_t side) { return sampled_law(units_[side], end_of(side), m_, draws); };
    return {unit_.exponent, for_both(law), std::nullopt, draws};
  }

 private:
  using Tables = Both<std::shared_ptr<const Table>>;

  [[nodiscard]] OuterEnd end_of(size_t side) const { return pushed_[side].outer_end(unit_.exponent); }

  [[nodiscard]] std::optional<Tables> tables_on(int64_t grid, double work) const {
    const auto lattices =
        for_both([&](size_t side) { return Lattice(units_[side], grid, pushed_[side].side); });
    if (std::max(lattices[0].work(m_), lattices[1].work(m_)) > work) return std::nullopt;
    const auto left = std::make_shared<const Table>(lattices[0], m_);
    return Tables{left, lattices[0] == lattices[1] ? left : std::make_shared<const Table>(lattices[1], m_)};
  }

  [[nodiscard]] Laws laws_of(const Tables& tables) const {
    return {unit_.exponent, for_both([&](size_t side) {
              const auto rows = [table = tables[side]](size_t k, Int128 total) {
                return table->tails(k, total);
              };
              return with_outer_end(rows, end_of(side), m_);
            })};
  }

  // A rounded total is within m steps of the true one, so a bound errs by at most the mass in such a span.
  [[nodiscard]] double widening(const Tables& tables, int64_t grid) const {
    const auto each = for_both([&](size_t side) {
      const OuterEnd end = end_of(side);
      const Distribution taken = end.taken(m_);
      double mass = 0;
      for (size_t k = taken.first; k < (end.units ? taken.end() : 1); ++k) {
        mass += taken.at(k) * tables[side]->most_within(m_ - k, Int128{grid} * m_);
      }
      return mass;
    });
    return std::max(each[0], each[1]);
  }

  size_t m_;
  Both<Pushed> pushed_;
  Unit unit_;
  Both<std::vector<int64_t>> units_;
};

Laws laws_within(const Methods& methods, const TotalBudget& budget) {
  std::optional<Laws> laws = methods.exact(budget.exact_work);
  if (!laws) laws = methods.listed(budget.listed);
  if (!laws) laws = methods.rounded(budget.rounded_work, budget.widening);
  return laws ? std::move(*laws) : methods.sampled();
}

// That the total is at most so many units, and that it is above.
std::pair<Bounds, Bounds> split_at(const Laws& laws, Int128 units) {
  const Tails least = laws.of[0](units);
  const Tails greatest = laws.of[1](units);
  return {ordered(greatest.at_most, least.at_most), ordered(least.above, greatest.above)};
}

// The first total at which `reached` holds, where it holds from some total on.
template <class Reached>
double first_total(int exponent, Reached reached) {
  constexpr double kInfinite = std::numeric_limits<double>::infinity();
  Int128 low = floor_units(-kInfinite, exponent);
  Int128 high = -low;
  if (reached(low)) return -kInfinite;
  if (!reached(high)) return kInfinite;
  while (high - low > 1) {
    const Int128 middle = low + (high - low) / 2;
    (reached(middle) ? high : low) = middle;
  }
  return from_units(high, exponent);
}

TotalRange range_at(const Laws& laws, double level, double divisor) {
  // An ordering fails the range if its least total is too low or its greatest too high.
  const auto from = [&](double risk) {
    return first_total(laws.exponent, [&](Int128 total) { return laws.of[0](total).at_most > risk; }) /
           divisor;
  };
  const auto to = [&](double risk) {
    return first_total(laws.exponent, [&](Int128 total) { return laws.of[1](total).above <= risk; }) /
           divisor;
  };
  const double risk = std::min((1 - level) * (1 + kRoundingSlack), std::nextafter(1.0, 0.0));
  return {from(risk / 2), to(risk / 2), from(risk), to(risk)};
}

void check(const TotalQuestion& question) {
  require(question.m >= 1, "m", "The number of future values must be at least 1.");
  require(question.m <= kMostFutureValues, "m", "A total takes 100,000 future values at most.", "limit");
  for (const double total : question.totals) {
    require(std::isfinite(total), "atMost", "Each total must be a finite number.");
  }
  for (const double level : question.levels) {
    require(level > 0 && level < 1, "levels", "Each level must be between 0 and 1.");
  }
}

}  // namespace
}  // namespace npi::total

namespace npi {

FutureTotal future_total(const Sample& data, const TotalQuestion& question, const TotalBudget& budget) {
  total::check(question);
  const total::Laws laws = total::laws_within({sorted(data, "data"), question}, budget);
  const int64_t times = question.mean ? question.m : 1;
  FutureTotal result{{}, {}, laws.rounding, laws.sampled};
  for (const double asked : question.totals) {
    const auto [at_most, above] = total::split_at(laws, floor_units(asked, laws.exponent, times));
    const auto [below, at_least] = total::split_at(laws, ceil_units(asked, laws.exponent, times) - 1);
    result.at.push_back({at_most, below, at_least, above});
  }
  for (const double level : question.levels) result.ranges.push_back(total::range_at(laws, level, times));
  return result;
}

}  // namespace npi
