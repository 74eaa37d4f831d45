#pragma once

#include <set>
#include <string>
#include <string_view>

#include "lint/foreign/shader.hpp"

namespace hexcone::lint {

// The constants and macros that a function's body reads, and that a new body would not. Throws if
// it reads a global that the shader or its program may change.
std::set<std::string> named_values_in(std::string_view body, std::string_view file,
                                      const foreign::Shader& shader,
                                      const foreign::Prototype& function);

}  // namespace hexcone::lint
