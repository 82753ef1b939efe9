#pragma once

#include <optional>

#include "lifetimes/risk_set.hpp"
#include "npi/next.hpp"

namespace npi {

// Throws if following m future units past so many observed ones would take too long.
void limit_future_units(double units_times_m);

// How many of m future units have failed, as a scan passes the observed ones. Every order of all the
// lifetimes that agrees with the data is equally likely. The fewest are those that precede the latest
// observed failure, and the most are those that precede the next unit at risk. Only positive terms are added
// and multiplied.
class FutureUnits {
 public:
  // The laws are followed only for counts below `counts`.
  FutureUnits(double units, size_t m, size_t counts);

  void fail_one();
  void censor(double units);

  [[nodiscard]] const CountLaws& laws() const { return laws_; }

  // The probability that the fewest are below `counts` and the most are not, and that even the most are
  // below.
  [[nodiscard]] double crossing() const { return crossing_; }
  [[nodiscard]] double below() const { return below_; }

 private:
  void thin();

  double at_risk_;
  size_t m_;
  size_t counts_;
  CountLaws laws_{{0, {1}}, {}};
  double crossing_ = 0;
  double below_ = 1;
};

// The masses of the r-th shortest of the next m lifetimes, as a scan passes the observed ones. One starts at
// 0 and at each observed time, and it ends at the next failure.
class NextLifetime {
 public:
  NextLifetime(double units, Next next);

  struct Turnover {
    double ended = 0;
    double started = 0;
  };
  Turnover fail(double units);

  // Returns the mass that starts here.
  double censor(double units);

  [[nodiscard]] double ended() const { return ended_; }
  [[nodiscard]] double open() const { return open_; }
  [[nodiscard]] double not_started() const { return not_started_; }
  [[nodiscard]] double not_ended() const { return not_ended_; }

 private:
  void look_ahead();

  RiskSet one_;  // for m = 1, whose masses have a closed form
  std::optional<FutureUnits> several_;
  double ended_ = 0;
  double open_ = 0;
  double not_started_ = 1;
  double not_ended_ = 1;
};

// One for each group. Throws like checked_ranks and limit_future_units.
std::vector<NextLifetime> next_lifetimes(const Counts& sizes, const Ranks& ranks);

}  // namespace npi
