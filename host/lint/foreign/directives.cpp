#include "lint/foreign/directives.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "lint/foreign/tokens.hpp"

namespace hexcone::foreign {
namespace {

// Empty if it is none of C's.
std::string in_standard_form(std::string_view line, Span words, bool keeps_error_lines) {
  const std::string_view name = text_at(words, 1);
  const bool names_file = text_at(words, 2).starts_with('"') || text_at(words, 2) == "<";
  if ((name.starts_with("include") || name == "import") && names_file) {
    std::string path(line.substr(line.find_first_of("\"<")));
    std::ranges::replace(path, '\\', '/');
    return "#include " + path.substr(0, path.find_first_of("\">", 1) + 1);
  }
  // As Bevy writes it.
  if (name == "else" && is_one_of(text_at(words, 2), "ifdef ifndef")) {
    return (words[2].text == "ifdef" ? "#elif defined " : "#elif !defined ") +
           std::string(text_at(words, 3));
  }
  const bool is_kept = is_one_of(name, "if ifdef ifndef elif else endif define undef") ||
                       (name == "error" && keeps_error_lines);
  return std::string(is_kept ? line : "");
}

// Each would stop the preprocessor, or be lost in it.
std::string without_stray_signs(std::string_view line) {
  std::string kept;
  for (const char c : line) {
    kept += c == '#' || c == '\'' || c == '@' ? ' ' : c;
    if (c == '@') kept.append(kAtSign).append(" ");
  }
  return kept;
}

}  // namespace

Prepared for_preprocessor(std::string_view text, bool keeps_error_lines) {
  Prepared prepared;
  const std::string code = strip_comments(text);
  bool in_import = false;
  int braces = 0;
  for (const std::string_view line : lines_of(code)) {
    // bgfx starts its own with '$'.
    if (trim(line).starts_with('#') || trim(line).starts_with('$')) {
      Tokens words;
      add_tokens(words, line, {});
      prepared.text += in_standard_form(line, words, keeps_error_lines);
      prepared.is_included_once |= text_at(words, 1) == "pragma" && text_at(words, 2) == "once";
      in_import = text_at(words, 1) == "import";
      braces = 0;
    } else if (!in_import) {
      prepared.text += without_stray_signs(line);
    }
    // Bevy's #import goes on until its braces close.
    braces += static_cast<int>(std::ranges::count(line, '{') - std::ranges::count(line, '}'));
    in_import = in_import && braces > 0;
    prepared.text += '\n';
  }
  return prepared;
}

}  // namespace hexcone::foreign
