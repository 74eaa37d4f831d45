#include "bench/cost.hpp"

#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "support/table.hpp"

namespace hexcone::cli {
namespace {

constexpr std::string_view kLegend =
    "\nA slot is one vector instruction; a transcendental takes four. These are counts from "
    "Mesa's\n"
    "RADV compiler, not times.\n";

class Cost final : public Command {
 public:
  Cost() : Command("cost", "Count each function's AMD machine instructions; needs no GPU") {}

  std::vector<Option> options() override {
    return {{"NAME", &names_, "Functions; all of them by default"},
            {"--asm", &shows_assembly_, "Print the machine code too"}};
  }

  ExitStatus run() override {
    const catalog::Catalog& library = catalog::Catalog::built_in();
    std::vector<conformance::Kernel> kernels;
    for (const catalog::Entry* function : library.functions(names_)) {
      kernels.push_back(conformance::library_kernel(library, {function}, catalog::Language::Glsl));
    }
    const std::vector<bench::CostMeter> meters(bench::kArchitectures.begin(),
                                               bench::kArchitectures.end());
    std::vector<TableRow> table{{"function", "GPU", "slots", "transcendentals", "branches"}};
    for (const conformance::Kernel& kernel : kernels) {
      for (std::size_t i = 0; i < meters.size(); ++i) {
        const bench::Cost cost = meters[i].measure(kernel);
        const std::string gpu(bench::kArchitectures.at(i).name);
        if (shows_assembly_)
          print(fmt::format("; {}, {}\n{}\n", kernel.calls[0], gpu, cost.assembly));
        table.push_back({kernel.calls[0], gpu, std::to_string(cost.slots()),
                         std::to_string(cost.transcendentals), std::to_string(cost.branches)});
      }
    }
    print(format_table(table).append(kLegend));
    return kPassed;
  }

 private:
  std::vector<std::string> names_;
  bool shows_assembly_ = false;
};

}  // namespace

std::unique_ptr<Command> cost_command() { return std::make_unique<Cost>(); }

}  // namespace hexcone::cli
