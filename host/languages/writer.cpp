#include "languages/writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "languages/expression_writer.hpp"
#include "languages/spelling.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::languages {
namespace {

using namespace catalog;

constexpr std::string_view kNotice =
    "// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT\n";

constexpr std::string_view kLibraryIntroduction = R"(//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: what it takes and gives, its worst error on the domain in
// highp and in mediump, and its cost in RDNA2 instruction slots. Names without one are helpers, and
// may change.
)";

std::string write(const Variable& variable, Language language) {
  const std::string_view type = type_name(variable.type, language);
  return spelling_of(language).types_follow_names ? fmt::format("{}: {}", variable.name, type)
                                                  : fmt::format("{} {}", type, variable.name);
}

std::string write(const Statement& statement, const std::string& opening, Language language) {
  // return(x) has no space of its own, and another language's spelling of x may need one.
  const std::string gap = statement.before_value.empty() ? " " : statement.before_value;
  return statement.before + opening + gap + write_expression(statement.value, language) + ";";
}

std::string write_constant(const Statement& statement, Language language) {
  const std::string_view storage = spelling_of(language).constant_keyword;
  return write(statement, fmt::format("{} {} =", storage, write(statement.variable, language)),
               language);
}

std::string write_function(const Definition& function, Language language) {
  const Spelling& spelling = spelling_of(language);
  std::string body;
  for (const Statement& statement : function.body) {
    const Variable& local = statement.variable;
    const std::string declared =
        spelling.types_follow_names ? "let " + local.name : write(local, language);
    body += write(statement, local.name.empty() ? "return" : declared + " =", language);
  }
  std::vector<std::string> parameters;
  for (const Variable& parameter : function.parameters)
    parameters.push_back(write(parameter, language));
  const std::string head = fmt::format("{}({})", function.name, fmt::join(parameters, ", "));
  const std::string_view type = type_name(function.type, language);
  const std::string block = fmt::format("{{{}{}}}", body, function.before_brace);
  if (spelling.types_follow_names)
    return fmt::format("{}{} -> {} {}", spelling.function_keyword, head, type, block);
  return fmt::format("{}{} {} {}", spelling.function_keyword, type, head, block);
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

}  // namespace

std::string snippet_opening(Language language) {
  return fmt::format("{}{}", kNotice, spelling_of(language).opening);
}

std::string snippet_piece(const Entry& entry, Language language) {
  return write(entry, language, spelling_of(language).guards == Guards::Always);
}

std::string write_snippet(const Catalog& catalog, const Entries& wanted, Language language) {
  std::string text = snippet_opening(language);
  for (const Entry* entry : catalog.with_dependencies(wanted))
    text += snippet_piece(*entry, language);
  return text;
}

std::string write_library(const Catalog& catalog, Language language) {
  std::string text =
      fmt::format("{}{}{}", kNotice, kLibraryIntroduction, spelling_of(language).opening);
  for (const Entry& entry : catalog.entries()) {
    if (!entry.heading.empty()) text += fmt::format("\n// {:-<97}\n{}\n", "", entry.heading);
    text += write(entry, language, spelling_of(language).guards != Guards::Never);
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

}  // namespace hexcone::languages
