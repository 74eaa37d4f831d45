#include "lint/fix/named_values.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/foreign/excerpt.hpp"

namespace hexcone::lint {
namespace {

using foreign::Declaration;

// Anywhere in a function: as in `name = `, `name *= `, `name.x = ` or `name++`.
bool is_assigned(const std::string& name, const foreign::Declarations& declarations) {
  for (const Declaration& it : declarations.all()) {
    for (std::size_t at = 0; it.kind == Declaration::Kind::Function && at < it.tokens.size();
         ++at) {
      if (it.tokens[at].text != name) continue;
      const std::size_t next = at + (foreign::text_at(it.tokens, at + 1) == "." ? 3 : 1);
      if (foreign::is_one_of(foreign::text_at(it.tokens, next), "= += -= *= /= ++ --")) return true;
    }
  }
  return false;
}

}  // namespace

std::set<std::string> named_values_in(std::string_view body, std::string_view file,
                                      const foreign::Shader& shader,
                                      const foreign::Prototype& function) {
  const foreign::Declarations& declarations = shader.declarations();
  std::set<std::string> names;
  for (const std::size_t index : declarations.needed_by({function.declaration})) {
    const Declaration& it = declarations.all()[index];
    if (it.kind != Declaration::Kind::Other || has_any(it.tokens, "struct typedef")) continue;
    for (const std::string& name : it.names) {
      if (is_setting(it, shader.source().language) ||
          (!has_any(it.tokens, "const") && is_assigned(name, declarations)))
        throw InputError("it reads {}, which is set elsewhere", name);
      names.insert(name);
    }
  }

  // A macro is a word of the body that the compiler never sees.
  const foreign::Tokens& seen = declarations.all()[function.declaration].tokens;
  foreign::Tokens written;
  for (const std::string& line : split(foreign::strip_comments(body), "\r\n"))
    add_tokens(written, line, seen[0]);
  for (std::size_t at = 0; at < written.size(); ++at) {
    const std::string& word = written[at].text;
    if (foreign::is_name(word) && foreign::text_at(written, at + 1) != "(" &&
        std::ranges::count(seen, word, &foreign::Token::text) == 0 &&
        (word == upper_case(word) || file.find("define " + word + " ") != std::string_view::npos))
      names.insert(word);
  }
  return names;
}

}  // namespace hexcone::lint
