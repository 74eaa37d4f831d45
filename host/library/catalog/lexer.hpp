#pragma once

#include <string>
#include <vector>

#include "base/files.hpp"

namespace hexcone::catalog {

struct Token {
  enum class Kind { Word, Number, Symbol, End };
  Kind kind = Kind::End;
  std::string before;  // the layout and comments since the last token
  std::string text;
  int line = 0;
};

// The last token is always End.
std::vector<Token> tokenise(const TextFile& file);

}  // namespace hexcone::catalog
