#pragma once

#include <span>
#include <string_view>

// What the numbers are that a function takes or gives beside colours.
namespace hexcone::catalog {

enum class Unit {
  Turns,
  Factor,
  Share,
  Offset,
  Exponent,
  Light,
  White,
  Kelvin,
  Nits,
  Pixels,
  Bits,
  Samples,
  Difference,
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

}  // namespace hexcone::catalog
