#pragma once

#include <string>
#include <vector>

#include "library/catalog/catalog.hpp"

namespace hexcone::tests {

struct Mutant {
  std::string kind;
  std::string change;
  std::string text;
};

// The function's snippet with one fault each: of each kind up to `count`, where the fault shows. It
// shows if a result that should be a number is none, or is over 8 codes off on the screen.
std::vector<Mutant> visible_mutants_of(const catalog::Entry& function, std::size_t count);

// With every function called f0, f1 and so on.
std::string without_names(const std::string& text);

}  // namespace hexcone::tests
