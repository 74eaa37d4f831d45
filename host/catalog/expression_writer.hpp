#pragma once

#include <string>

#include "catalog/language.hpp"

namespace hexcone::catalog {

// With the source's layout, and the language's own built-ins. The types must have been checked.
std::string write_expression(const Expression& node, Language language);

}  // namespace hexcone::catalog
