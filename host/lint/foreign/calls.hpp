#pragma once

#include <map>
#include <string>
#include <string_view>

namespace hexcone::foreign {

// What some calls of a function may hand it.
struct Exposure {
  bool negative = false;
  bool above_one = false;
  bool stored = false;   // whatever a texture, a uniform or a parameter holds
  bool mediump = false;  // the caller's shader makes that its default

  Exposure& operator|=(const Exposure& other);
};

using Calls = std::map<std::string, Exposure>;

enum class DefaultPrecision { NotStated, High, Medium };

struct Usage {
  Calls calls;  // by the first argument of each, in every branch of the #if lines
  DefaultPrecision precision = DefaultPrecision::NotStated;
  bool is_for_desktop = false;  // by its #version, so mediump means nothing
  bool has_main = false;        // then no other file includes it
};

Usage usage_in(std::string_view text);

}  // namespace hexcone::foreign
