#pragma once

#include <map>
#include <optional>

#include "lint/foreign/tokens.hpp"

namespace hexcone::foreign {

// Macros can double their size at each level, and a preprocessor cannot be stopped. So what they
// would come to is counted first, without expanding them.
class MacroSizes {
 public:
  // Of a file without comments. Refuses one with a macro, or a use of one, that is too long.
  void admit(std::string_view text, const std::string& path);

 private:
  // A count of tokens, and then how often each parameter stands among them.
  using Size = std::vector<double>;

  struct Macro {
    std::vector<std::string> parameters{};
    Tokens body{};
    std::optional<Size> size{};
  };

  const Size& size_of(Macro& macro, int depth);
  Size size_of(Span tokens, const std::vector<std::string>& parameters, int depth);

  std::map<std::string, Macro, std::less<>> macros_;
};

}  // namespace hexcone::foreign
