#pragma once

#include <vector>

#include "npi/comparison/contest.hpp"

namespace npi {

// How one of the lower, upper and empirical values reads the contest.
struct Reading {
  Push chosen;
  Push others;
  bool draw_wins;
};

inline Reading lower_reading(const Contest& contest) {
  return {Push::left, Push::right, contest.draws == Draws::win};
}

inline Reading upper_reading(const Contest& contest) {
  return {Push::right, Push::left, contest.draws != Draws::lose};
}

// Fills the three columns with values(reading), and restores their order where rounding upset it.
Comparisons by_reading(const Contest& contest,
                       const std::function<std::vector<double>(const Reading&)>& values);

// Throws if there are fewer than two groups, or too many for the size of the support.
void check_groups(const Contest& contest);

// A flag for each group. Throws if the subset is empty or full, and like checked_flags.
std::vector<bool> checked_subset(const std::vector<size_t>& subset, size_t groups);

// Every group's distribution. Throws if they would take too much memory.
std::vector<Distribution> stored(const Contest& contest, Push push);

// The state of "the chosen groups beat the others" while groups join one side or the other.
// Every update adds and multiplies positive terms only.
class Standings {
 public:
  Standings(size_t support, Event event, bool draw_wins);

  void choose(const Distribution& group);
  void oppose(const Distribution& group);

  // Needs at least one chosen group.
  [[nodiscard]] double probability() const;

 private:
  // The deciding result is the worst of the chosen groups for all_best, and their best for contains_best.
  struct Point {
    double deciding_here = 0;
    double all_clear = 1;  // every chosen result is above this point (all_best) or below it (contains_best)
    double others_beaten = 1;
  };

  Event event_;
  bool draw_wins_;
  size_t from_ = 0;  // points outside [from_, to_) add nothing
  size_t to_;
  std::vector<Point> points_;
};

}  // namespace npi
