#pragma once

#include <functional>
#include <optional>
#include <string_view>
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
  // The usual range of a colour argument, which plots show.
  glm::dvec3 usual_low{0};
  glm::dvec3 usual_high{1};
};

struct Pairing {
  std::string_view function;  // without "hx_"
  Reference reference;
  Method method;
};

const std::vector<Pairing>& pairings();

}  // namespace hexcone::conformance
