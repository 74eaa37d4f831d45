#pragma once

#include <set>
#include <string>

#include "library/catalog/syntax.hpp"

// The names in a definition, and how to change them.
namespace hexcone::languages {

using Names = std::set<std::string>;

// A function's parameters and variables.
Names locals_of(const catalog::Definition& definition);

// Wherever it declares or uses one of the names.
void add_suffix(catalog::Definition& definition, const Names& names, std::string_view suffix);

}  // namespace hexcone::languages
