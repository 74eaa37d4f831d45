#pragma once

#include "lint/foreign/shader.hpp"
#include "verify/bench/contenders.hpp"

namespace hexcone::diagnosis {

struct Entrant {
  std::string function{};
  std::string inverse{};     // by default the library's
  std::string conversion{};  // by default, what the function's name suggests
  std::string hue_unit = "turns";
};

// The library's round trip beside the same with the file's functions in it. A function that is
// none of the library's conversions runs alone.
bench::Race race_with_library(foreign::Shader& shader, const Entrant& entrant,
                              const kernel::Variant& variant = {});

}  // namespace hexcone::diagnosis
