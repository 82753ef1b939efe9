#include "ordering/envelope.hpp"

#include <limits>

namespace npi {
namespace {

double* entries(Range* row) { return reinterpret_cast<double*>(row); }
const double* entries(const Range* row) { return reinterpret_cast<const double*>(row); }

}  // namespace

void Envelopes::enclose(const double* b, Range* envelope) const {
  for (size_t s = 0; s < width_; ++s) {
    envelope[s] = Range{b[s], -b[s]};
    double* row = entries(envelope + width_ + s * row_);
    for (size_t t = 0; t < 2 * row_; ++t) {
      row[t] = b[s] == 0 || t == width_ ? std::numeric_limits<double>::infinity() : b[t] / b[s];
    }
  }
}

// A ratio adds when its numerator is a sum, and its inverse adds when its denominator is. Zero and infinity
// come out right, and no step can give NaN.
void Envelopes::pass_ratios(const Steps& steps, Range* ratios, double weight) const {
  for (const auto step : steps) {
    for (size_t s = 0; s < width_; ++s) {
      double* row = entries(ratios + s * row_);
      row[step.from] += weight * row[step.to];
    }
  }
  for (const auto step : steps) {
    Range* from = ratios + step.from * row_;
    const Range* to = ratios + step.to * row_;
    for (size_t i = 0; i < row_; ++i) from[i] = 1 / (1 / from[i] + weight / to[i]);
    entries(from)[step.from] = 1;
  }
}

// A gain of x at T makes up for a loss of x r[S][T] at S. Gains and losses are both taken in order.
bool Envelopes::gains_cover_losses(const double* d, double sign, const Range* envelope) const {
  size_t next = 0;
  double gain = 0;
  for (size_t s = 0; s < width_; ++s) {
    double loss = -sign * d[s] * ratio_safety_;
    if (loss <= 0 || most(envelope[s]) == 0) continue;
    const double* row = entries(envelope + width_ + s * row_);
    for (;; gain = 0) {
      for (; gain <= 0; ++next) {
        if (next == width_) return false;
        gain = sign * d[next];
      }
      const double covered = gain * row[next - 1];
      if (covered >= loss) break;
      loss -= covered;
    }
    gain -= loss / row[next - 1];
  }
  return true;
}

}  // namespace npi
