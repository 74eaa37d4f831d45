#pragma once

#include "lint/foreign/shader.hpp"
#include "lint/results.hpp"

namespace hexcone::lint {

// Puts the library's GLSL function `hx_drop_in`, whose parameters are theirs0 and so on, in
// place of this one's body: in its language, its names, its indentation and its line ends. Throws
// if the file does not hold the body as plain text.
DropIn with_body(std::string_view bytes, const foreign::Shader& shader,
                 const foreign::Prototype& function, const std::string& source,
                 const std::string& comment, bool is_in_a_string);

}  // namespace hexcone::lint
