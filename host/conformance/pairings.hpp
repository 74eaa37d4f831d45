#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "conformance/inputs.hpp"
#include "conformance/measures.hpp"
#include "conformance/rules.hpp"

namespace hexcone::conformance {

struct Reference {
  Signature signature;
  std::function<Value(const Arguments&)> evaluate;
};

// Where a function takes or gives an angle, in turns.
struct HuePlaces {
  struct Argument {
    std::size_t index = 0;
    int component = 0;
  };
  std::optional<Argument> argument{};
  std::optional<int> result{};
  bool (*is_grey)(const Value& of) = [](const Value& of) { return of[1] == 0; };  // of a result
};

// How a kind of function is tried and judged.
struct Method {
  std::function<Inputs()> inputs;
  ExhaustiveSet exhaustive;
  Measure measure;
  std::vector<Rule> rules;
  HuePlaces hue{};
  // A GPU may flush denormals, so where channels differ by no more, such a function is only finite.
  bool divides_by_differences = false;
  bool rounds = false;  // to whole codes, which its reference does not
  // Where it is false, rounding decides the result, which then only has to be finite.
  std::function<bool(const Arguments&)> is_well_posed{};
  double unit = 1;  // of the argument, in which a round trip's error is measured
  // The usual range of a colour argument, which plots show.
  glm::dvec3 usual_low{0};
  glm::dvec3 usual_high{1};
};

struct Pairing {
  std::string function;  // without "hx_"
  Reference reference;
  Method method;
};

const std::vector<Pairing>& pairings();

// Those of them for perceptual, wide-gamut and video spaces, and for edits.
std::vector<Pairing> toolbox_pairings();

}  // namespace hexcone::conformance
