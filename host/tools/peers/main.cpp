#include <fmt/format.h>

#include <cstdio>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "tools/manual/tables.hpp"
#include "tools/peers/functions.hpp"
#include "tools/peers/races.hpp"

namespace {

using namespace hexcone;

void compare(const std::filesystem::path& project, bool publishes) {
  const std::vector<peers::Form> forms = peers::all_forms(project / "build/peers/node_modules");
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

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments = platform::start_program(argc, argv);
  const bool publishes = arguments.size() == 2 && arguments[1] == "--publish";
  if (arguments.size() != 1 && !publishes)
    throw InputError("usage: hexcone-peers PROJECT_FOLDER [--publish]");
  compare(arguments[0], publishes);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-peers: %s\n", error.what());
  return 2;
}
