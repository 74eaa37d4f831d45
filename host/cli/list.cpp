#include <algorithm>

#include "base/error.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "library/catalog/search.hpp"

namespace hexcone::cli {
namespace {

std::string searchable(std::string_view text) { return with_dashes(lower_case(text)); }

// A word of the library that a word found nowhere may have been meant as.
std::string hint_on(const std::string& word, const catalog::Entries& functions) {
  // Of equally near words, the first is taken, so names come before descriptions.
  std::vector<std::string> known;
  for (const catalog::Entry* function : functions) {
    for (const std::string& part : split(function->short_name(), "_")) known.push_back(part);
  }
  for (const catalog::Entry* function : functions) {
    const std::string text = searchable(text_to_search(*function));
    if (text.find(searchable(word)) != std::string::npos) return "";
    for (const std::string& it : split(text, " -,.:;()[]'")) known.push_back(it);
    known.push_back(function->short_name());
  }
  const std::string whole = catalog::Catalog::built_in().nearest_name(word);
  // Such as rgb2hsv.
  const bool is_whole_name = word.find('2') != std::string::npos && !is_digit(word.back());
  return fmt::format(" For '{}', did you mean {}?", excerpt(word),
                     is_whole_name ? whole : nearest(lower_case(word), known));
}

TableRow row_of(const catalog::Entry& function) {
  const catalog::Contract& contract = *function.contract;
  return {"  " + glsl_signature(function.definition), std::to_string(contract.slots),
          format_bound(contract.bounds.highp), format_bound(contract.bounds.mediump),
          contract.first_sentence()};
}

class List final : public Command {
 public:
  List() : Command("list", "Show the functions by family, with their error and cost") {}

  std::vector<Option> options() override {
    return {
        {"WORD", &words_, "Show only those with each word in their name, family or description"}};
  }

  ExitStatus run() override {
    const catalog::Catalog& library = catalog::Catalog::built_in();
    std::string text;
    for (const catalog::Family& family : library.families()) {
      std::vector<TableRow> table{{family.name, "slots", "highp", "mediump", "what it does"}};
      for (const catalog::Entry* function : family.functions) {
        if (is_wanted(*function)) table.push_back(row_of(*function));
      }
      if (table.size() > 1) text += (text.empty() ? "" : "\n") + format_table(table);
    }
    if (text.empty()) {
      std::string hints;
      for (const std::string& word : words_) hints += hint_on(word, library.functions());
      throw InputError("no function matches.{}", hints.empty() ? " Try fewer words." : hints);
    }
    print(text);
    return kPassed;
  }

 private:
  bool is_wanted(const catalog::Entry& function) const {
    const std::string text = searchable(text_to_search(function));
    return std::ranges::all_of(words_, [&](const std::string& word) {
      return text.find(searchable(word)) != std::string::npos;
    });
  }

  std::vector<std::string> words_;
};

}  // namespace

std::unique_ptr<Command> list_command() { return std::make_unique<List>(); }

}  // namespace hexcone::cli
