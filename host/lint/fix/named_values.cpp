#include "lint/fix/named_values.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/foreign/excerpt.hpp"

namespace hexcone::lint {
namespace {

using foreign::Declaration;

// As in `name = `, `name.a[i] *= `, `++name` or `set(name)`, where `set` has an `out` parameter.
bool is_written_at(foreign::Span code, std::size_t at, const foreign::Declarations& declarations) {
  using foreign::is_one_of;
  using foreign::text_at;
  std::size_t next = at + 1;
  while (is_one_of(text_at(code, next), ". ["))
    next = code[next].text == "." ? next + 2 : end_of(code, next) + 1;
  if (is_one_of(text_at(code, next), "= += -= *= /= %= &= |= ^= <<= >>= ++ --") ||
      is_one_of(text_at(code, at - 1), "++ --"))
    return true;
  if (!is_one_of(text_at(code, at - 1), "( ,") || !is_one_of(text_at(code, next), ", )"))
    return false;
  std::size_t open = at;
  for (int depth = 0; open > 1 && depth < 1;) depth += nesting(code[--open]);
  return std::ranges::any_of(declarations.named(code[open - 1].text), [&](std::size_t callee) {
    return has_any(declarations.all()[callee].tokens, "out inout");
  });
}

bool is_assigned(const std::string& name, const foreign::Declarations& declarations) {
  for (const Declaration& it : declarations.all()) {
    for (std::size_t at = 0; it.kind == Declaration::Kind::Function && at < it.tokens.size();
         ++at) {
      if (it.tokens[at].text == name && is_written_at(it.tokens, at, declarations)) return true;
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
