#pragma once

#include <string>

#include "library/languages/spelling.hpp"

namespace hexcone::languages {

// With its comment, and with no newline at the end.
std::string write_definition(catalog::Definition definition, const Spelling& spelling);

}  // namespace hexcone::languages
