#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The words and signs of any shading language.
namespace hexcone::foreign {

struct Token {
  std::string text;
  std::size_t file = 0;
  int line = 0;
  std::string qualifier{};  // such as "a::b::", which stood before it
};

inline constexpr std::size_t kMostTokens = 2000000;

using Tokens = std::vector<Token>;
using Span = std::span<const Token>;

bool is_name(std::string_view text);

// The words are separated by spaces.
bool is_one_of(std::string_view text, std::string_view words);

bool has_any(Span tokens, std::string_view words);

// Empty outside the tokens, so that a caller can look ahead and behind.
std::string_view text_at(Span tokens, std::size_t at);

// 1 for a bracket that opens, and -1 for one that closes.
int nesting(const Token& token);

// The index of the token itself, or of the bracket that closes it; the size if none does.
std::size_t end_of(Span tokens, std::size_t at);

// The same for the '<' of a template or an annotation.
std::size_t end_of_angles(Span tokens, std::size_t at);

// What stands between the commas of the bracket that opens there.
std::vector<Span> arguments_at(Span tokens, std::size_t at);

// Those of one line, each at the place of `here`.
void add_tokens(Tokens& tokens, std::string_view line, const Token& here);

// Empty ones too.
std::vector<std::string_view> lines_of(std::string_view text);

// Without comments, continued lines and the text of strings, and with every line's number kept.
std::string strip_comments(std::string_view text);

}  // namespace hexcone::foreign
