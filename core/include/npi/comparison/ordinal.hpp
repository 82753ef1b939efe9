#pragma once

#include <vector>

#include "npi/comparison/contest.hpp"
#include "npi/next.hpp"

namespace npi {

// The next observation falls in one of `categories`: Elkhafifi (2012), (2.4) and (2.5).
// Throws if there are no observations, or a category is out of range or listed twice.
Estimate ordinal_event(const Counts& counts, const std::vector<size_t>& categories);

// How many of the next m fall in them. Also throws if m is 0.
CountLaws ordinal_count(const Counts& counts, const std::vector<size_t>& categories, size_t m);

// The left and right configurations (3.1) and (3.2). With `ranks`, each group stands for the r-th lowest of
// its next m. Throws unless every group has observations in the same number of categories, like
// checked_ranks, or if the categories times the sum of all m pass a billion.
Contest ordinal_contest(std::vector<Counts> groups, bool strict, const Ranks& ranks = {});

}  // namespace npi
