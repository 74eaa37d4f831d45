#pragma once

#include <span>
#include <string_view>

// What the numbers are that a function takes or gives beside colours.
namespace hexcone::catalog {

enum class Unit {
  Turns,
  Arc,
  Factor,
  Share,
  Offset,
  Exponent,
  Stops,
  Black,
  Distance,
  Count,
  Light,
  White,
  Kelvin,
  Nits,
  Peak,
  DisplayWhite,
  Pixels,
  Bits,
  Samples,
  Difference,
  Ratio,
  Mask,
  Uv,
  Texel,
  Prepared
};

struct UnitFacts {
  Unit unit;
  std::string_view name;  // in a contract
  std::string_view meaning;
  // The range that a slider covers, and a value in it that shows what the function does.
  double low;
  double high;
  double example;
  double if_omitted;  // in a filter
};

// In the order of Unit.
std::span<const UnitFacts> all_units();

inline const UnitFacts& facts_of(Unit unit) { return all_units()[static_cast<std::size_t>(unit)]; }

inline bool is_angle(Unit unit) { return unit == Unit::Turns || unit == Unit::Arc; }

}  // namespace hexcone::catalog
