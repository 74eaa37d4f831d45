#pragma once

#include <array>
#include <limits>
#include <string_view>
#include <vector>

namespace hexcone::css {

// How CSS writes one channel. All is in the library's units, where hue is in turns.
struct Component {
  std::string_view name;
  double number = 1;   // what CSS writes for 1
  double percent = 1;  // what 100% is
  // CSS clamps to these.
  double low = -std::numeric_limits<double>::infinity();
  double high = std::numeric_limits<double>::infinity();

  bool is_hue() const { return name == "hue"; }
};

// One way in which CSS Color 4 writes a colour.
struct Notation {
  std::string_view name;
  bool is_in_color = false;  // color(name ...), and not name(...)
  std::string_view space;    // as --from spells it
  std::array<Component, 3> components;
  bool is_written = true;  // false where browsers differ
};

// Of those for one space, the usual one is first.
const std::vector<Notation>& notations();

}  // namespace hexcone::css
