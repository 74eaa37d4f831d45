#include "catalog/spaces.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace hexcone::catalog {

int Space::hue_channel() const {
  const auto hue = std::ranges::find(channels, "hue", &Channel::name);
  return hue == channels.end() ? -1 : static_cast<int>(hue - channels.begin());
}

std::vector<Space> spaces(const Catalog& catalog) {
  std::vector<Space> found{
      {"srgb", {{"red", 0, 0, 1}, {"green", 0, 0, 1}, {"blue", 0, 0, 1}}, {}, {}}};
  Entries waiting = catalog.functions();
  std::erase_if(waiting, [](const Entry* entry) { return !entry->contract->space; });
  for (std::size_t parent = 0; parent < found.size(); ++parent) {
    std::erase_if(waiting, [&](const Entry* entry) {
      const SpaceStep& step = *entry->contract->space;
      if (step.from != found[parent].name) return false;
      Space space{step.name, step.channels, found[parent].there, found[parent].back};
      space.there.push_back(entry);
      space.back.insert(space.back.begin(),
                        &catalog.function(entry->contract->round_trip->inverse));
      found.push_back(space);
      return true;
    });
  }
  if (!waiting.empty()) {
    refuse(waiting[0]->definition.where,
           fmt::format("no space is named '{}'", waiting[0]->contract->space->from));
  }
  return found;
}

std::string nested_calls(const Entries& calls, std::string argument) {
  for (const Entry* call : calls) argument = fmt::format("{}({})", call->name(), argument);
  return argument;
}

}  // namespace hexcone::catalog
