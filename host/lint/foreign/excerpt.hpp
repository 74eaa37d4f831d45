#pragma once

#include "lint/foreign/declarations.hpp"

namespace hexcone::foreign {

// Whether its value is set from outside: a uniform, an input, or a global with no value.
bool is_setting(const Declaration& declaration, languages::Language language);

// The declarations as the compiler takes them, with #line directives. A uniform becomes a variable
// that holds its default, or else 0, which is added to the notes.
std::string excerpt_of(const Declarations& declarations, const std::vector<std::size_t>& needed,
                       Source& source, bool keeps_precision);

}  // namespace hexcone::foreign
