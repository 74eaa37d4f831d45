#pragma once

#include <string>
#include <vector>

#include "catalog/catalog.hpp"

namespace hexcone::catalog {

// A colour space that the contracts' `space:` lines lead to from encoded sRGB.
struct Space {
  std::string name;
  std::vector<Channel> channels;
  Entries there;  // the calls from sRGB, in order
  Entries back;

  // Its index, or -1 if the space has none.
  int hue_channel() const;
};

// sRGB itself comes first, and each other after the one that it is made from.
std::vector<Space> spaces(const Catalog& catalog);

// "c(b(a(argument)))"
std::string nested_calls(const Entries& calls, std::string argument);

}  // namespace hexcone::catalog
