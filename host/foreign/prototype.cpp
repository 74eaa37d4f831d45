#include "foreign/prototype.hpp"

#include "support/text.hpp"

namespace hexcone::foreign {
namespace {

int width_of(const std::string& word) {
  const std::string type = plain_type(word);
  for (int width = 1; width <= 4; ++width) {
    const std::string size = width == 1 ? "" : std::to_string(width);
    if (type == "float" + size || (width > 1 && type == "vec" + size)) return width;
  }
  return 0;
}

void read_word(const std::string& word, Parameter& parameter) {
  if (word.starts_with('=')) parameter.has_default = true;
  if (word == "out" || word == "inout") parameter.is_written = true;
  if (word == "out") parameter.is_read = false;
  if (word == "[") parameter.width = 0;
  if (parameter.width == 0 && !parameter.has_default) parameter.width = width_of(word);
}

}  // namespace

Prototype prototype_of(const Declaration& function, const Source& source) {
  const Tokens& tokens = function.tokens;
  const Token& name = tokens[function.parameters - 1];
  const std::string& result = tokens[function.parameters - 2].text;
  Prototype prototype{
      name.text, result + " " + name.text + "(", source.place(name), width_of(result), {}};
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
