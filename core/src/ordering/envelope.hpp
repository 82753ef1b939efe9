#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "npi/ordering/partial_order.hpp"

namespace npi {

// {least, -most}. Both lanes add, and both shrink under min, so one SIMD instruction serves the two ends.
using Range = double __attribute__((vector_size(16)));

inline double least(Range range) { return range[0]; }
inline double most(Range range) { return -range[1]; }

enum class Winner : uint8_t { first, second, undecided };

// An envelope is an array of bounds that hold for every vector b of completions in some set. First comes the
// box, the range of each b[S]. Then, if wanted, come the ratios: a matrix r with b[T] >= r[S][T] b[S], two
// entries to a Range. This class knows the layout; docs/methods/exact-ordering.md has the argument.
class Envelopes {
 public:
  using Steps = std::vector<PartialOrder::Step>;

  // `margin` bounds the relative rounding error of a box. `whole` says that doubles hold all counts exactly.
  Envelopes(size_t width, bool with_ratios, double margin, bool whole)
      : width_(width),
        row_(with_ratios ? (width + 1) / 2 : 0),
        box_safety_(whole ? 1 : 1 + 2 * margin),
        ratio_safety_(1 + 4 * margin) {}

  [[nodiscard]] size_t size() const { return width_ * (1 + row_); }
  [[nodiscard]] bool has_ratios() const { return row_ > 0; }

  // The envelope of b alone.
  void enclose(const double* b, Range* envelope) const;

  void widen(Range* envelope, const Range* other) const {
    for (size_t i = 0, end = size(); i < end; ++i) {
      envelope[i] = other[i] < envelope[i] ? other[i] : envelope[i];
    }
  }

  // Follows b[from] += weight × b[to], for a weight above 0.
  void pass_mass(const Steps& steps, Range* envelope, double weight = 1) const {
    for (const auto step : steps) envelope[step.from] += weight * envelope[step.to];
    if (has_ratios()) pass_ratios(steps, envelope + width_, weight);
  }

  // Given d = first - second, the one whose product with b is at least the other's throughout the envelope.
  // Adds its arithmetic steps to `work`.
  Winner compare(const double* d, const Range* envelope, double& work) const {
    Range gain = {0, 0};
    Range loss = {0, 0};
    for (size_t set = 0; set < width_; ++set) {
      const double size = std::abs(d[set]);
      gain += (size + d[set]) * envelope[set];
      loss += (size - d[set]) * envelope[set];
    }
    work += width_;
    if (least(gain) >= most(loss) * box_safety_) return Winner::first;
    if (least(loss) >= most(gain) * box_safety_) return Winner::second;
    // The ratios are worth trying only for a vector that leads at both extreme corners of the box.
    const bool leads = least(gain) > least(loss);
    if (!has_ratios() || leads != (most(gain) > most(loss))) return Winner::undecided;
    work += 2.0 * width_;
    if (!gains_cover_losses(d, leads ? 1 : -1, envelope)) return Winner::undecided;
    return leads ? Winner::first : Winner::second;
  }

 private:
  void pass_ratios(const Steps& steps, Range* ratios, double weight) const;
  bool gains_cover_losses(const double* d, double sign, const Range* envelope) const;

  size_t width_;
  size_t row_;  // Ranges in a row of ratios
  double box_safety_;
  double ratio_safety_;
};

}  // namespace npi
