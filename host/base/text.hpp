#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hexcone {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

// What names are made of, in every shading language.
constexpr bool is_word_character(char c) {
  return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);
std::string_view trim(std::string_view text);

// With '-' for each '_', as names are spelled on a command line and in CSS.
std::string with_dashes(std::string name);

// With control characters as '?', so that a file's text cannot drive a terminal.
std::string printable(std::string_view text);

// The same on one line, and cut short if it is long: for quoting in a message.
std::string excerpt(std::string_view text);

// The non-empty pieces between any of the separators.
std::vector<std::string> split(std::string_view text, std::string_view separators);

// Broken at spaces into lines of at most `columns`, each ended by a newline. Further lines are
// indented by two more spaces than the first.
std::string wrapped(std::string_view text, std::size_t columns);

struct LeadingNumber {
  double value;
  std::size_t length;
};

// The finite number that the text starts with, in any locale.
std::optional<LeadingNumber> read_number(std::string_view text);

// The same, if it is the whole text.
std::optional<double> parse_number(std::string_view text);

// The candidates that the word starts, or else that the least slip of typing makes of it, with " or
// " between them. Empty if none is that close, or many are.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);
// " Did you mean MEANT?", or nothing if it is empty.
std::string did_you_mean(std::string_view meant);
// Its place among the names, in any letter case and with '-' or '_'. A wrong name is refused, with
// any that is close. `kind` is what the names are of, such as "device".
std::size_t index_of_name(std::string_view kind, std::string_view name,
                          const std::vector<std::string>& names);

// Replaces each @KEY@ of the pattern. Values are never searched for further keys. The key
// may be empty, which lets a pattern write @@ for an @.
using Substitution = std::pair<std::string_view, std::string_view>;
std::string fill(std::string_view pattern, std::initializer_list<Substitution> values);

// A number as every shading language reads a float, such as 2.0 or 1.0e-06. With no count of
// digits, it has the fewest that give the same fp32 number back.
std::string float_literal(double value, std::optional<int> digits = {});

// 1e-6, 1.5e-2 and so on: two digits at most, and no padding of the exponent.
std::string short_scientific(double value);

}  // namespace hexcone
