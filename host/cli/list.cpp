#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/error.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "library/catalog/search.hpp"

namespace hexcone::cli {
namespace {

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
    const std::vector<std::string> words = split(fmt::format("{}", fmt::join(words_, " ")), " ");
    std::string text;
    for (const catalog::Family& family : library.families()) {
      std::vector<TableRow> table{{family.name, "slots", "highp", "mediump", "what it does"}};
      for (const catalog::Entry* function : family.functions) {
        if (matches(*function, words)) table.push_back(row_of(*function));
      }
      if (table.size() > 1) text += (text.empty() ? "" : "\n") + format_table(table);
    }
    if (text.empty()) {
      std::string hints;
      for (const std::string& word : words) hints += hint_on(word, library);
      throw InputError("no function matches.{}",
                       hints.empty() ? " Try other words, or none for the whole list." : hints);
    }
    print(text);
    return kPassed;
  }

 private:
  std::vector<std::string> words_;
};

}  // namespace

std::unique_ptr<Command> list_command() { return std::make_unique<List>(); }

}  // namespace hexcone::cli
