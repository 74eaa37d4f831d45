#pragma once

#include <string>
#include <vector>

#include "helpers/expect.hpp"
#include "library/catalog/catalog.hpp"

namespace hexcone::tests {

inline const catalog::Catalog& library() { return catalog::Catalog::built_in(); }

// A suite with one case for each public function.
class FunctionTest : public testing::TestWithParam<std::string> {
 protected:
  static const catalog::Entry& function() { return library().function(GetParam()); }
};

inline auto every_function() {
  std::vector<std::string> names;
  for (const catalog::Entry* entry : library().functions()) names.push_back(entry->short_name());
  return testing::ValuesIn(names);
}

inline std::string parameter_as_name(const testing::TestParamInfo<std::string>& info) {
  return info.param;
}

}  // namespace hexcone::tests
