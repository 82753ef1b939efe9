#include <cstdio>
#include <npi/error.hpp>
#include <npi/ordering/ordering.hpp>

int main() {
  const npi::Pooled groups({{1, 2}, {3, 4}, {5, 6}}, "groups");
  const npi::Ordering found = npi::ordering(groups, npi::PartialOrder::chain(3), npi::default_budget(groups));
  std::printf("%s/%s to %g\n", found.counts.lower.c_str(), found.counts.total.c_str(),
              found.probability.upper);

  try {
    npi::check_sample({}, "data");
  } catch (const npi::Error& error) {
    std::printf("%s %s\n", error.code, error.argument);
  }
}
