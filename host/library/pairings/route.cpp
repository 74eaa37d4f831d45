#include <fmt/format.h>

#include "library/pairings/pairings.hpp"

namespace hexcone::pairings {

const Reference& reference_of(const catalog::Entry& function) {
  const auto found = all_pairings().find(function.short_name());
  if (found == all_pairings().end()) {
    refuse(function.definition.where,
           fmt::format(
               "'{}' has no reference. Pair it with one in host/library/pairings/pairings.cpp.",
               function.name()));
  }
  return found->second;
}

Evaluate along(const catalog::Entries& calls, const catalog::Entry* replaced,
               const Evaluate& stand_in) {
  std::vector<Evaluate> steps;
  for (const catalog::Entry* call : calls)
    steps.push_back(call == replaced ? stand_in : reference_of(*call).evaluate);
  return [steps](Arguments arguments) {
    for (const Evaluate& step : steps) arguments[0] = step(arguments);
    return arguments[0];
  };
}

}  // namespace hexcone::pairings
