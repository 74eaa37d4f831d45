#pragma once

#include <string>

#include "library/languages/spelling.hpp"

namespace hexcone::languages {

// With the source's layout, and the language's own built-ins. The types must have been checked.
std::string write_expression(const catalog::Expression& node, const Spelling& spelling);

}  // namespace hexcone::languages
