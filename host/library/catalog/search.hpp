#pragma once

#include <string>

#include "library/catalog/catalog.hpp"

namespace hexcone::catalog {

// A function's name, topic and summary, and the other words that people know it by, in lower case.
std::string text_to_search(const Entry& function);
bool matches(const Entry& function, const std::vector<std::string>& words);
// A sentence with what a word that is found nowhere may have been meant as, if anything is close.
std::string hint_on(const std::string& word, const Catalog& catalog);

}  // namespace hexcone::catalog
