#pragma once

#include <nlohmann/json.hpp>

#include "library/catalog/catalog.hpp"
#include "run/kernel/dialect.hpp"

namespace hexcone::page {

using Json = nlohmann::json;

inline constexpr const kernel::Dialect& kWebGl = kernel::glsl_of(gl::Api::Es);

inline Json names_of(const catalog::Entries& entries) {
  Json names = Json::array();
  for (const catalog::Entry* entry : entries) names.push_back(entry->name());
  return names;
}

}  // namespace hexcone::page
