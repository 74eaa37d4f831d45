#pragma once

#include <string>
#include <vector>

#include "library/catalog/catalog.hpp"

// Plain words for the numbers in a picture, where the code has `t` or `change.x`.
namespace hexcone::page {

// One for each component of the argument. For a colour, one for the whole of it.
std::vector<std::string> argument_labels(const catalog::Entry& function, std::size_t argument);
// One for each component of a result that is no colour.
std::vector<std::string> result_labels(const catalog::Entry& function);

}  // namespace hexcone::page
