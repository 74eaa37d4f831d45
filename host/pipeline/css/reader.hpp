#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// CSS as people type it: in any letter case, with comments and odd spaces.
namespace hexcone::css {

struct Token {
  enum class Kind { Word, Number, Symbol, Text, End };
  Kind kind = Kind::End;
  std::string text{};  // in lower case
  std::size_t offset = 0;
  double number = 0;
  std::string unit{};      // what follows the number, such as "%" or "deg"
  std::string verbatim{};  // of a Text: what is in quotes, or a file's name without them

  bool is_number_in(std::string_view wanted) const {
    return kind == Kind::Number && unit == wanted;
  }
  // For a message: in quotes, or "the end".
  std::string shown() const;
};

// None unless the token is a number with an angle's unit.
std::optional<double> turns_of(const Token& token);

class Reader {
 public:
  // Leaves out what surrounds a value in a style sheet: `property:`, `!important` and `;`.
  explicit Reader(std::string_view text);

  // Past the last token there is always End.
  const Token& peek(std::size_t ahead = 0) const;
  const Token& take();
  bool take_if(std::string_view text);
  bool at_end() const { return peek().kind == Token::Kind::End; }

  // Throws an InputError with the token's place, and the cause.
  [[noreturn]] void fail(const Token& at, std::string_view cause) const;

  // As index_of_name, for a wrong name in this text.
  std::size_t choose(const Token& name, std::string_view kind,
                     const std::vector<std::string>& names) const;

 private:
  std::string text_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
};

}  // namespace hexcone::css
