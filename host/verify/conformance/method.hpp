#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "library/catalog/spaces.hpp"
#include "verify/conformance/inputs.hpp"
#include "verify/conformance/measures.hpp"
#include "verify/conformance/rules.hpp"

namespace hexcone::conformance {

using WellPosed = std::function<bool(const Arguments&, Precision)>;

// What choices.cpp may say of how a function is tried. What it leaves out follows from the
// contract.
struct Choices {
  std::function<Inputs()> inputs{};
  ExhaustiveSet exhaustive{};
  Measure measure{};
  std::vector<Rule> rules{};
  // A GPU may flush denormals, so where channels differ by no more, such a function is only finite.
  bool divides_by_differences = false;
  // Where it is false, rounding decides the result, which then only has to be finite.
  WellPosed is_well_posed{};
  // Of a result with a hue.
  bool (*is_grey)(const Value& result) = [](const Value& result) { return result[1] == 0; };
};

// Where a function takes or gives an angle, in turns.
struct HuePlaces {
  struct Argument {
    std::size_t index = 0;
    int component = 0;
  };
  std::optional<Argument> argument{};
  std::optional<int> result{};
};

struct Box {
  Value low{0};
  Value high{1};
};

// How a function is tried and judged.
struct Method : Choices {
  HuePlaces hue{};
  std::vector<std::size_t> colour_arguments{};
  bool takes_codes = false;
  bool rounds = false;  // to whole codes, which its reference does not
  double unit = 1;      // of the argument, in which a round trip's error is measured
  // The usual range of each argument, which plots show.
  std::array<Box, kernel::kMostArguments> usual{};
  // Of the components of the first argument, and of the result.
  std::vector<std::string> input_names{};
  std::vector<std::string> result_names{};
};

Method method_for(const catalog::Entry& function, const catalog::Spaces& spaces,
                  const Choices& choices);
// For a chain from one space to another.
Method method_between(const catalog::Space& from, const catalog::Space& to);

}  // namespace hexcone::conformance
