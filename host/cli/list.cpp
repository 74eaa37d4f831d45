#include "catalog/catalog.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "support/table.hpp"

namespace hexcone::cli {
namespace {

class List final : public Command {
 public:
  List() : Command("list", "Show every function, with its error and cost") {}

  std::vector<Option> options() override { return {}; }

  ExitStatus run() override {
    std::vector<TableRow> table{{"function", "slots", "highp", "mediump", "what it does"}};
    for (const catalog::Entry* entry : catalog::Catalog::built_in().functions()) {
      const catalog::Contract& contract = *entry->contract;
      const std::string& text = contract.summary;
      table.push_back({glsl_signature(entry->definition), std::to_string(contract.slots),
                       format_bound(contract.bounds.highp), format_bound(contract.bounds.mediump),
                       text.substr(0, (text + " ").find(". "))});
    }
    print(format_table(table));
    return kPassed;
  }
};

}  // namespace

std::unique_ptr<Command> list_command() { return std::make_unique<List>(); }

}  // namespace hexcone::cli
