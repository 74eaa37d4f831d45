#pragma once

#include "lint/foreign/declarations.hpp"

namespace hexcone::foreign {

struct Parameter {
  int width = 0;  // its count of floats; 0 for any other type
  bool is_read = true;
  bool is_written = false;
  bool has_default = false;
  std::string name{};
};

struct Prototype {
  std::string name;
  std::string text;   // as it is shown
  std::string place;  // "file:line"
  int result_width = 0;
  std::vector<Parameter> parameters;
  std::size_t declaration = 0;
};

Prototype prototype_of(const Declarations& declarations, std::size_t index, const Source& source);

}  // namespace hexcone::foreign
