#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "verify/bench/architectures.hpp"

namespace hexcone::bench {

// A static count of machine instructions, not a time.
struct Cost {
  int slots = 0;
  // NVIDIA's compiler gives only a total.
  std::optional<int> transcendentals{};
  std::optional<int> branches{};
  std::string assembly{};
  std::optional<int> scalars{};  // only AMD has them. They and its branches are not among the slots

  int whole() const { return slots + (scalars ? *scalars + branches.value_or(0) : 0); }
};

// Counts what the vendor's compiler printed of one shader. Throws a DriverError if it has no code.
Cost read_listing(Vendor vendor, std::string_view reply);

}  // namespace hexcone::bench
