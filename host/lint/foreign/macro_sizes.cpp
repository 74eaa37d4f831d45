#include "lint/foreign/macro_sizes.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::foreign {

const MacroSizes::Size& MacroSizes::size_of(Macro& macro, int depth) {
  if (!macro.size) {
    // A macro does not expand within itself.
    macro.size = Size(1 + macro.parameters.size(), 1);
    macro.size = size_of(macro.body, macro.parameters, depth + 1);
  }
  return *macro.size;
}

MacroSizes::Size MacroSizes::size_of(Span tokens, const std::vector<std::string>& parameters,
                                     int depth) {
  constexpr int kDeepest = 128;
  Size sum(1 + parameters.size());
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const auto parameter = std::ranges::find(parameters, tokens[at].text);
    const auto macro = macros_.find(tokens[at].text);
    if (parameter != parameters.end()) {
      ++sum[1 + static_cast<std::size_t>(parameter - parameters.begin())];
    } else if (macro == macros_.end() || depth >= kDeepest) {
      ++sum[0];
    } else {
      const Size own = size_of(macro->second, depth);
      sum[0] += own[0];
      if (own.size() == 1 || text_at(tokens, at + 1) != "(") continue;
      const std::vector<Span> arguments = arguments_at(tokens, at + 1);
      for (std::size_t i = 0; i < std::min(arguments.size(), own.size() - 1); ++i) {
        const Size argument = size_of(arguments[i], parameters, depth + 1);
        for (std::size_t j = 0; j < sum.size(); ++j) sum[j] += own[i + 1] * argument[j];
      }
      at = end_of(tokens, at + 1);
    }
  }
  return sum;
}

void MacroSizes::admit(std::string_view text, const std::string& path) {
  constexpr std::size_t kMostParameters = 64;
  Tokens code;
  std::vector<std::string> defined;
  for (const std::string_view line : lines_of(text)) {
    Tokens words;
    add_tokens(trim(line).starts_with('#') ? words : code, line, {});
    if (text_at(words, 1) != "define" || words.size() < 3) continue;
    Macro macro;
    std::size_t body = 3;
    if (line.substr(line.find(words[2].text, line.find("define") + 6) + words[2].text.size())
            .starts_with('(')) {
      for (const Span it : arguments_at(words, 3)) macro.parameters.emplace_back(text_at(it, 0));
      macro.parameters.resize(std::min(macro.parameters.size(), kMostParameters));
      body = std::min(end_of(words, 3) + 1, words.size());
    }
    macro.body.assign(words.begin() + static_cast<std::ptrdiff_t>(body), words.end());
    macros_[defined.emplace_back(words[2].text)] = std::move(macro);
  }
  double most = 0;
  for (const std::string& name : defined) most = std::max(most, size_of(macros_.at(name), 0)[0]);
  if (!(std::max(most, size_of(code, {}, 0)[0]) <= kMostTokens)) {
    throw InputError("with its macros expanded, '{}' is over the limit of 2,000,000 tokens",
                     printable(path));
  }
}

}  // namespace hexcone::foreign
