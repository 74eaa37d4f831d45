#include "library/catalog/lexer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "library/catalog/syntax.hpp"

namespace hexcone::catalog {
namespace {

class Lexer {
 public:
  explicit Lexer(const TextFile& file) : text_(decode_text(file.text)), where_{file.name, 1} {}

  Token next() {
    Token token;
    while (const std::size_t length = layout_length()) token.before += take(length);
    token.line = where_.line;
    if (rest().empty()) return token;
    if (is_digit(at(0)) || (at(0) == '.' && is_digit(at(1)))) {
      token.kind = Token::Kind::Number;
      token.text = take(number_length());
      check_number(token.text);
    } else if (is_word_character(at(0))) {
      token.kind = Token::Kind::Word;
      std::size_t length = 1;
      while (is_word_character(at(length))) ++length;
      token.text = take(length);
    } else {
      token.kind = Token::Kind::Symbol;
      token.text = take(symbol_length());
    }
    return token;
  }

 private:
  std::string_view rest() const { return std::string_view(text_).substr(position_); }
  char at(std::size_t offset) const { return offset < rest().size() ? rest()[offset] : '\0'; }

  std::string take(std::size_t length) {
    const std::string_view taken = rest().substr(0, length);
    position_ += length;
    where_.line += static_cast<int>(std::ranges::count(taken, '\n'));
    return std::string(taken);
  }

  std::size_t layout_length() const {
    if (rest().starts_with("//")) {
      const std::string_view comment = rest().substr(0, rest().find('\n'));
      if (trim(comment).ends_with('\\')) {
        refuse(where_, "a comment ends in '\\', which hides the next line from some compilers");
      }
      return comment.size();
    }
    if (rest().starts_with("/*")) {
      const std::size_t close = rest().find("*/", 2);
      if (close == std::string_view::npos) refuse(where_, "this comment is never closed");
      return close + 2;
    }
    return at(0) == ' ' || at(0) == '\t' || at(0) == '\n' ? 1 : 0;
  }

  std::size_t number_length() const {
    std::size_t length = 1;
    const auto is_exponent_sign = [&] {
      return (at(length) == '-' || at(length) == '+') &&
             (at(length - 1) == 'e' || at(length - 1) == 'E');
    };
    while (is_word_character(at(length)) || at(length) == '.' || is_exponent_sign()) ++length;
    return length;
  }

  void check_number(const std::string& text) const {
    const std::optional<double> value = parse_number(text);
    if (!value || *value > std::numeric_limits<float>::max()) {
      refuse(where_,
             fmt::format("'{}' is not a plain float; write it as 1.0, with no suffix", text));
    }
    if (text.find_first_of(".eE") == std::string::npos) {
      refuse(where_, fmt::format("'{0}' is an int, which ES will not convert; write {0}.0", text));
    }
  }

  std::size_t symbol_length() const {
    for (const char* pair : {"<=", ">=", "==", "!=", "&&", "||", "++", "--"}) {
      if (rest().starts_with(pair)) return 2;
    }
    if (at(0) == '#') refuse(where_, "no preprocessor lines: not every language has them");
    if (at(0) <= ' ' || at(0) > '~') {
      refuse(where_, "a character that is not ASCII text stands outside a comment");
    }
    return 1;
  }

  std::string text_;
  std::size_t position_ = 0;
  Location where_;
};

}  // namespace

std::vector<Token> tokenise(const TextFile& file) {
  Lexer lexer(file);
  std::vector<Token> tokens{lexer.next()};
  while (tokens.back().kind != Token::Kind::End) tokens.push_back(lexer.next());
  return tokens;
}

}  // namespace hexcone::catalog
