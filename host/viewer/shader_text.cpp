#include "viewer/shader_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <regex>
#include <span>
#include <sstream>
#include <utility>

#include "base/text.hpp"

namespace hexcone::viewer {
namespace {

using Tokens = std::vector<std::string_view>;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

// Words, single marks, and each directive whole. Qualifiers of precision are left out.
Tokens tokens_of(std::string_view text) {
  Tokens tokens;
  while (!(text = trim(text)).empty()) {
    std::size_t length = 1;
    const bool is_comment = text.starts_with("//") || text.starts_with("/*");
    if (text.starts_with("/*")) {
      length = std::min(text.find("*/", 2), text.size() - 2) + 2;
    } else if (is_comment || text[0] == '#') {
      length = std::min(text.find('\n'), text.size());
    } else if (is_word_character(text[0])) {
      length = static_cast<std::size_t>(std::ranges::find_if_not(text, is_word_character) -
                                        text.begin());
    }
    if (!is_comment && !is_one_of(text.substr(0, length), {"highp", "mediump", "lowp"}))
      tokens.push_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return tokens;
}

// The index of the token that closes the first `open` from `start` on, or else of the last.
std::size_t end_of(const Tokens& tokens, std::size_t start, std::string_view open,
                   std::string_view close) {
  int depth = 0;
  for (std::size_t i = start; i < tokens.size(); ++i) {
    depth += tokens[i] == open ? 1 : 0;
    if (tokens[i] == close && --depth <= 0) return i;
  }
  return tokens.size() - 1;
}

// Whether the tokens start so, where "" is any one.
bool starts_with(std::span<const std::string_view> tokens,
                 std::initializer_list<std::string_view> pattern) {
  return tokens.size() >= pattern.size() &&
         std::ranges::equal(pattern, tokens.first(pattern.size()),
                            [](auto wanted, auto it) { return wanted.empty() || wanted == it; });
}

bool defines_a_step(std::span<const std::string_view> tokens) {
  if (!starts_with(tokens, {"vec3", "", "("})) return false;
  tokens = tokens.subspan(3);
  while (!tokens.empty() && is_one_of(tokens[0], {"const", "in"})) tokens = tokens.subspan(1);
  return starts_with(tokens, {"vec3", "", ")", "{"});
}

bool is_left_out(std::string_view directive) {
  return directive.starts_with("version") || directive.starts_with("extension") ||
         directive.starts_with("include");
}

// Of a copy of the source that the tokens are from.
void blank_out(std::string& copy, std::string_view source, std::string_view first,
               std::string_view last) {
  std::replace_if(
      copy.begin() + (first.data() - source.data()),
      copy.begin() + (last.data() + last.size() - source.data()), [](char c) { return c != '\n'; },
      ' ');
}

// Such as those that only main() read. Returns whether any other is left.
bool drop_unread_uniforms(std::string& text) {
  const std::string source = text;
  const Tokens tokens = tokens_of(source);
  bool has_others = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i] != "uniform") continue;
    const bool is_unread = starts_with(std::span(tokens).subspan(i), {"uniform", "", "", ";"}) &&
                           source.find(tokens[i + 2]) == source.rfind(tokens[i + 2]);
    if (is_unread) blank_out(text, source, tokens[i], tokens[i + 3]);
    has_others |= !is_unread;
  }
  return has_others;
}

}  // namespace

ShaderText::ShaderText(const std::string& source) : text(source) {
  const Tokens tokens = tokens_of(source);
  const auto blank = [&](std::size_t first, std::size_t last) {
    blank_out(text, source, tokens[first], tokens[last]);
  };
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::span rest = std::span(tokens).subspan(i);
    const std::size_t first = i;
    if (tokens[i][0] == '#') {
      const std::string_view directive = trim(tokens[i].substr(1));
      has_includes |= directive.starts_with("include");
      if (is_left_out(directive)) blank(i, i);
    } else if (starts_with(rest, {"void", "main", "("}) ||
               starts_with(rest, {"void", "mainImage", "("})) {
      blank(first, i = end_of(tokens, i, "{", "}"));
    } else if (tokens[i] == "layout") {
      blank(first, i = end_of(tokens, i, "(", ")"));
    } else if (is_one_of(tokens[i], {"in", "out", "varying", "flat", "smooth", "noperspective"})) {
      blank(i, i);
    } else if (tokens[i] == "(" || tokens[i] == "{") {
      i = end_of(tokens, i, tokens[i], tokens[i] == "(" ? ")" : "}");
    } else if (defines_a_step(rest)) {
      functions.emplace_back(tokens[i + 1]);
      passed_over.clear();
    } else if (starts_with(rest, {"vec3", "", "("})) {
      passed_over = tokens[i + 1];
    }
  }
  reads_uniforms = drop_unread_uniforms(text);
}

std::string ShaderText::explained(const std::string& log, const std::string& file_name) const {
  // Mesa writes "0:12(5): ", NVIDIA "0(12) : ", and the others "ERROR: 0:12: ".
  static const std::regex place(R"(^(?:[A-Z]+: )?\d+[:(](\d{1,9})(?:\(\d+)?\)? ?: ?)");
  constexpr int kMostShown = 6;
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);

  std::string said;
  int shown = 0;
  std::size_t last_number = 0;
  for (const std::string& message : split(log, "\n")) {
    std::smatch found;
    if (!std::regex_search(message, found, place) || shown == kMostShown) continue;
    const std::size_t number = std::stoul(found[1]);
    // Later messages of one line mostly follow from its first.
    if (found.suffix().str().starts_with("warning") || std::exchange(last_number, number) == number)
      continue;
    said +=
        fmt::format("{}:{}: {}\n", file_name, std::min(number, lines.size()), found.suffix().str());
    if (number - 1 < lines.size())
      said += fmt::format("    {}\n", excerpt(trim(lines[number - 1])));
    ++shown;
  }
  if (said.empty()) said = fmt::format("{}: {}\n", file_name, log);
  if (has_includes) said += "No #include is followed. The library is already in scope.";
  return std::string(trim(said));
}

}  // namespace hexcone::viewer
