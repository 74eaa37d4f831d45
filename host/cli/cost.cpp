#include "verify/bench/cost.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "base/error.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "cli/look_options.hpp"
#include "cli/pipeline_proof.hpp"
#include "cli/shared_options.hpp"
#include "lint/foreign/shader.hpp"

namespace hexcone::cli {
namespace {

std::string count_cell(const std::optional<int>& count) {
  return count ? std::to_string(*count) : "-";
}

std::string legend_of(const std::vector<bench::CostMeter>& meters) {
  std::map<bench::MesaVersion, std::vector<std::string_view>> gpus;
  for (const bench::CostMeter& it : meters) gpus[it.mesa()].push_back(it.architecture().name);
  std::string legend =
      "\nA slot is one instruction; on AMD, one vector instruction, and a transcendental takes "
      "four.\n"
      "AMD runs branch and scalar instructions beside those, and the last column adds them.\n"
      "These are static counts from Mesa's compilers. They are not times, nor the vendors' own "
      "code.\n";
  for (const auto& [version, names] : gpus)
    legend += fmt::format("Mesa {}: {}\n", fmt::join(version, "."), fmt::join(names, ", "));
  return legend;
}

class Cost final : public Command {
 public:
  Cost() : Command("cost", "Count each function's machine instructions; needs no GPU") {}

  std::vector<Option> options() override {
    return joined(
        {{{"NAME", &names_, "Functions; all of them by default, and none with --file"},
          {"--gpu", &gpus_,
           "RDNA2, RDNA3, GCN, Turing, Mali-G57, Adreno-660 or all; by default the first three"},
          {"--asm", &shows_assembly_, "Print the machine code too"},
          {"--file", &file_.source.path, "Count a function of this shader, as `check` reads it"}},
         file_.options(),
         look_.options("With --to: count the function that `snippet` gives between two spaces",
                       "A space, as in `convert`", "Count a filter, as `snippet` gives it"),
         {look_.bits_option()}});
  }

  ExitStatus run() override {
    file_.require_file_for_options();
    look_.require_if_tuned();
    return file_.source.path.empty() ? count() : file_.contain([this] { return count(); });
  }

 private:
  struct NamedKernel {
    std::string name;
    std::function<kernel::Kernel(const kernel::Variant&)> kernel;
  };

  std::vector<NamedKernel> kernels() const {
    std::vector<NamedKernel> all;
    if (!file_.source.path.empty()) {
      const auto shader = std::make_shared<foreign::Shader>(file_.open_shader());
      all.push_back({file_.function, [this, shader](const kernel::Variant& variant) {
                       return shader->kernel({{file_.function}}, variant);
                     }});
      // A fault of the file is told before any compiler is started.
      all[0].kernel({});
      print_notes(shader->source().notes);
    }
    if (look_.is_given()) {
      kernel::Kernel look = kernel_without_textures(look_.look());
      all.push_back({look.calls[0], [look](const kernel::Variant&) { return look; }});
    }
    if (names_.empty() && !all.empty()) return all;
    for (const catalog::Entry* function : catalog::Catalog::built_in().functions(names_)) {
      all.push_back({function->name(), [function](const kernel::Variant&) {
                       return kernel::library_kernel(catalog::Catalog::built_in(), {function},
                                                     languages::Language::Glsl);
                     }});
    }
    return all;
  }

  TableRow row_of(const NamedKernel& named, const bench::CostMeter& meter,
                  const kernel::Variant& variant) const {
    const bench::Cost cost = meter.measure(named.kernel(variant), variant.precision);
    std::string gpu(meter.architecture().name);
    if (variant.precision == kernel::Precision::Mediump) gpu += "/mediump";
    if (shows_assembly_) {
      print(fmt::format(
          "; {}, {}\n{}\n", named.name, gpu,
          cost.assembly.empty() ? "; Its compiler gives no listing.\n" : cost.assembly));
    }
    return {named.name,
            gpu,
            std::to_string(cost.slots),
            count_cell(cost.transcendentals),
            count_cell(cost.branches),
            count_cell(cost.scalars),
            std::to_string(cost.whole())};
  }

  ExitStatus count() const {
    const std::vector<bench::Architecture> gpus =
        bench::choose_architectures(gpus_.empty() ? std::vector<std::string>{"amd"} : gpus_);
    const std::vector<NamedKernel> all = kernels();
    const std::vector<bench::CostMeter> meters(gpus.begin(), gpus.end());
    std::vector<TableRow> table{
        {"function", "GPU", "slots", "transcendentals", "branches", "scalar", "in all"}};
    // The bar would run into the machine code, which is printed on the way.
    Progress progress = shows_assembly_ ? ignore_progress : progress_bar();
    double done = 0;
    for (const NamedKernel& named : all) {
      progress(done++ / static_cast<double>(all.size()), named.name);
      for (const bench::CostMeter& meter : meters) {
        for (const kernel::Variant& variant : meter.variants())
          table.push_back(row_of(named, meter, variant));
      }
    }
    progress = nullptr;
    print(format_table(table) + legend_of(meters));
    if (!file_.source.path.empty())
      print(
          "A file's uniforms are taken as 0, so work on them is not counted. Make them "
          "arguments.\n");
    return kPassed;
  }

  std::vector<std::string> gpus_;
  std::vector<std::string> names_;
  bool shows_assembly_ = false;
  FileOptions file_;
  LookOptions look_;
};

}  // namespace

std::unique_ptr<Command> cost_command() { return std::make_unique<Cost>(); }

}  // namespace hexcone::cli
