#include "pipeline/css/reader.hpp"

#include <algorithm>
#include <numbers>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::css {
namespace {

constexpr std::string_view kSymbols = "()[],/:;!%";

// The length of the space or comment that the text starts with.
std::size_t gap_at(std::string_view text) {
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  // Text copied from a web page has hard spaces, and a file may start with a byte-order mark.
  for (const std::string_view space : {" ", "\t", "\n", "\r", "\f", "\xC2\xA0", "\xEF\xBB\xBF"}) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::size_t word_at(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size() && kSymbols.find(text[length]) == std::string_view::npos &&
         gap_at(text.substr(length)) == 0) {
    ++length;
  }
  return length;
}

// A backslash is itself, as in a path of Windows. None if the quote is never closed.
std::size_t quoted_at(std::string_view text) {
  return text[0] == '"' || text[0] == '\'' ? text.find(text[0], 1) + 1 : 0;
}

// Up to a comma, or to the bracket that closes the one before it.
std::size_t file_name_at(std::string_view text) {
  std::size_t length = 0;
  for (int depth = 0; length < text.size(); ++length) {
    depth += text[length] == '(' ? 1 : text[length] == ')' ? -1 : 0;
    if (depth < 0 || (depth == 0 && text[length] == ',')) break;
  }
  return trim(text.substr(0, length)).size();
}

Token token_at(std::string_view text) {
  if (kSymbols.find(text[0]) != std::string_view::npos) return {Token::Kind::Symbol, {text[0]}};
  const std::optional<LeadingNumber> number = read_number(text);
  if (!number) return {Token::Kind::Word, std::string(text.substr(0, word_at(text)))};

  const std::string_view spelled = text.substr(0, number->length);
  const std::string_view rest = text.substr(number->length);
  // Minified CSS leaves out the space before a sign.
  const bool has_sign = rest.starts_with('-') || rest.starts_with('+');
  const std::string unit(rest.starts_with('%') ? "%"
                                               : rest.substr(0, has_sign ? 0 : word_at(rest)));
  return {.kind = Token::Kind::Number,
          .text = std::string(spelled) + unit,
          .number = number->value,
          .unit = unit};
}

}  // namespace

std::string Token::shown() const {
  return kind == Kind::End ? "the end" : fmt::format("'{}'", excerpt(text));
}

std::optional<double> turns_of(const Token& token) {
  for (const auto& [unit, per_turn] : {std::pair<std::string_view, double>{"deg", 360},
                                       {"\xC2\xB0", 360},
                                       {"grad", 400},
                                       {"rad", 2 * std::numbers::pi},
                                       {"turn", 1}}) {
    if (token.is_number_in(unit)) return token.number / per_turn;
  }
  return std::nullopt;
}

Reader::Reader(std::string_view text) : text_(text) {
  const std::string lower = lower_case(text);
  for (std::size_t at = 0; at < lower.size();) {
    const std::string_view rest = std::string_view(lower).substr(at);
    if (const std::size_t gap = gap_at(rest); gap != 0) {
      at += gap;
      continue;
    }
    const bool is_a_file =
        tokens_.size() >= 2 && tokens_.back().text == "(" && tokens_.end()[-2].text == "lut";
    const std::size_t quoted = quoted_at(rest);
    const std::size_t length = quoted == 0 && is_a_file ? file_name_at(rest) : quoted;
    Token& token = tokens_.emplace_back(
        length == 0 ? token_at(rest)
                    : Token{.kind = Token::Kind::Text,
                            .text = std::string(rest.substr(0, length)),
                            .verbatim = quoted == 0 ? text_.substr(at, length)
                                                    : text_.substr(at + 1, length - 2)});
    token.offset = at;
    at += token.text.size();
  }
  if (!tokens_.empty() && tokens_.back().text == ";") tokens_.pop_back();
  const std::size_t count = tokens_.size();
  if (count >= 2 && tokens_[count - 2].text == "!" && tokens_[count - 1].text == "important")
    tokens_.resize(count - 2);
  tokens_.push_back({.offset = text.size()});
  if (peek().kind == Token::Kind::Word && peek(1).text == ":") next_ = 2;
}

const Token& Reader::peek(std::size_t ahead) const {
  return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

const Token& Reader::take() {
  const Token& token = peek();
  ++next_;
  return token;
}

bool Reader::take_if(std::string_view text) {
  const bool is_next = peek().text == text;
  if (is_next) take();
  return is_next;
}

void Reader::fail(const Token& at, std::string_view cause) const {
  const auto starts_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  const auto before = std::ranges::count_if(text_.substr(0, at.offset), starts_character);
  throw InputError("at character {} of '{}': {}", before + 1, excerpt(text_), cause);
}

std::size_t Reader::choose(const Token& name, std::string_view kind,
                           const std::vector<std::string>& names) const try {
  return index_of_name(kind, name.text, names);
} catch (const InputError& error) {
  fail(name, error.what());
}

}  // namespace hexcone::css
