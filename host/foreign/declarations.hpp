#pragma once

#include <set>

#include "foreign/source.hpp"

// An engine's file is full of what only that engine compiles. So it is cut into its top-level
// declarations, and only those that the wanted function needs go to the compiler.
namespace hexcone::foreign {

struct Declaration {
  enum class Kind { Function, Prototype, Other };
  Kind kind = Kind::Other;
  Tokens tokens;
  std::set<std::string> names{};  // that it declares
  std::size_t parameters = 0;     // of a function: the index of its '('
};

std::vector<Declaration> split_declarations(const Source& source);

// The named functions and all that they use, with #line directives. A uniform becomes a variable
// that holds its default, or else 0, which is added to the notes.
std::string needed_source(const std::vector<Declaration>& declarations,
                          const std::set<std::string>& functions, Source& source,
                          bool keeps_precision);

// The built-in type behind an engine's name for it, such as float3 for half3. Other words are kept.
std::string plain_type(const std::string& word);

}  // namespace hexcone::foreign
