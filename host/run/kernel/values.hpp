#pragma once

#include <array>
#include <cmath>
#include <functional>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <string>
#include <vector>

#include "library/catalog/syntax.hpp"
#include "run/gl/mapper.hpp"

namespace hexcone::kernel {

// Every argument and result travels as four numbers. Those that its type lacks are 0.
using Value = glm::dvec4;

constexpr std::size_t kMostArguments = 5;
using Arguments = std::array<Value, kMostArguments>;

// Many calls of one function: a column for each argument, all of one length.
using gl::Column;
using Inputs = std::vector<Column>;

inline Arguments arguments_at(const Inputs& inputs, std::size_t row) {
  Arguments arguments{};
  for (std::size_t i = 0; i < inputs.size(); ++i) arguments[i] = inputs[i][row];
  return arguments;
}

Inputs select_rows(const Inputs& inputs, const std::function<bool(const Arguments&)>& is_wanted);

struct Signature {
  std::vector<catalog::Type> arguments;
  catalog::Type result = catalog::Type::Vec3;

  bool operator==(const Signature&) const = default;
};

Signature signature_of(const catalog::Definition& function);

inline bool is_finite(const Value& value) {
  return std::isfinite(value.x) && std::isfinite(value.y) && std::isfinite(value.z) &&
         std::isfinite(value.w);
}

// With the fewest digits that give the same fp32 number back, so that they can be fed to `eval`.
std::string format_value(const Value& value, catalog::Type type);
std::string format_arguments(const Arguments& arguments, const Signature& signature);

}  // namespace hexcone::kernel
