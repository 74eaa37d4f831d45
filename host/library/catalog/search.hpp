#pragma once

#include <string>

#include "library/catalog/catalog.hpp"

namespace hexcone::catalog {

// A function's name, topic and summary, and the other words that people know it by, in lower case.
std::string text_to_search(const Entry& function);

}  // namespace hexcone::catalog
