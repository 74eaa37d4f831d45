#include "conformance/evaluate.hpp"

#include <cmath>
#include <limits>

#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::conformance {
namespace {

std::vector<double> parse_hex_colour(const std::string& word) {
  const std::string digits = word.substr(1);
  const std::size_t size = digits.size();
  if ((size != 3 && size != 4 && size != 6 && size != 8) ||
      digits.find_first_not_of("0123456789abcdefABCDEF") != std::string::npos) {
    throw InputError("'{}' is not a colour. Write it as '#ff8000' or '#F80'.", word);
  }
  const std::size_t each = size > 4 ? 2 : 1;
  std::vector<double> channels;
  for (std::size_t i = 0; i < size; i += each) {
    channels.push_back(std::stoi(digits.substr(i, each), nullptr, 16) / (each == 2 ? 255.0 : 15.0));
  }
  return channels;
}

std::vector<double> parse_numbers(const std::string& word) {
  if (word.starts_with('#')) return parse_hex_colour(word);
  const std::optional<double> number = parse_number(word);
  if (!number || std::abs(*number) > std::numeric_limits<float>::max()) {
    throw InputError("'{}' is not a number that fp32 holds. Write 1 0.5 0, or '#ff8000'.", word);
  }
  return {*number};
}

}  // namespace

Arguments parse_arguments(const catalog::Definition& function,
                          const std::vector<std::string>& words) {
  std::vector<double> numbers;
  for (const std::string& word : words) {
    for (const std::string& piece : split(word, " \t,()")) {
      for (const double number : parse_numbers(piece)) numbers.push_back(number);
    }
  }
  Arguments arguments{};
  std::size_t needed = 0;
  for (std::size_t i = 0; i < function.parameters.size(); ++i) {
    for (int j = 0; j < width(function.parameters[i].type); ++j, ++needed) {
      if (needed < numbers.size()) arguments.at(i)[j] = static_cast<float>(numbers[needed]);
    }
  }
  if (numbers.size() != needed) {
    throw InputError("{} takes {} number{}, but got {}.{}", catalog::glsl_signature(function),
                     needed, needed == 1 ? "" : "s", numbers.size(),
                     numbers.size() + 3 <= needed
                         ? " Quote a colour, '#ff8000': a shell drops what follows a #."
                         : "");
  }
  return arguments;
}

}  // namespace hexcone::conformance
