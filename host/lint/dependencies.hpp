#pragma once

#include "lint/foreign/shader.hpp"

namespace hexcone::lint {

// What a function is made of, with all that it uses: all that its judgement depends on.
struct Dependencies {
  Dependencies(const foreign::Shader& shader, const foreign::Prototype& function);

  std::string text;  // equal for copies of it, wherever they stand
  std::set<std::string> words;
  std::vector<std::string> calls;  // the place of each other function
  std::set<std::string> files;
  // Its own, unless that says nothing and its namespace or its file does.
  std::string telling_name;
  bool is_named_by_file = false;
  bool reads_settings = false;
  bool has_short_floats = false;
  bool needs_a_pipeline = false;   // it reads a texture, a derivative or the like
  bool is_for_any_vector = false;  // there is one for two floats too, so a fourth is no alpha
};

bool is_named_like_a_conversion(const std::string& name);
bool is_named_for_colour(const std::string& name);

}  // namespace hexcone::lint
