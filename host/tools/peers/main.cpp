#include <fmt/format.h>

#include <cstdio>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "tools/manual/tables.hpp"
#include "tools/peers/functions.hpp"
#include "tools/peers/races.hpp"

namespace {

using namespace hexcone;

constexpr const char* kModules = "build/peers/node_modules";

void compare(const std::filesystem::path& project, bool publishes) {
  const std::vector<peers::Form> forms = peers::all_forms(project / kModules);
  const peers::Families families;
  kernel::Gpu gpu;
  std::vector<std::pair<manual::MeasuredTable, std::string>> tables;
  const auto add = [&](const manual::MeasuredTable& table, const std::string& text) {
    fmt::print("{}\n", text);
    std::fflush(stdout);
    tables.emplace_back(table, text);
  };
  const peers::FunctionTables functions = compare_functions(gpu, families, forms);
  add(manual::kPeers, manual::markdown_table(functions.all));
  add(manual::kLosses,
      functions.losses.size() > 1 ? manual::markdown_table(functions.losses) : "There is none.\n");
  const peers::Races races(gpu, families, forms);
  add(manual::kRoundTripTimes, manual::markdown_table(races.round_trips()));
  add(manual::kEditTimes, manual::markdown_table(races.edits()));
  add(manual::kCurveTimes, manual::markdown_table(races.approximations()));
  add(manual::kPeersRun,
      fmt::format(
          "{} Timed on {}: {}. A copy of a form differed from it in time by at most {:.1f}%.\n",
          families.provenance(), manual::machine(), describe(gpu.device(gpu.usual())),
          100 * races.noise()));
  // Only now, so that the manual never mixes two runs.
  if (!publishes) return;
  for (const auto& [table, text] : tables) publish(project, table, text);
}

// Only their counts and errors, which is quick.
void compare_some(const std::filesystem::path& project, const std::vector<std::string>& names) {
  const catalog::Entries wanted = catalog::Catalog::built_in().functions(names);
  std::vector<peers::Form> forms = peers::all_forms(project / kModules);
  std::erase_if(
      forms, [&](const peers::Form& it) { return std::ranges::count(wanted, it.function) == 0; });
  kernel::Gpu gpu;
  const peers::FunctionTables tables = compare_functions(gpu, peers::Families(), forms);
  fmt::print("{}\n{}", manual::markdown_table(tables.all), manual::markdown_table(tables.losses));
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments = platform::start_program(argc, argv);
  const bool publishes = arguments.size() == 2 && arguments[1] == "--publish";
  if (arguments.empty())
    throw InputError("usage: hexcone-peers PROJECT_FOLDER [--publish | NAME...]");
  if (arguments.size() == 1 || publishes) {
    compare(arguments[0], publishes);
  } else {
    compare_some(arguments[0], {arguments.begin() + 1, arguments.end()});
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-peers: %s\n", error.what());
  return 2;
}
