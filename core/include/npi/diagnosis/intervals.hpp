#pragma once

// Classical confidence intervals for rates. A division by 0 is left as infinity, or as NaN for 0 / 0.
namespace npi {

struct Interval {
  double estimate;
  double from;
  double to;
};

struct RatioInterval : Interval {
  bool corrected;  // a half was added to each cell, for the interval only
};

struct Tally {
  double successes;
  double failures;

  [[nodiscard]] double trials() const { return successes + failures; }
  [[nodiscard]] Tally reversed() const { return {failures, successes}; }
};

class Confidence {
 public:
  // Throws unless the level is strictly between 0 and 1.
  explicit Confidence(double level);

  // Half the width of Wald's interval.
  [[nodiscard]] double margin(double standard_error) const { return z_ * standard_error; }

  // Wilson's score interval. All NaN without trials.
  [[nodiscard]] Interval rate(Tally tally) const;

  // first_weight × the first rate + second_weight × the second, by Newcombe's square-and-add method.
  [[nodiscard]] Interval weighted_sum(double first_weight, Tally first, double second_weight,
                                      Tally second) const;

  // Wald's interval of a positive estimate whose logarithm has this variance.
  [[nodiscard]] Interval log_normal(double estimate, double variance) const;

  // First against second, from the normal law of the logarithm. Both need trials.
  [[nodiscard]] RatioInterval risk_ratio(Tally first, Tally second) const;
  [[nodiscard]] RatioInterval odds_ratio(Tally first, Tally second) const;

 private:
  double z_ = 0;
};

}  // namespace npi
