// Whole searches seldom come close to the edge of a bound, so the bounds are tested there directly.
#include "../../../core/src/ordering/envelope.hpp"

#include "exhaustive.hpp"

namespace npi::test {
namespace {

using Whole = __int128;
using Vector = std::vector<Whole>;

Sample rounded(const Vector& vector) { return {vector.begin(), vector.end()}; }

Whole dot(const Vector& a, const Vector& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), Whole{0});
}

// A few vectors of completions, known exactly, and their envelope.
struct Futures {
  Futures(Random& random, const PartialOrder& order, size_t count, size_t masses)
      : envelopes(order.down_sets(), true, std::numeric_limits<double>::epsilon() * (masses + 64), false),
        vectors(count, Vector(order.down_sets())),
        envelope(envelopes.size()) {
    std::vector<Range> one(envelopes.size());
    for (Vector& b : vectors) {
      b.back() = 1;
      for (size_t i = random.whole(0, 40); i > 0; --i) {
        order.pass_mass_backward(random.whole(0, order.groups() - 1), b.data());
      }
      envelopes.enclose(rounded(b).data(), one.data());
      if (&b == vectors.data()) envelope = one;
      envelopes.widen(envelope.data(), one.data());
    }
    for (size_t i = 0; i < masses; ++i) {
      const size_t group = random.whole(0, order.groups() - 1);
      for (Vector& b : vectors) order.pass_mass_backward(group, b.data());
      envelopes.pass_mass(order.steps(group), envelope.data());
    }
  }

  [[nodiscard]] Winner winner(const Vector& d, const Envelopes& by) const {
    double work = 0;
    return by.compare(rounded(d).data(), envelope.data(), work);
  }

  [[nodiscard]] bool is_sound(const Vector& d) const {
    const Winner found = winner(d, envelopes);
    return found == Winner::undecided || std::all_of(vectors.begin(), vectors.end(), [&](const Vector& b) {
             return found == Winner::first ? dot(d, b) >= 0 : dot(d, b) <= 0;
           });
  }

  Envelopes envelopes;
  std::vector<Vector> vectors;
  std::vector<Range> envelope;
};

}  // namespace

TEST_CASE("a vector that wins within an envelope wins for all that it encloses, and ratios decide more") {
  Random random(20);
  int only_by_ratios = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const size_t groups = random.whole(2, 5);
    const PartialOrder order(groups, random_relations(random, groups));
    const Futures futures(random, order, random.whole(2, 3), random.whole(0, 6));
    const Envelopes boxes(order.down_sets(), false, 0, true);
    int unsound = 0;
    for (int draw = 0; draw < 200; ++draw) {
      // A few terms of like size and either sign.
      Vector d(order.down_sets());
      for (size_t terms = random.whole(2, 5); terms > 0; --terms) {
        const size_t set = random.whole(0, d.size() - 1);
        d[set] = (Whole{random.whole(0, 200'000)} - 100'000) / (futures.vectors.front()[set] + 1);
      }
      unsound += futures.is_sound(d) ? 0 : 1;
      if (futures.winner(d, boxes) != Winner::undecided) continue;
      only_by_ratios += futures.winner(d, futures.envelopes) == Winner::undecided ? 0 : 1;
    }
    CHECK(unsound == 0);
  }
  CHECK(only_by_ratios > 500);
}

TEST_CASE("rounding never turns a loss by one tuple into a win") {
  Random random(21);
  for (int trial = 0; trial < 100; ++trial) {
    const PartialOrder order = PartialOrder::chain(random.whole(2, 8));
    const Futures futures(random, order, 1, 2000);
    int unsound = 0;
    for (int draw = 0; draw < 50; ++draw) {
      Vector d(order.down_sets());
      for (size_t set = 0; set + 1 < d.size(); ++set) {
        d[set] = (Whole{random.whole(0, 2'000'000)} - 1'000'000) * 1'000'000'007;
      }
      d.back() = (draw % 2 == 0 ? 1 : -1) - dot(d, futures.vectors.front());
      unsound += futures.is_sound(d) ? 0 : 1;
    }
    CHECK(unsound == 0);
  }
}

}  // namespace npi::test
