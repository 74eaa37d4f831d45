#pragma once

#include <optional>

#include "lint/foreign/shader.hpp"
#include "lint/results.hpp"

namespace hexcone::lint {

// What a function is made of, with all that it uses.
struct Dependencies {
  Dependencies(const foreign::Shader& shader, const foreign::Prototype& function);

  std::string text;  // equal for copies of it, wherever they stand
  std::set<std::string> words;
  std::vector<std::string> calls;  // the place of each other function
  std::set<std::string> files;
  bool reads_settings = false;
  bool has_short_floats = false;
  bool needs_a_pipeline = false;  // it reads a texture, a derivative or the like
};

bool is_named_like_a_conversion(const std::string& name);

// Its conversion, conventions, findings and replacement. None if it is nothing that we know. Throws
// if it cannot be run.
std::optional<Function> judge_function(foreign::Shader& shader, const foreign::Prototype& function,
                                       const Dependencies& dependencies);

}  // namespace hexcone::lint
