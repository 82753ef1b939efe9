#pragma once

#include <complex>

#include "npi/lifetimes/survival.hpp"
#include "support.hpp"

// Classical estimates from weighted units. An imaginary step in a unit's weight gives the derivative by it,
// and the squares of those add up to the variance of the infinitesimal jackknife.
namespace npi::test {

using Complex = std::complex<double>;

struct Unit {
  double time;
  std::optional<size_t> mode;  // absent if censored
};

// In order of time, failures first.
inline std::vector<Unit> units_of(const std::vector<Sample>& modes, const Sample& censored) {
  std::vector<Unit> units;
  for (size_t j = 0; j < modes.size(); ++j) {
    for (const double time : modes[j]) units.push_back({time, j});
  }
  for (const double time : censored) units.push_back({time, std::nullopt});
  std::stable_sort(units.begin(), units.end(), [](const Unit& a, const Unit& b) { return a.time < b.time; });
  return units;
}

// The product-limit estimate's mass on each unit.
inline std::vector<Complex> failing_masses(const std::vector<Unit>& units, size_t stepped, double step) {
  std::vector<Complex> masses;
  Complex surviving = 1;
  for (size_t i = 0; i < units.size(); ++i) {
    const Complex at_risk(units.size() - i, stepped >= i ? step : 0);
    masses.push_back(units[i].mode ? surviving * Complex(1, stepped == i ? step : 0) / at_risk : 0);
    surviving -= masses.back();
  }
  return masses;
}

// `estimate` takes the masses, and reads them up to `time`.
inline void check_classical(const EstimateWithError& got, const std::vector<Unit>& units, double time,
                            const std::function<Complex(const std::vector<Complex>&)>& estimate) {
  const bool known = time <= units.back().time || units.back().mode;
  CHECK(got.empirical.has_value() == known);
  CHECK(got.standard_error.has_value() == known);
  if (!got.empirical || !got.standard_error) return;
  constexpr double kStep = 1e-30;
  double variance = 0;
  for (size_t i = 0; i < units.size(); ++i)
    variance += std::pow(estimate(failing_masses(units, i, kStep)).imag() / kStep, 2);
  const auto close_to = [&](double value) { return doctest::Approx(value).epsilon(1e-9).scale(1); };
  CHECK(*got.empirical == close_to(estimate(failing_masses(units, 0, 0)).real()));
  CHECK(*got.standard_error == close_to(std::sqrt(variance)));
}

}  // namespace npi::test
