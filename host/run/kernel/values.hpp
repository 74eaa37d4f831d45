#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <string>
#include <vector>

#include "library/catalog/values.hpp"
#include "run/gl/mapper.hpp"

namespace hexcone::kernel {

using catalog::Arguments;
using catalog::is_finite;
using catalog::kMostArguments;
using catalog::Signature;
using catalog::Value;

// Many calls of one function: a column for each argument, all of one length.
using gl::Column;
using Inputs = std::vector<Column>;

// Leaves the arguments that the inputs lack as they are, which saves time in a loop.
inline void load_row(Arguments& arguments, const Inputs& inputs, std::size_t row) {
  for (std::size_t i = 0; i < inputs.size(); ++i) arguments[i] = inputs[i][row];
}

inline Arguments arguments_at(const Inputs& inputs, std::size_t row) {
  Arguments arguments{};
  load_row(arguments, inputs, row);
  return arguments;
}

// With the fewest digits that give the same fp32 number back, so that they can be fed to `eval`.
std::string format_value(const Value& value, catalog::Type type);
std::string format_arguments(const Arguments& arguments, const Signature& signature);

}  // namespace hexcone::kernel
