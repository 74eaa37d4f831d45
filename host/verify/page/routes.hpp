#pragma once

#include <functional>
#include <string>

#include "library/catalog/spaces.hpp"
#include "verify/page/terms.hpp"

namespace hexcone::page {

// Gives the statements of a function that takes `colour` from one space to the other.
using RouteWriter = std::function<std::string(const catalog::Space&, const catalog::Space&)>;

// The calls that lead to each space from sRGB, and back. Where the library's functions leave out a
// white level or a gamut, a function is written that leads there from linear light.
struct Routes {
  explicit Routes(const RouteWriter& write);

  Json spaces;         // each a `Space` of web/types.d.ts
  std::string source;  // of the written functions
};

}  // namespace hexcone::page
