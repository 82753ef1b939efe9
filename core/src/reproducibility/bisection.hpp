#pragma once

#include <cstdint>
#include <functional>

namespace npi {

// The first of 0 to `most` at which a rising condition holds, or else most + 1.
inline int64_t first_where(int64_t most, const std::function<bool(int64_t)>& holds) {
  int64_t from = 0;
  for (int64_t to = most + 1; from < to;) {
    const int64_t middle = from + (to - from) / 2;
    if (holds(middle)) {
      to = middle;
    } else {
      from = middle + 1;
    }
  }
  return from;
}

}  // namespace npi
