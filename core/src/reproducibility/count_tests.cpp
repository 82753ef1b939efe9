#include "npi/reproducibility/count_tests.hpp"

#include <cmath>
#include <limits>
#include <map>

#include "npi/error.hpp"
#include "reproducibility/repeated_count.hpp"

namespace npi {
namespace {

// A straight line may miss the probability by this much at its middle, which is less than a pixel.
constexpr double kCurveTolerance = 1e-3;

void check_tally(const SuccessCount& tally, const char* trials, const char* successes) {
  require(tally.trials > 0, trials, "A group has no trials. Give each group at least one.", "empty");
  require(tally.successes <= tally.trials, successes, "There cannot be more successes than trials.");
}

// In proportion to the binomial law, by term ratios outward from the mode.
Distribution binomial_terms(size_t n, double proportion) {
  constexpr double kLeast = std::numeric_limits<double>::min();
  const double odds = proportion / (1 - proportion);
  const size_t mode = std::min(n, static_cast<size_t>((n + 1) * proportion));
  std::vector<double> terms{1};
  for (size_t k = mode; k > 0 && terms.back() > kLeast; --k)
    terms.push_back(terms.back() * k / ((n - k + 1) * odds));
  std::reverse(terms.begin(), terms.end());
  const size_t first = mode + 1 - terms.size();
  for (size_t k = mode; k < n && terms.back() > kLeast; ++k)
    terms.push_back(terms.back() * (n - k) * odds / (k + 1));
  return {first, std::move(terms)};
}

// Fisher's tails for every count of y, given i successes of x. Put all trials in a random order, and call the
// first i + j successes: j or more are y's exactly if j of y's come before x's (i + 1)-th. So each tail is
// that of one beta-binomial law, whatever j is.
class FisherTails {
 public:
  FisherTails(const SuccessCount& x, size_t y_trials)
      : low_(marks_before(x.successes, x.trials, y_trials)),
        high_(marks_before(x.successes + 1, x.trials, y_trials)) {}

  TailAreas operator()(int64_t j) const { return {low_.at_most(j), high_.at_least(j)}; }

 private:
  TailSums low_;
  TailSums high_;
};

// The orderings of x in which (L, H) is one pair, and y's critical values at those two counts.
struct Stair {
  double mass;
  Critical lowest;
  Critical highest;
};

std::vector<Stair> staircase(const SuccessCount& x, size_t y_trials, const Rule& rule) {
  std::map<size_t, Critical> known;
  const auto critical_at = [&](size_t i) {
    if (!known.contains(i)) known[i] = rule.critical(y_trials, FisherTails({x.trials, i}, y_trials));
    return known[i];
  };
  const RepeatedCount repeat(x);
  const Distribution& lowest = repeat.law_of_lowest();
  std::vector<Stair> stairs;
  for (size_t i = lowest.first; i < lowest.end(); ++i) {
    double reaches = lowest.at(i);  // P(L = i and H >= h)
    for (size_t h = i; reaches > kNegligibleMass; reaches *= repeat.goes_on(h++))
      stairs.push_back({reaches * (1 - repeat.goes_on(h)), critical_at(i), critical_at(h)});
  }
  return stairs;
}

Reproducibility result_of(size_t successes, const TailAreas& areas, const Rule& rule,
                          const Critical& critical, Rejections repeat) {
  for (Bounds* side : {&repeat.low, &repeat.high}) *side = ordered(side->lower, side->upper);
  return {static_cast<double>(successes),
          rule.p_value(areas),
          rule.direction(areas),
          critical,
          repeat,
          critical.has_any()};
}

}  // namespace

CountTest binomial_test(const SuccessCount& observed, double proportion, const Rule& rule) {
  check_tally(observed, "trials", "successes");
  require(proportion > 0 && proportion < 1, "proportion", "The proportion must be above 0 and below 1.");
  const TailSums null(binomial_terms(observed.trials, proportion));
  const Critical critical = rule.critical(observed.trials, [&](int64_t t) { return null.areas(t); });
  return {observed, [=](size_t successes) {
            Rejections repeat;
            RepeatedCount({observed.trials, successes}).add_rejections(repeat, 1, critical, critical);
            return result_of(successes, null.areas(successes), rule, critical, repeat);
          }};
}

CountTest sign_test(const Sample& values, const Rule& rule) {
  const size_t positive = std::count_if(values.begin(), values.end(), [](double value) { return value > 0; });
  return binomial_test({values.size(), positive}, 0.5, rule);
}

double sign_test_p(const SuccessCount& positive) {
  return TailSums(binomial_terms(positive.trials, 0.5)).areas(positive.successes).two_sided();
}

CountTest fisher_test(const SuccessCount& x, const SuccessCount& y, const Rule& rule) {
  check_tally(x, "x", "x");
  check_tally(y, "y", "y");
  const FisherTails tails(x, y.trials);
  const Critical critical = rule.critical(y.trials, tails);
  // The most extreme tables have no successes of x, or only successes.
  const bool can_reject = rule.critical(y.trials, FisherTails({x.trials, 0}, y.trials)).has_any() ||
                          rule.critical(y.trials, FisherTails({x.trials, x.trials}, y.trials)).has_any();
  return {y, [=, stairs = staircase(x, y.trials, rule)](size_t successes) {
            const RepeatedCount count({y.trials, successes});
            Rejections repeat;
            for (const Stair& stair : stairs)
              count.add_rejections(repeat, stair.mass, stair.lowest, stair.highest);
            Reproducibility result = result_of(successes, tails(successes), rule, critical, repeat);
            result.can_reject = can_reject;
            return result;
          }};
}

std::vector<Reproducibility> CountTest::curve(size_t most_in_full) const {
  const Reproducibility actual = result();
  const auto [low, high, most] = actual.critical;
  std::map<int64_t, Reproducibility> points{{observed.successes, actual}};
  for (const int64_t count : {int64_t{0}, low, low + 1, (low + high) / 2, high - 1, high, most}) {
    if (count >= 0 && count <= most) points.emplace(count, given(count));
  }
  const std::function<void(int64_t, int64_t)> refine = [&](int64_t from, int64_t to) {
    if (to - from < 2) return;
    const int64_t middle = (from + to) / 2;
    points[middle] = given(middle);
    const auto strays = [&](double Bounds::*end) {
      const auto at = [&](int64_t count) { return points[count].probability().*end; };
      return std::abs(std::midpoint(at(from), at(to)) - at(middle)) > kCurveTolerance;
    };
    if (observed.trials > most_in_full && !strays(&Bounds::lower) && !strays(&Bounds::upper)) return;
    refine(from, middle);
    refine(middle, to);
  };
  for (auto from = points.begin(), to = std::next(from); to != points.end(); from = to++)
    refine(from->first, to->first);

  std::vector<Reproducibility> results;
  results.reserve(points.size());
  for (const auto& point : points) results.push_back(point.second);
  return results;
}

}  // namespace npi
