#pragma once

#include <map>
#include <set>
#include <string>

#include "library/catalog/syntax.hpp"

namespace hexcone::catalog {

using Globals = std::map<std::string, const Definition*>;

// Gives each expression its type, and refuses what would not mean the same in every language.
// Returns the globals that the definition uses.
std::set<std::string> check_types(Definition& definition, const Globals& globals);

}  // namespace hexcone::catalog
