#include "library/languages/writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/languages/definition_writer.hpp"
#include "library/languages/folding.hpp"
#include "library/languages/rewriting.hpp"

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

constexpr std::string_view kTopicIntroduction =
    R"(// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
)";

constexpr const char* kNeeds32Bits = " It needs 32-bit floats.";

// `mark` keeps a guard from hiding a definition of another precision.
std::string piece(const Definition& definition, const Spelling& spelling, bool is_guarded,
                  std::string_view mark = "") {
  const std::string text = write_definition(definition, spelling);
  if (!is_guarded) return fmt::format("\n{}\n", text);
  return fmt::format("\n#ifndef HX_HAS_{0}{2}\n#define HX_HAS_{0}{2}\n{1}\n#endif\n",
                     upper_case(definition.name.substr(3)), text, mark);
}

// With one line in place of its contract.
Definition for_pasting(const Entry& entry) {
  Definition definition = entry.definition;
  if (const std::optional<Contract>& contract = entry.contract) {
    definition.comment =
        fmt::format("// {}. Domain: {}.{}", contract->first_sentence(), contract->domain_text,
                    contract->bounds.mediump ? "" : kNeeds32Bits);
  }
  return definition;
}

std::string in_16_bits(const Catalog& catalog, const Entries& wanted, const Spelling& spelling) {
  // Where a qualifier gives the precision, a constant has none of its own.
  const bool folds = spelling.numbers.qualifier.empty();
  std::string text;
  for (const Entry* entry : catalog.with_dependencies(wanted)) {
    Definition definition = for_pasting(*entry);
    if (folds && definition.is_constant) continue;
    if (folds) fold_constants(definition, catalog);
    text += piece(definition, spelling, spelling.guards == Guards::Always,
                  "_AS_" + upper_case(folds ? spelling.type(Type::Float) : "mediump"));
  }
  return text;
}

// Beside functions in 16 bits, whose helpers have the usual names.
std::string in_32_bits(const Catalog& catalog, const Entries& wanted, Spelling spelling) {
  if (!spelling.shorter.at(Floats::Half).qualifier.empty()) spelling.numbers.qualifier = "highp ";
  const Entries all = catalog.with_dependencies(wanted);
  Names helpers;
  for (const Entry* entry : all) {
    if (!needs_32_bits(catalog, *entry)) helpers.insert(entry->name());
  }
  std::string text;
  for (const Entry* entry : all) {
    Definition definition = for_pasting(*entry);
    if (!entry->contract && !helpers.contains(entry->name())) definition.comment += kNeeds32Bits;
    add_suffix(definition, helpers, "_in_32");
    text += piece(definition, spelling, spelling.guards == Guards::Always);
  }
  return text;
}

}  // namespace

bool needs_32_bits(const Catalog& catalog, const Entry& function) {
  return std::ranges::any_of(catalog.with_dependencies({&function}), [](const Entry* it) {
    return it->contract && !it->contract->bounds.mediump;
  });
}

std::string snippet_opening(Language language) {
  return fmt::format("{}{}", kNotice, spelling_of(language).numbers.opening);
}

std::string snippet_piece(const Entry& entry, Language language) {
  const Spelling& spelling = spelling_of(language);
  return piece(for_pasting(entry), spelling, spelling.guards == Guards::Always);
}

std::string write_snippet(const Catalog& catalog, const Entries& wanted, Language language,
                          Floats floats) {
  if (floats != Floats::Full) {
    const Spelling spelling = spelling_of(language, floats);
    Entries narrow;
    Entries wide;
    for (const Entry* entry : wanted)
      (needs_32_bits(catalog, *entry) ? wide : narrow).push_back(entry);
    return fmt::format("{}{}{}{}", kNotice, spelling.numbers.opening,
                       in_16_bits(catalog, narrow, spelling),
                       in_32_bits(catalog, wide, spelling_of(language)));
  }
  std::string text = snippet_opening(language);
  for (const Entry* entry : catalog.with_dependencies(wanted))
    text += snippet_piece(*entry, language);
  return text;
}

std::string write_library(const Catalog& catalog, Language language) {
  const Spelling& spelling = spelling_of(language);
  std::string text = fmt::format("{}{}{}", kNotice, kLibraryIntroduction, spelling.numbers.opening);
  for (const Entry& entry : catalog.entries()) {
    if (!entry.heading.empty()) text += fmt::format("\n// {:-<97}\n{}\n", "", entry.heading);
    text += piece(entry.definition, spelling, spelling.guards != Guards::Never);
  }
  return text;
}

std::string write_topic(const Catalog& catalog, const std::string& topic, Language language) {
  const Spelling& spelling = spelling_of(language);
  Entries own;
  std::string contents;
  for (const Entry& entry : catalog.entries()) {
    if (entry.topic() != topic) continue;
    own.push_back(&entry);
    if (entry.contract) contents += fmt::format("//   {}\n", entry.name());
  }
  const bool is_guarded = spelling.guards != Guards::Never;
  std::string text = fmt::format("{}\n//\n{}//\n// This file needs no other. {}\n{}{}",
                                 own.at(0)->heading, contents,
                                 is_guarded ? "Any of these files can be included together."
                                            : "For several topics, take hexcone.wgsl.",
                                 kTopicIntroduction, kNotice);
  for (const Entry* entry : catalog.with_dependencies(own))
    text += piece(entry->topic() == topic ? entry->definition : for_pasting(*entry), spelling,
                  is_guarded);
  return text;
}

std::string topic_path(const std::string& topic, Language language) {
  return fmt::format("{1}/{0}.{1}", topic, file_extension(language));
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
  // Guards and constants have the other case, so that `my` and `My` share none.
  std::string swapped = lower_case(start);
  for (std::size_t i = 0; i < start.size(); ++i) {
    if (swapped[i] == start[i]) swapped[i] = capitals[i];
  }
  std::string renamed;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view next = text.substr(i, 3);
    if ((next == "hx_" || next == "HX_") && (i == 0 || !is_word_character(text[i - 1]))) {
      renamed += next == "hx_" ? start : swapped;
      i += 2;
    } else {
      renamed += text[i];
    }
  }
  return renamed;
}

}  // namespace hexcone::languages
