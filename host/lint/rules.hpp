#pragma once

#include <string_view>

namespace hexcone::lint {

// A kind of finding. docs/lint.md has the thresholds.
struct Rule {
  const char* name;
  const char* summary;
  const char* description;
  const char* help;
};

// In any letter case. A wrong name is refused.
const Rule& rule_named(std::string_view name);

}  // namespace hexcone::lint
