#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "library/languages/language.hpp"

namespace hexcone::foreign {

// A number, a vector or a matrix, by any language's name for it.
struct BuiltInType {
  std::string_view scalar = "float";  // or int, uint or bool
  int size = 1;                       // of a matrix, its name's first digit
  int matrix_size = 0;                // and its second
  bool is_short = false;              // it may have 16 bits

  bool is_matrix() const { return matrix_size != 0; }
  // In GLSL or HLSL, and in 32 bits.
  std::string spelled(languages::Language language) const;
};

std::optional<BuiltInType> built_in_type(std::string_view word);

// Its count of floats; 0 for a matrix and for any other type.
int float_count(std::string_view word);

}  // namespace hexcone::foreign
