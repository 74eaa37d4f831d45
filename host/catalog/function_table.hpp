#pragma once

#include <string>

#include "catalog/catalog.hpp"

namespace hexcone::catalog {

// docs/functions.md: every contract, as Markdown.
std::string write_function_table(const Catalog& catalog);

}  // namespace hexcone::catalog
