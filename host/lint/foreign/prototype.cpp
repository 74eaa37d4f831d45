#include "lint/foreign/prototype.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "lint/foreign/namespaces.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

void set_type(Parameter& value, const std::string& type, const Declarations& declarations) {
  value.type = type;
  value.width = float_count(type);
  const Declaration* structure = declarations.structure_named(type);
  if (!structure) return;
  const Tokens& tokens = structure->tokens;
  std::vector<Field> fields;
  int width = 0;
  int sum = 0;
  for (std::size_t at = 3; at < tokens.size() && tokens[at].text != "}"; ++at) {
    const std::string& word = tokens[at].text;
    if (is_one_of(word, ", ; highp mediump lowp")) continue;
    if (float_count(word) != 0) {
      width = float_count(word);
    } else if (is_name(word) && is_one_of(text_at(tokens, at + 1), ", ;")) {
      fields.push_back({word, width});
      sum += width;
    } else {
      return;
    }
  }
  if (sum == 3 || sum == 4) std::tie(value.width, value.fields) = std::tie(sum, fields);
}

void read_word(const std::string& word, Parameter& parameter, const Declarations& declarations) {
  if (word.starts_with('=')) parameter.has_default = true;
  if (parameter.has_default) return;
  if (parameter.type.empty()) {
    if (word == "out" || word == "inout") parameter.is_written = true;
    if (word == "out") parameter.is_read = false;
    if (built_in_type(word) || declarations.structure_named(word) != nullptr)
      set_type(parameter, word, declarations);
  } else if (word == "[") {
    parameter.width = 0;
    parameter.type += "[]";
  } else if (parameter.name.empty() && is_name(word)) {
    parameter.name = word;
  }
}

// A whole number without its suffix, or a constant's name. Otherwise nothing.
std::string flag_value(std::string_view word, const Declarations& declarations) {
  if (!word.empty() && is_digit(word[0])) word = word.substr(0, word.find_first_of("uU"));
  const std::string value(word);
  return std::ranges::all_of(word, is_digit) || declarations.declares(value) ? value : "";
}

// None if it is no flag.
std::vector<std::string> values_of(const Parameter& parameter, Span body,
                                   const Declarations& declarations) {
  const std::optional<BuiltInType> type = built_in_type(parameter.type);
  if (!type || type->size != 1 || type->scalar == "float" || parameter.is_written) return {};
  if (type->scalar == "bool") return {"false", "true"};
  std::vector<std::string> values;
  const auto add = [&](std::string_view it) {
    const std::string value = flag_value(it, declarations);
    if (!value.empty() && std::ranges::count(values, value) == 0) values.push_back(value);
  };
  constexpr std::size_t kMostValues = 32;
  bool is_switched = false;
  for (std::size_t at = 0; at < body.size() && values.size() < kMostValues; ++at) {
    if (is_switched && body[at].text == "case") add(text_at(body, at + 1));
    if (body[at].text != parameter.name) continue;
    is_switched = is_switched || text_at(body, at - 2) == "switch";
    if (is_one_of(text_at(body, at + 1), "== != > >= < <=")) add(text_at(body, at + 2));
    if (text_at(body, at - 2) == "if" && text_at(body, at + 1) == ")") add("1");
  }
  // What it does otherwise.
  if (!values.empty()) add(std::ranges::count(values, "0") == 0 ? "0" : "1");
  return values;
}

}  // namespace

std::vector<std::string> Prototype::settings() const {
  std::vector<std::string> all;
  for (const Parameter& it : parameters) {
    if (!it.fixed.empty() && it.is_used) all.push_back(as_written(it.name + " = " + it.fixed));
  }
  return all;
}

Prototype prototype_of(const Declarations& declarations, std::size_t index, const Source& source) {
  const Declaration& function = declarations.all()[index];
  const Tokens& tokens = function.tokens;
  const Token& name = tokens[function.parameters - 1];
  const std::string& result = tokens[function.parameters - 2].text;
  Prototype prototype{.name = as_written(name.text),
                      .scope = function.scope,
                      .symbol = name.text,
                      .text = result + " " + function.scope + name.text + "(",
                      .place = source.place(name),
                      .result = {},
                      .parameters = {},
                      .declaration = index};
  set_type(prototype.result, result, declarations);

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
    read_word(word, prototype.parameters.back(), declarations);
  }
  prototype.text = as_written(prototype.text);
  std::set<std::string_view> words;
  for (std::size_t at = end_of(tokens, function.parameters); at < tokens.size(); ++at)
    words.insert(tokens[at].text);
  for (Parameter& it : prototype.parameters) it.is_used = words.contains(it.name);
  return prototype;
}

std::vector<Prototype> with_each_flag(const Prototype& function, const Declarations& declarations) {
  constexpr std::size_t kMostForms = 40;
  std::vector<Prototype> forms{function};
  for (std::size_t i = 0; i < function.parameters.size(); ++i) {
    const std::vector<std::string> values = values_of(
        function.parameters[i], declarations.all()[function.declaration].tokens, declarations);
    if (values.empty() && function.parameters[i].has_default) break;
    if (values.empty() || forms.size() * values.size() > kMostForms) continue;
    std::vector<Prototype> more;
    for (const Prototype& form : forms) {
      for (const std::string& value : values) more.emplace_back(form).parameters[i].fixed = value;
    }
    forms = std::move(more);
  }
  return forms;
}

std::optional<Prototype> with_unused_fixed(Prototype function) {
  int fixed = 0;
  for (Parameter& it : function.parameters) {
    if (it.is_used || it.is_written || it.has_default || !it.fields.empty() || it.width == 0)
      continue;
    it.fixed = "0";
    ++fixed;
  }
  if (fixed == 0 || fixed == std::ssize(function.parameters)) return std::nullopt;
  return function;
}

std::optional<Prototype> with_spare_fixed(Prototype function) {
  const auto is_free = [](const Parameter& it) {
    return it.is_read && it.fixed.empty() && !it.has_default;
  };
  const auto last = std::find_if(function.parameters.rbegin(), function.parameters.rend(), is_free);
  if (std::ranges::count_if(function.parameters, is_free) < 2 || last->width != 1 ||
      last->is_written)
    return std::nullopt;
  last->fixed = "1";
  function.has_spare = true;
  return function;
}

}  // namespace hexcone::foreign
