#pragma once

#include <optional>
#include <vector>

#include "npi/diagnosis/intervals.hpp"
#include "npi/lifetimes/timeline.hpp"
#include "npi/next.hpp"

namespace npi {

// Each is absent where the data do not settle it.
struct OpenEstimate {
  std::optional<double> lower;
  std::optional<double> upper;
  std::optional<double> empirical;
};

// The classical estimate and its error are absent past the last time, unless the curve has reached 0.
struct EstimateWithError {
  double lower = 0;
  double upper = 0;
  std::optional<double> empirical;
  std::optional<double> standard_error;
};

// The probability that the next lifetime exceeds each time: Coolen and Yan (2004). `empirical` is the
// estimate of Kaplan and Meier (1958). The first row is time 0, and each holds from just after its time until
// the next.
struct SurvivalCurve {
  // At the row's own time, when the units censored then are still known to be working.
  [[nodiscard]] double lower_at(size_t row) const;

  // `empirical` is absent past the last time, unless it has reached 0. Throws like check_times.
  [[nodiscard]] OpenEstimate at(double when) const;

  // The first time at which each column is at most 1 - p. Throws unless p is between 0 and 1.
  [[nodiscard]] OpenEstimate quantile(double p) const;

  // The classical confidence interval of `empirical` at each time: Greenwood's variance on the scale
  // log(-log S). Absent where the estimate is 0, 1 or absent.
  [[nodiscard]] std::vector<std::optional<Bounds>> confidence(const Sample& times,
                                                              const Confidence& level) const;

  // The classical interval of the empirical quantile: the first times at which the two ends of
  // `confidence` are at most 1 - p (Brookmeyer and Crowley, 1982). An end is absent if there is no such time.
  struct Times {
    std::optional<double> from;
    std::optional<double> to;
  };
  [[nodiscard]] Times quantile_confidence(double p, const Confidence& level) const;

  size_t modes = 1;
  std::vector<double> time;
  Counts at_risk;
  Counts failures;
  Counts censored;
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> empirical;          // empty for a rank of several future lifetimes
  std::vector<double> lower_at_own_time;  // only for such a rank, where no formula gives it

 private:
  [[nodiscard]] size_t row_at(double when) const;
};

// For all units together, each exposed to so many independent modes of failure.
SurvivalCurve survival_curve(const Timeline& timeline, size_t modes = 1);

// The same for the r-th shortest of the next m. Throws like Next::check, or if the units times m pass two
// billion.
SurvivalCurve survival_curve(const Timeline& timeline, Next next);

struct CompetingRisks {
  // The next unit fails from each mode. `empirical` is the cumulative incidence at the last time.
  std::vector<Estimate> modes;
  SurvivalCurve curve;
};

// Maturi, Coolen-Schrijner and Coolen (2010). A mode may have no failures.
// Throws if there are fewer than two modes, and like Timeline.
CompetingRisks competing_risks(std::vector<Sample> modes, Sample censored);

}  // namespace npi
