#include "lint/foreign/tokens.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::foreign {
namespace {

std::size_t token_length(std::string_view text) {
  if (text[0] == '"') return std::min(text.find('"', 1), text.size() - 1) + 1;
  if (text.starts_with("<<=") || text.starts_with(">>=")) return 3;
  if (text.size() > 1 && std::string_view("+-&|^<>=:").find(text[1]) != std::string_view::npos &&
      is_one_of(text.substr(0, 2), "++ -- && || ^^ << >> == != <= >= += -= *= /= %= &= |= ^= ::"))
    return 2;
  const bool is_number =
      is_digit(text[0]) || (text[0] == '.' && text.size() > 1 && is_digit(text[1]));
  const auto continues = [&](char last, char c) {
    const bool is_exponent = (last == 'e' || last == 'E') && (c == '-' || c == '+');
    if (is_number) return is_word_character(c) || c == '.' || is_exponent;
    return is_word_character(text[0]) && is_word_character(c);
  };
  std::size_t length = 1;
  while (length < text.size() && continues(text[length - 1], text[length])) ++length;
  return length;
}

class Stripper {
 public:
  explicit Stripper(std::string_view text) : rest_(text) {
    while (!rest_.empty()) step();
    end_line();
  }

  std::string code;

 private:
  std::string_view line() const { return trim(std::string_view(code).substr(line_start_)); }

  void end_line() {
    code.append(1 + std::exchange(joined_lines_, 0), '\n');
    line_start_ = code.size();
  }

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void skip_block_comment() {
    const std::size_t end = std::min(rest_.find("*/", 2), rest_.size());
    const auto lines = static_cast<std::size_t>(std::ranges::count(take(end + 2), '\n'));
    code += ' ';
    if (lines == 0) return;
    // A directive goes on after it.
    const bool goes_on = line().starts_with('#');
    joined_lines_ += goes_on ? lines : lines - 1;
    if (!goes_on) end_line();
  }

  void take_string() {
    // These hold a path or a message, where a backslash escapes nothing.
    const std::string_view words = trim(line().substr(line().starts_with('#') ? 1 : 0));
    const bool is_kept =
        words.starts_with("include") || words.starts_with("import") || words.starts_with("error");
    std::size_t end = 1;
    while (end < rest_.size() && rest_[end] != '"' && rest_[end] != '\n')
      end += rest_[end] == '\\' && !is_kept ? 2U : 1U;
    const std::string_view text = take(end < rest_.size() && rest_[end] == '"' ? end + 1 : end);
    joined_lines_ += static_cast<std::size_t>(std::ranges::count(text, '\n'));
    code += is_kept ? text : "\"\"";
  }

  void step() {
    if (rest_.starts_with("//")) {
      take(rest_.find('\n'));
    } else if (rest_.starts_with("/*")) {
      skip_block_comment();
    } else if (rest_[0] == '"') {
      take_string();
    } else if (rest_[0] == '\n') {
      take(1);
      end_line();
    } else if (const std::size_t next = rest_[0] == '\\' ? rest_.find_first_not_of(" \t", 1) : 0;
               next < rest_.size() && rest_[next] == '\n') {
      take(next + 1);
      ++joined_lines_;
    } else {
      code += take(rest_.find_first_of("/\"\n\\", 1));
    }
  }

  std::string_view rest_;
  std::size_t line_start_ = 0;
  std::size_t joined_lines_ = 0;
};

}  // namespace

bool is_name(std::string_view text) {
  return !text.empty() && is_word_character(text[0]) && !is_digit(text[0]);
}

bool is_one_of(std::string_view text, std::string_view words) {
  if (text.empty()) return false;
  for (std::size_t at = words.find(text); at != std::string_view::npos;
       at = words.find(text, at + 1)) {
    const std::size_t end = at + text.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

bool has_any(Span tokens, std::string_view words) {
  return std::ranges::any_of(tokens, [&](const Token& it) { return is_one_of(it.text, words); });
}

std::string_view text_at(Span tokens, std::size_t at) {
  return at < tokens.size() ? std::string_view(tokens[at].text) : "";
}

int nesting(const Token& token) {
  const char c = token.text[0];
  if (c == '(' || c == '[' || c == '{') return 1;
  return c == ')' || c == ']' || c == '}' ? -1 : 0;
}

std::size_t end_of(Span tokens, std::size_t at) {
  for (int depth = 0; at < tokens.size(); ++at) {
    depth += nesting(tokens[at]);
    if (depth <= 0) return at;
  }
  return tokens.size();
}

std::vector<Span> arguments_at(Span tokens, std::size_t at) {
  const std::size_t close = end_of(tokens, at);
  std::vector<Span> arguments;
  for (std::size_t start = ++at; start < close; at = end_of(tokens, at) + 1) {
    if (at < close && tokens[at].text != ",") continue;
    arguments.push_back(tokens.subspan(start, std::min(at, close) - start));
    start = at + 1;
  }
  return arguments;
}

std::size_t end_of_angles(Span tokens, std::size_t at) {
  for (std::ptrdiff_t depth = 0; at < tokens.size(); at = end_of(tokens, at) + 1) {
    const std::string& text = tokens[at].text;
    depth += (text == "<" ? 1 : 0) - std::ranges::count(text, '>');
    if (depth <= 0) return at;
  }
  return tokens.size();
}

void add_tokens(Tokens& tokens, std::string_view line, const Token& here) {
  for (line = trim(line); !line.empty(); line = trim(line.substr(tokens.back().text.size()))) {
    if (tokens.size() == kMostTokens) throw InputError("the shader has over 2,000,000 tokens");
    tokens.push_back({std::string(line.substr(0, token_length(line))), here.file, here.line});
  }
}

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    lines.push_back(text.substr(start, end - start));
  }
  return lines;
}

std::string strip_comments(std::string_view text) { return Stripper(text).code; }

}  // namespace hexcone::foreign
