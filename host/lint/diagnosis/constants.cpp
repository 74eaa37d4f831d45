#include "lint/diagnosis/constants.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "lint/foreign/tokens.hpp"

namespace hexcone::diagnosis {
namespace {

std::vector<double> numbers_of(const catalog::Entries& calls) {
  return unusual_numbers_in(
      write_snippet(catalog::Catalog::built_in(), calls, languages::Language::Glsl));
}

// Of the conversion, and then of each cheaper form of it.
const std::vector<std::vector<double>>& our_numbers(const Conversion& conversion) {
  static std::map<catalog::Entries, std::vector<std::vector<double>>> known;
  const auto [found, is_new] = known.try_emplace(conversion.calls());
  if (!is_new) return found->second;
  found->second.push_back(numbers_of(found->first));
  for (const catalog::Entry* it : catalog::Catalog::built_in().functions()) {
    if (found->first.size() == 1 && it->meaning().approximates == found->first[0]->name())
      found->second.push_back(numbers_of({it}));
  }
  return found->second;
}

// Ours of these are rearranged to be cheap, and most people's are not. Each list is sorted.
const auto& textbook_forms() {
  static const std::vector<std::pair<std::string_view, std::vector<double>>> forms{
      {"srgb_to_linear", {0.04045, 0.055, 1.055, 2.4, 12.92}},
      {"linear_to_srgb", {0.0031308, 0.055, 1.055, 2.4, 12.92}},
      {"linear_to_pq pq_to_linear", {0.1593017578125, 0.8359375, 18.6875, 18.8515625, 78.84375}},
      {"linear_to_hlg hlg_to_linear", {0.17883277, 0.28466892, 0.55991073}},
      {"linear_to_pq pq_to_linear", {32, 128, 2392, 2413, 2523, 2610, 3424, 4096}}};
  return forms;
}

std::ptrdiff_t count_apart(const std::vector<double>& some, const std::vector<double>& sorted) {
  return std::ranges::count_if(some, [&](double it) {
    const auto above = std::ranges::lower_bound(sorted, 0.999 * it);
    return above == sorted.end() || *above > 1.001 * it;
  });
}

}  // namespace

std::vector<double> unusual_numbers_in(std::string_view source) {
  const std::string code = foreign::strip_comments(source);
  foreign::Tokens tokens;
  for (const std::string_view line : foreign::lines_of(code)) {
    if (!line.starts_with('#')) add_tokens(tokens, line, {});
  }
  std::set<double> numbers;
  for (const foreign::Token& token : tokens) {
    const std::optional<LeadingNumber> number =
        foreign::is_name(token.text) ? std::nullopt : read_number(token.text);
    if (number && (number->value > 6 || std::floor(4 * number->value) != 4 * number->value))
      numbers.insert(number->value);
  }
  return {numbers.begin(), numbers.end()};
}

bool has_number(const std::vector<double>& numbers, double wanted) {
  return count_apart({wanted, 1 / wanted}, numbers) < 2;
}

bool are_of_another_standard(const std::vector<double>& numbers) {
  // Jzazbz's last exponent, as colorjs.io has it. Then SMPTE 240M's luma, as libplacebo has it, and
  // the two factors of chroma that follow.
  static const std::vector<std::vector<double>> telling{
      {1.7 * 2523 / 32}, {1.7, 2523}, {0.7013, 0.2122}, {2 - 2 * 0.2122, 2 - 2 * 0.0865}};
  return std::ranges::any_of(telling, [&](const std::vector<double>& all) {
    return std::ranges::all_of(all, [&](double it) { return has_number(numbers, it); });
  });
}

Overlap overlap_of(const std::vector<double>& theirs, const Conversion& conversion) {
  if (theirs.empty()) return {};
  const auto with = [&](const std::vector<double>& ours) {
    const std::ptrdiff_t only_ours = count_apart(ours, theirs);
    const auto is_a_unit = [&](double it) {
      return (it == 100 || it == 10000) && count_apart({it}, ours) != 0;
    };
    return Overlap{std::ssize(ours) - only_ours, only_ours,
                   count_apart(theirs, ours) - std::ranges::count_if(theirs, is_a_unit)};
  };
  Overlap best = with(our_numbers(conversion).front());
  for (const std::vector<double>& numbers : std::span(our_numbers(conversion)).subspan(1)) {
    if (with(numbers).share() > best.share()) best = with(numbers);
  }
  for (const auto& [names, numbers] : textbook_forms()) {
    if (foreign::is_one_of(conversion.name, names) && with(numbers).share() > best.share())
      best = with(numbers);
  }
  return best;
}

}  // namespace hexcone::diagnosis
