#include "bench/cost.hpp"

#include <fmt/format.h>

#include "bench/contenders.hpp"
#include "cli/shared_options.hpp"
#include "foreign/shader.hpp"
#include "support/error.hpp"
#include "support/table.hpp"
#include "support/text.hpp"

namespace hexcone::cli {
namespace {

constexpr std::string_view kLegend = R"(
A slot is one vector instruction; a transcendental takes four. These are counts from Mesa's
RADV compiler, not times.
)";

class Cost final : public Command {
 public:
  Cost() : Command("cost", "Count each function's AMD machine instructions; needs no GPU") {}

  std::vector<Option> options() override {
    return joined(
        {{{"NAME", &names_, "Functions; all of them by default, and none with --file"},
          {"--asm", &shows_assembly_, "Print the machine code too"},
          {"--file", &file_.source.path, "Count a function of this shader, as `check` reads it"}},
         file_.options()});
  }

  ExitStatus run() override {
    file_.require_file_for_options();
    return file_.source.path.empty() ? count() : file_.contain([this] { return count(); });
  }

 private:
  std::vector<bench::Contender> subjects() const {
    std::vector<bench::Contender> all;
    if (!file_.source.path.empty()) {
      foreign::Shader shader = file_.open_shader();
      all.push_back({file_.function, shader.kernel({{file_.function}})});
      print_notes(shader.source().notes);
      if (names_.empty()) return all;
    }
    const catalog::Catalog& library = catalog::Catalog::built_in();
    for (const catalog::Entry* function : library.functions(names_)) {
      all.push_back({function->name(),
                     kernel::library_kernel(library, {function}, languages::Language::Glsl)});
    }
    return all;
  }

  ExitStatus count() const {
    const std::vector<bench::Contender> all = subjects();
    const std::vector<bench::CostMeter> meters(bench::kArchitectures.begin(),
                                               bench::kArchitectures.end());
    std::vector<TableRow> table{{"function", "GPU", "slots", "transcendentals", "branches"}};
    // The bar would run into the machine code, which is printed on the way.
    Progress progress = shows_assembly_ ? ignore_progress : progress_bar();
    double done = 0;
    for (const bench::Contender& subject : all) {
      progress(done++ / static_cast<double>(all.size()), subject.name);
      for (std::size_t i = 0; i < meters.size(); ++i) {
        const bench::Cost cost = meters[i].measure(subject.kernel);
        const std::string gpu(bench::kArchitectures.at(i).name);
        if (shows_assembly_) print(fmt::format("; {}, {}\n{}\n", subject.name, gpu, cost.assembly));
        table.push_back({subject.name, gpu, std::to_string(cost.slots()),
                         std::to_string(cost.transcendentals), std::to_string(cost.branches)});
      }
    }
    progress = nullptr;
    print(format_table(table).append(kLegend));
    return kPassed;
  }

  std::vector<std::string> names_;
  bool shows_assembly_ = false;
  FileOptions file_;
};

}  // namespace

std::unique_ptr<Command> cost_command() { return std::make_unique<Cost>(); }

}  // namespace hexcone::cli
