#include "base/text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <utility>

#include "base/error.hpp"

namespace hexcone {
namespace {

constexpr std::size_t kMostSuggested = 3;

std::string shift_letters(std::string_view text, char from, char to) {
  std::string shifted(text);
  for (char& c : shifted) {
    if (c >= from && c < from + 26) c = static_cast<char>(c - from + to);
  }
  return shifted;
}

// The fewest letters to add, drop, change or swap with their neighbour.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    const std::vector<std::size_t> two_above = std::exchange(above, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] =
          std::min({above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), above[j] + 1, row[j - 1] + 1});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], two_above[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::string lower_case(std::string_view text) { return shift_letters(text, 'A', 'a'); }

std::string upper_case(std::string_view text) { return shift_letters(text, 'a', 'A'); }

std::string_view trim(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kSpace);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::string with_dashes(std::string name) {
  std::ranges::replace(name, '_', '-');
  return name;
}

std::string printable(std::string_view text) {
  std::string shown(text);
  std::ranges::replace_if(
      shown, [](unsigned char c) { return (c < ' ' && c != '\n' && c != '\t') || c == 0x7F; }, '?');
  return shown;
}

std::string excerpt(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 60);
  // Not within a UTF-8 character.
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  std::string shown = printable(text.substr(0, length));
  std::ranges::replace(shown, '\n', ' ');
  return length < text.size() ? shown + "..." : shown;
}

std::vector<std::string> split(std::string_view text, std::string_view separators) {
  std::vector<std::string> pieces;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    if (end > start) pieces.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return pieces;
}

std::string wrapped(std::string_view text, std::size_t columns) {
  const std::size_t indent = std::min(text.find_first_not_of(' '), text.size());
  std::string lines;
  std::string line(text);
  while (line.size() > columns) {
    const std::size_t space = line.rfind(' ', columns);
    const std::size_t end = space == std::string::npos || space <= indent + 2 ? columns : space;
    lines += line.substr(0, end) + "\n";
    line = std::string(indent + 2, ' ').append(trim(std::string_view(line).substr(end)));
  }
  return lines + line + "\n";
}

std::optional<LeadingNumber> read_number(std::string_view text) {
  const std::size_t sign = text.starts_with('+') && !text.starts_with("+-") ? 1 : 0;
  double value = 0;
  // Apple's std::from_chars reads only whole numbers.
  const auto parsed = fast_float::from_chars(text.data() + sign, text.data() + text.size(), value);
  if (parsed.ec != std::errc() || !std::isfinite(value)) return std::nullopt;
  return LeadingNumber{value, static_cast<std::size_t>(parsed.ptr - text.data())};
}

std::optional<double> parse_number(std::string_view text) {
  const std::optional<LeadingNumber> number = read_number(text);
  return number && number->length == text.size() ? std::optional(number->value) : std::nullopt;
}

namespace {

// Only the parts that differ count, so that rgb_to_lab is no nearer to rgb_to_hwb than lab is to
// hwb.
bool is_a_slip(std::string_view word, const std::string& name, std::size_t edits) {
  const std::vector<std::string> known = split(name, "_-");
  std::size_t length = 0;
  for (const std::string& part : split(word, "_-"))
    length += std::ranges::count(known, part) == 0 ? part.size() : 0;
  const bool is_short = length < (length == word.size() && name.starts_with(word[0]) ? 4U : 6U);
  return edits <= (is_short ? 1U : 2U) + length / 12;
}

}  // namespace

std::string nearest(std::string_view word, const std::vector<std::string>& candidates) {
  if (word.empty()) return "";
  // No name is longer, and the work grows with the word.
  word = word.substr(0, 100);
  std::map<std::size_t, std::set<std::string>> by_edits;
  for (const std::string& name : candidates) {
    const std::size_t edits = name.starts_with(word) ? 0 : edit_distance(word, name);
    if (is_a_slip(word, name, edits)) by_edits[edits].insert(name);
  }
  if (by_edits.empty() || by_edits.begin()->second.size() > kMostSuggested) return "";
  return fmt::to_string(fmt::join(by_edits.begin()->second, " or "));
}

std::string did_you_mean(std::string_view meant) {
  return meant.empty() ? "" : fmt::format(" Did you mean {}?", meant);
}

namespace {

// Those that have the word as a part, or are a part of it: lab and lab-d50, display-p3 and p3.
std::vector<std::string> relatives(const std::string& word, const std::vector<std::string>& names) {
  const auto has_part = [](const std::string& whole, const std::string& part) {
    return std::ranges::count(split(whole, "-"), part) != 0;
  };
  std::vector<std::string> found;
  for (const std::string& name : names) {
    if (has_part(name, word) || has_part(word, name)) found.push_back(name);
  }
  return found;
}

}  // namespace

std::size_t index_of_name(std::string_view kind, std::string_view name,
                          const std::vector<std::string>& names) {
  const auto folded = [](std::string_view it) { return with_dashes(lower_case(it)); };
  const auto found = std::ranges::find(names, folded(name), folded);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  std::vector<std::string> meant = relatives(folded(name), names);
  if (meant.empty() || meant.size() > kMostSuggested) meant = {nearest(folded(name), names)};
  const std::size_t most_listed = meant[0].empty() ? 64 : 12;
  throw InputError(
      "no {} is named '{}'.{}{}", kind, excerpt(name),
      did_you_mean(fmt::to_string(fmt::join(meant, " or "))),
      names.size() > most_listed ? "" : fmt::format(" Choose from: {}.", fmt::join(names, ", ")));
}

std::string fill(std::string_view pattern, std::initializer_list<Substitution> values) {
  std::string filled;
  for (std::size_t open = 0; (open = pattern.find('@')) != std::string_view::npos;) {
    const std::size_t close = pattern.find('@', open + 1);
    const std::string_view key = pattern.substr(open + 1, close - open - 1);
    const auto found = std::ranges::find(values, key, &Substitution::first);
    if (found == values.end() || close == std::string_view::npos) {
      throw std::out_of_range(fmt::format("no value for @{}@", key));
    }
    filled.append(pattern.substr(0, open)).append(found->second);
    pattern.remove_prefix(close + 1);
  }
  return filled.append(pattern);
}

std::string float_literal(double value, std::optional<int> digits) {
  std::string text =
      digits ? fmt::format("{:.{}g}", value, *digits) : fmt::to_string(static_cast<float>(value));
  if (text.find('.') == std::string::npos) text.insert(std::min(text.find('e'), text.size()), ".0");
  return text;
}

std::string short_scientific(double value) {
  if (value == 0 || !std::isfinite(value)) return fmt::format("{}", value);
  const std::string text = fmt::format("{:.1e}", value);
  const std::size_t e = text.find('e');
  const int exponent = std::stoi(text.substr(e + 1));
  return fmt::format("{:g}{}", parse_number(text.substr(0, e)).value(),
                     exponent == 0 ? "" : fmt::format("e{}", exponent));
}

}  // namespace hexcone
