#include "viewer/user_shader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <regex>
#include <utility>

#include "base/text.hpp"
#include "verify/bench/cost.hpp"

namespace hexcone::viewer {
namespace {

using foreign::end_of;
using foreign::is_one_of;
using foreign::Span;
using foreign::text_at;
using foreign::Token;
using foreign::Tokens;

// A directive is one token.
Tokens tokens_of(std::string_view source) {
  Tokens tokens;
  Token here;
  // The real one would differ between the window, the probe and a saved picture.
  const std::string code = std::regex_replace(foreign::strip_comments(source),
                                              std::regex("gl_FragCoord"), "hx_FragCoord");
  for (const std::string_view line : foreign::lines_of(code)) {
    ++here.line;
    here.text = trim(line);
    here.text.starts_with('#') ? tokens.push_back(here) : add_tokens(tokens, line, here);
  }
  return tokens;
}

std::string text_of(Span tokens) {
  std::string text;
  int line = 1;
  for (const Token& token : tokens) {
    for (; line < token.line; ++line) text += '\n';
    text += token.text + " ";
  }
  return text;
}

// The index of the first such word outside brackets, or else the size.
std::size_t find_outside(Span tokens, std::size_t at, std::string_view words) {
  while (at < tokens.size() && !is_one_of(tokens[at].text, words)) at = end_of(tokens, at) + 1;
  return std::min(at, tokens.size());
}

// Of the last token of what the viewer leaves out, if that starts here.
std::optional<std::size_t> end_of_unwanted(Span tokens, std::size_t at) {
  const std::string& word = tokens[at].text;
  if (word.starts_with('#')) {
    const std::vector<std::string> words = split(word, "# \t\"<");
    if (!words.empty() && is_one_of(words[0], "version extension include")) return at;
  }
  if (is_one_of(word, "in out varying flat smooth noperspective")) return at;
  if (word == "layout") return end_of(tokens, at + 1);
  if (word == "void" && is_one_of(text_at(tokens, at + 1), "main mainImage"))
    return end_of(tokens, find_outside(tokens, at, "{ ;"));
  return {};
}

bool takes_one_colour(Span tokens, std::size_t open) {
  std::size_t type = open + 1;
  while (is_one_of(text_at(tokens, type), "const in highp mediump lowp")) ++type;
  return text_at(tokens, type) == "vec3" && text_at(tokens, type + 2) == ")";
}

// On one line. "float a = 1.0, b" gives "float a , b".
std::string without_initializers(Span declaration) {
  std::string text;
  for (std::size_t at = 0; at < declaration.size(); ++at) {
    if (declaration[at].text == "=") at = find_outside(declaration, at, ",");
    text += fmt::format("{} ", text_at(declaration, at));
  }
  return text;
}

}  // namespace

UserShader::UserShader(std::string source) : source_(std::move(source)) {
  const Tokens all = tokens_of(source_);
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (const auto end = end_of_unwanted(all, at)) {
      has_includes_ |= all[at].text.find("include") != std::string::npos;
      at = *end;
      continue;
    }
    if (all[at].text == "vec3" && text_at(all, at + 2) == "(" &&
        text_at(all, end_of(all, at + 2) + 1) == "{") {
      passed_over = all[at + 1].text;
      if (takes_one_colour(all, at + 2)) functions.push_back(std::exchange(passed_over, ""));
    }
    const std::size_t end = std::min(end_of(all, at), all.size() - 1);
    std::ranges::copy(Span(all).subspan(at, end + 1 - at), std::back_inserter(tokens_));
    at = end;
  }
}

std::string UserShader::text() const { return text_of(tokens_); }

bool UserShader::uses_its_place() const {
  static const std::regex words(R"(\b(hx_FragCoord|dFdx|dFdy|fwidth|discard)\b)");
  return std::regex_search(text(), words);
}

std::string UserShader::text_to_count() const {
  int uniforms = 0;
  Tokens tokens{{bench::uniform_to_count("vec4 hx_FragCoord", uniforms++) + "\n"}};
  for (std::size_t at = 0; at < tokens_.size(); ++at) {
    tokens.push_back(tokens_[at]);
    if (tokens_[at].text != "uniform") continue;
    const std::size_t end = find_outside(tokens_, at, ";");
    tokens.back().text = bench::uniform_to_count(
        without_initializers(Span(tokens_).subspan(at + 1, end - at - 1)), uniforms++);
    at = end;
  }
  return text_of(tokens);
}

std::string UserShader::explained(const std::string& log, const std::string& file_name) const {
  // Mesa writes "0:12(5): ", NVIDIA "0(12) : ", and the others "ERROR: 0:12: ".
  static const std::regex place(R"(^(?:[A-Z]+: )?\d+[:(](\d{1,9})(?:\(\d+)?\)? ?: ?)");
  constexpr int kMostShown = 6;
  const std::vector<std::string_view> lines = foreign::lines_of(source_);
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
  if (has_includes_) said += "No #include is followed. The library is already in scope.";
  return std::string(trim(said));
}

}  // namespace hexcone::viewer
