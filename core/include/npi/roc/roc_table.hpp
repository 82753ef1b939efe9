#pragma once

#include "npi/pooled.hpp"
#include "npi/types.hpp"

namespace npi {

// A two-group test with K ordered categories: Elkhafifi (2012), chapter 4. Real-valued results have one
// category per distinct value. Cut-off k, from 0 to K, calls category k and all higher ones positive.
class RocTable {
 public:
  // Throws unless both groups have observations in the same number of categories.
  RocTable(Counts negative, Counts positive);

  // Throws unless there are two groups. The first is the negative one.
  explicit RocTable(const Pooled& pooled);

  [[nodiscard]] size_t categories() const { return false_positives_.size() - 1; }
  [[nodiscard]] double negatives() const { return false_positives_[0]; }
  [[nodiscard]] double positives() const { return true_positives_[0]; }
  [[nodiscard]] double false_positives(size_t k) const { return false_positives_[k]; }
  [[nodiscard]] double true_positives(size_t k) const { return true_positives_[k]; }

  // Calling everyone positive, or no one, leaves nothing imprecise.
  [[nodiscard]] bool is_end(size_t k) const { return k == 0 || k == categories(); }

  [[nodiscard]] Estimate tpf(size_t k) const { return rate(k, true_positives(k), positives()); }
  [[nodiscard]] Estimate fpf(size_t k) const { return rate(k, false_positives(k), negatives()); }
  [[nodiscard]] Estimate specificity(size_t k) const {
    return rate(k, negatives() - false_positives(k), negatives());
  }

  // (4.8), (4.18), (4.19), over a common denominator so that a true zero comes out as 0.
  [[nodiscard]] Estimate youden(size_t k) const {
    if (is_end(k)) return {};
    const double tp = true_positives(k);
    const double fp = false_positives(k);
    const double n0 = negatives();
    const double n1 = positives();
    const double tuples = (n0 + 1) * (n1 + 1);
    return {(tp * (n0 + 1) - (fp + 1) * (n1 + 1)) / tuples, ((tp + 1) * (n0 + 1) - fp * (n1 + 1)) / tuples,
            (tp * n0 - fp * n1) / (n0 * n1)};
  }

 private:
  [[nodiscard]] Estimate rate(size_t k, double count, double n) const {
    return is_end(k) ? Estimate{count / n, count / n, count / n} : half_line(count, n);
  }

  Counts false_positives_;
  Counts true_positives_;
};

}  // namespace npi
