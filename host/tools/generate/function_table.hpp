#pragma once

#include <string>

#include "library/catalog/catalog.hpp"

namespace hexcone::generate {

// docs/functions.md: every contract, as Markdown.
std::string write_function_table(const catalog::Catalog& catalog);

}  // namespace hexcone::generate
