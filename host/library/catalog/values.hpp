#pragma once

#include <array>
#include <cmath>
#include <glm/vec4.hpp>
#include <vector>

#include "library/catalog/syntax.hpp"

namespace hexcone::catalog {

// Every argument and result travels as four numbers. Those that its type lacks are 0.
using Value = glm::dvec4;

constexpr std::size_t kMostArguments = 5;
using Arguments = std::array<Value, kMostArguments>;

struct Signature {
  std::vector<Type> arguments;
  Type result = Type::Vec3;

  bool operator==(const Signature&) const = default;
};

inline Signature signature_of(const Definition& function) {
  Signature signature{{}, function.type};
  for (const Variable& it : function.parameters) signature.arguments.push_back(it.type);
  return signature;
}

inline bool is_finite(const Value& value) {
  return std::isfinite(value.x) && std::isfinite(value.y) && std::isfinite(value.z) &&
         std::isfinite(value.w);
}

}  // namespace hexcone::catalog
