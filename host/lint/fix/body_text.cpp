#include "lint/fix/body_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <regex>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/languages/own_function.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::lint {
namespace {

using languages::Language;

constexpr std::size_t kNone = std::string_view::npos;

// The first of these signs from there on that is in no comment.
std::size_t next_of(std::string_view signs, std::string_view bytes, std::size_t at) {
  while (at < bytes.size() && signs.find(bytes[at]) == kNone) {
    const std::string_view rest = bytes.substr(at);
    const std::size_t length = rest.starts_with("//") ? rest.find('\n')
                               : rest.starts_with("/*")
                                   ? std::min(rest.find("*/", 2), rest.size()) + 2
                                   : 1;
    at += std::min(length, rest.size());
  }
  if (at >= bytes.size()) throw InputError("its body was not found in the file's own text");
  return at;
}

std::string_view line_at(std::string_view bytes, int number) {
  const std::vector<std::string_view> lines = foreign::lines_of(bytes);
  if (number > std::ssize(lines) || bytes.find('\0') != kNone)
    throw InputError("git cannot patch a file with this encoding or these line ends");
  return lines[static_cast<std::size_t>(number - 1)];
}

// The index of its '('.
std::size_t parameters_in(std::string_view line, const std::string& name) {
  for (std::size_t at = line.find(name); at != kNone; at = line.find(name, at + 1)) {
    const std::size_t next = line.find_first_not_of(" \t", at + name.size());
    if ((at == 0 || !is_word_character(line[at - 1])) && next != kNone && line[next] == '(')
      return next;
  }
  throw InputError("a macro makes it");
}

std::string_view indentation_of(std::string_view line) {
  return line.substr(0, std::min(line.find_first_not_of(" \t"), line.size()));
}

// Metal and WGSL never convert between 16 and 32 bits unasked.
std::string converted(const std::string& value, const foreign::Parameter& it, Language language,
                      languages::Floats floats) {
  if ((language != Language::Metal && language != Language::Wgsl) ||
      !foreign::built_in_type(it.type).value().is_short)
    return value;
  return fmt::format("{}({})", type_name(static_cast<catalog::Type>(it.width), language, floats),
                     value);
}

std::string statements_for(const foreign::Shader& shader, const foreign::Prototype& function,
                           const std::string& source) {
  const Language language = shader.source().written_in;
  std::set<std::string> taken;
  for (const foreign::Parameter& it : function.parameters) taken.insert(it.name);
  std::string text = languages::write_inlined_body("hx_drop_in", source, taken, language);
  const foreign::Parameter* result = &function.result;
  for (std::size_t i = 0; i < function.parameters.size(); ++i) {
    const foreign::Parameter& it = function.parameters[i];
    text = std::regex_replace(text, std::regex(fmt::format("theirs{}\\w*", i)),
                              converted(it.name, it, language, languages::Floats::Full));
    if (it.is_written) result = &it;
  }
  const std::size_t last = text.rfind("return ");
  const std::string value = text.substr(last + 7, text.size() - last - 8);
  return fmt::format("{}{} {};", text.substr(0, last),
                     result == &function.result ? "return" : result->name + " =",
                     converted(value, *result, language, languages::Floats::Half));
}

// A variable called min hides the function.
void require_built_ins(const std::string& statements, const foreign::Shader& shader,
                       const foreign::Prototype& function) {
  static const std::regex call(R"((\w+)\()");
  for (std::sregex_iterator it(statements.begin(), statements.end(), call), end; it != end; ++it) {
    const std::string name = (*it)[1];
    const auto is_variable = [&](std::size_t index) {
      return shader.declarations().all()[index].kind == foreign::Declaration::Kind::Other;
    };
    if (std::ranges::any_of(shader.declarations().named(name), is_variable) ||
        std::ranges::count(function.parameters, name, &foreign::Parameter::name) != 0)
      throw InputError("ours calls {}(), which is a variable there", name);
  }
}

}  // namespace

DropIn with_body(std::string_view bytes, const foreign::Shader& shader,
                 const foreign::Prototype& function, const std::string& source,
                 const std::string& comment, bool is_in_a_string) {
  const foreign::Declaration& declaration = shader.declarations().all()[function.declaration];
  const std::string_view line = line_at(bytes, declaration.tokens[declaration.parameters - 1].line);
  const auto start = static_cast<std::size_t>(line.data() - bytes.data());
  const std::size_t open = next_of("{;", bytes, start + parameters_in(line, function.name));
  if (bytes[open] == ';') throw InputError("a macro makes it");
  std::size_t close = open;
  for (int depth = 1; depth != 0; depth += bytes[close] == '{' ? 1 : -1)
    close = next_of("{}", bytes, close + 1);
  const std::string code = foreign::strip_comments(bytes.substr(start, close - start));
  if (code.find('#') != kNone) throw InputError("it has lines for the preprocessor");
  if (is_in_a_string && code.find_first_of("\"'`\\$") != kNone)
    throw InputError("it is in a string that the program puts together");

  const std::string_view outer = indentation_of(line);
  std::string_view inner =
      indentation_of(bytes.substr(std::min(bytes.find('\n', open), close) + 1));
  const std::string usual = std::string(outer) + (outer.starts_with('\t') ? "\t" : "  ");
  if (bytes.find('\n', open) > close || inner.size() <= outer.size()) inner = usual;
  const std::string_view line_end = line.ends_with('\r') ? "\r\n" : "\n";
  const std::string statements = statements_for(shader, function, source);
  require_built_ins(statements, shader, function);
  // Not "//", since a program may join the lines of its string.
  DropIn drop_in{.offset = open + 1, .length = close - open - 1};
  for (const std::string& it : split(fmt::format("  /* {} */{}", comment, statements), "\n"))
    drop_in.text += fmt::format("{}{}{}", line_end, inner, std::string_view(it).substr(2));
  drop_in.text += fmt::format("{}{}", line_end, outer);
  return drop_in;
}

}  // namespace hexcone::lint
