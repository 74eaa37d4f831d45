#include "catalog/writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalog/expression_writer.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::catalog {
namespace {

constexpr std::string_view kNotice =
    "// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT\n";

constexpr std::string_view kLibraryIntroduction = R"(//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: its worst error on the domain in highp and in mediump,
// and its cost in RDNA2 instruction slots. Names without one are helpers, and may change.
)";

std::string write(const Variable& variable, Language language) {
  const std::string_view type = type_name(variable.type, language);
  return language == Language::Wgsl ? fmt::format("{}: {}", variable.name, type)
                                    : fmt::format("{} {}", type, variable.name);
}

std::string write(const Statement& statement, const std::string& opening, Language language) {
  // return(x) has no space of its own, and another language's spelling of x may need one.
  const std::string gap = statement.before_value.empty() ? " " : statement.before_value;
  return statement.before + opening + gap + write_expression(statement.value, language) + ";";
}

std::string write_constant(const Statement& statement, Language language) {
  std::string_view storage = "const";
  // Without `static`, HLSL makes a constant a uniform, which reads as 0.
  if (language == Language::Hlsl) storage = "static const";
  if (language == Language::Metal) storage = "constant";
  return write(statement, fmt::format("{} {} =", storage, write(statement.variable, language)),
               language);
}

std::string write_function(const Definition& function, Language language) {
  const bool is_wgsl = language == Language::Wgsl;
  std::string body;
  for (const Statement& statement : function.body) {
    const Variable& local = statement.variable;
    const std::string declared = is_wgsl ? "let " + local.name : write(local, language);
    body += write(statement, local.name.empty() ? "return" : declared + " =", language);
  }
  std::vector<std::string> parameters;
  for (const Variable& parameter : function.parameters)
    parameters.push_back(write(parameter, language));
  const std::string head = fmt::format("{}({})", function.name, fmt::join(parameters, ", "));
  const std::string_view type = type_name(function.type, language);
  const std::string block = fmt::format("{{{}{}}}", body, function.before_brace);
  if (is_wgsl) return fmt::format("fn {} -> {} {}", head, type, block);
  return fmt::format("{}{} {} {}", language == Language::Metal ? "inline " : "", type, head, block);
}

std::string write(const Entry& entry, Language language, bool is_guarded) {
  const Definition& definition = entry.definition;
  const std::string text = (definition.comment.empty() ? "" : definition.comment + "\n") +
                           (definition.is_constant ? write_constant(definition.body[0], language)
                                                   : write_function(definition, language));
  if (!is_guarded) return fmt::format("\n{}\n", text);
  return fmt::format("\n#ifndef HX_HAS_{0}\n#define HX_HAS_{0}\n{1}\n#endif\n",
                     upper_case(entry.short_name()), text);
}

std::string_view opening_of(Language language) {
  return language == Language::Metal ? "\n#include <metal_stdlib>\nusing namespace metal;\n" : "";
}

}  // namespace

std::string write_snippet(const Catalog& catalog, const Entries& wanted, Language language) {
  // WGSL and Godot 3 have no preprocessor.
  const bool is_guarded = language != Language::Wgsl && language != Language::Godot;
  std::string text = fmt::format("{}{}", kNotice, opening_of(language));
  for (const Entry* entry : catalog.with_dependencies(wanted))
    text += write(*entry, language, is_guarded);
  return text;
}

std::string write_library(const Catalog& catalog, Language language) {
  std::string text = fmt::format("{}{}{}", kNotice, kLibraryIntroduction, opening_of(language));
  for (const Entry& entry : catalog.entries()) {
    if (!entry.heading.empty()) text += fmt::format("\n// {:-<97}\n{}\n", "", entry.heading);
    text += write(entry, language, language != Language::Wgsl);
  }
  return text;
}

std::string with_prefix(std::string_view text, std::string_view prefix) {
  const std::string start = std::string(prefix) + (prefix.ends_with('_') ? "" : "_");
  const std::string capitals = upper_case(start);
  // GLSL keeps gl_ and double underscores for itself.
  if (!std::ranges::all_of(start, is_word_character) || capitals[0] < 'A' || capitals[0] > 'Z' ||
      start.find("__") != std::string::npos || capitals.starts_with("GL_")) {
    throw InputError(
        "'{}' cannot start a name. Use a letter, then letters, digits and single underscores; gl_ "
        "is taken.",
        prefix);
  }
  std::string renamed;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view next = text.substr(i, 3);
    if ((next == "hx_" || next == "HX_") && (i == 0 || !is_word_character(text[i - 1]))) {
      renamed += next == "hx_" ? start : capitals;
      i += 2;
    } else {
      renamed += text[i];
    }
  }
  return renamed;
}

}  // namespace hexcone::catalog
