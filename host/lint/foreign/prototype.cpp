#include "lint/foreign/prototype.hpp"

#include "base/text.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

void read_word(const std::string& word, Parameter& parameter) {
  if (word.starts_with('=')) parameter.has_default = true;
  if (word == "out" || word == "inout") parameter.is_written = true;
  if (word == "out") parameter.is_read = false;
  if (parameter.width != 0 && parameter.name.empty() && is_name(word)) parameter.name = word;
  if (word == "[") parameter.width = 0;
  if (parameter.width == 0 && !parameter.has_default) parameter.width = float_count(word);
}

}  // namespace

Prototype prototype_of(const Declarations& declarations, std::size_t index, const Source& source) {
  const Declaration& function = declarations.all()[index];
  const Tokens& tokens = function.tokens;
  const Token& name = tokens[function.parameters - 1];
  const std::string& result = tokens[function.parameters - 2].text;
  Prototype prototype{
      name.text, result + " " + name.text + "(", source.place(name), float_count(result), {},
      index};
  bool is_new = true;
  int depth = 1;
  for (std::size_t at = function.parameters + 1; depth > 0 && at < tokens.size(); ++at) {
    const std::string& word = tokens[at].text;
    const bool is_spaced =
        word != "," && word != ")" && word != "(" && !prototype.text.ends_with('(');
    prototype.text += (is_spaced ? " " : "") + printable(word);
    if (word == "(") ++depth;
    if (word == ")") --depth;
    if (depth != 1 || word == "void") continue;
    if (is_new) prototype.parameters.emplace_back();
    is_new = word == ",";
    read_word(word, prototype.parameters.back());
  }
  return prototype;
}

}  // namespace hexcone::foreign
