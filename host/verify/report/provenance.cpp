#include "verify/report/provenance.hpp"

#include <fmt/chrono.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ctime>

#include "base/platform/program.hpp"
#include "base/text.hpp"

namespace hexcone::report {
namespace {

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char c) {
    return is_word_character(c) || std::string_view("-./,=:").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

}  // namespace

Provenance::Provenance(std::string program_version, std::vector<std::string> arguments,
                       std::optional<std::uint32_t> chosen_seed)
    : version(std::move(program_version)),
      command(std::move(arguments)),
      seed(chosen_seed),
      date(fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time(nullptr)))),
      system(platform::system_name()) {
  command.insert(command.begin(), "hexcone");
}

std::vector<std::pair<std::string, std::string>> Provenance::facts() const {
  std::vector<std::string> words(command.size());
  std::ranges::transform(command, words.begin(), shell_word);
  return {{"hexcone", version},
          {"command", fmt::to_string(fmt::join(words, " "))},
          {"seed", seed ? std::to_string(*seed) : "none"},
          {"date", date},
          {"system", system}};
}

}  // namespace hexcone::report
