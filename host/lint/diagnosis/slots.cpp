#include "lint/diagnosis/slots.hpp"

#include <map>

#include "base/error.hpp"
#include "verify/bench/cost.hpp"

namespace hexcone::diagnosis {
namespace {

std::optional<bench::CostMeter> open_meter() try {
  return bench::CostMeter();
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace

std::optional<Slots> slots_of(foreign::Shader& shader, const foreign::Shader::Call& call,
                              const catalog::Entries& ours) try {
  static const std::optional<bench::CostMeter> meter = open_meter();
  static std::map<catalog::Entries, int> our_slots;
  if (!meter) return std::nullopt;
  const bench::Cost cost = meter->measure(shader.kernel({call}));
  if (ours.empty()) return Slots{cost.slots, cost.branches.value_or(0)};
  if (!our_slots.contains(ours)) {
    const kernel::Kernel kernel =
        kernel::library_kernel(catalog::Catalog::built_in(), ours, languages::Language::Glsl);
    our_slots.emplace(ours, meter->measure(kernel).slots);
  }
  return Slots{cost.slots, cost.branches.value_or(0), our_slots.at(ours)};
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace hexcone::diagnosis
