#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/table.hpp"
#include "cli/look_options.hpp"
#include "cli/shared_options.hpp"
#include "pipeline/convert/arguments.hpp"
#include "verify/conformance/evaluation.hpp"

namespace hexcone::cli {
namespace {

using namespace conformance;
using namespace kernel;

class Eval final : public Command {
 public:
  Eval() : Command("eval", "Call one function, on the GPU and by the reference") {}

  std::vector<Option> options() override {
    return joined(
        {{{"NAME", &name_, "A function, as `hexcone list` shows it", true},
          {"VALUE", &values_, "Its arguments: numbers, 30deg, 50%, or colours as in `convert`"},
          {"--lang", &language_, "glsl (the default), hlsl, or a dialect as in `verify`"},
          {"--precision", &precision_, "highp (the default) or mediump"}},
         levels_.options(),
         runner_.options()});
  }

  ExitStatus run() override {
    const catalog::Entry& function = catalog::Catalog::built_in().function(name_);
    const Check check = function_check(function);
    std::string subject = glsl_signature(function.definition);
    if (const std::string& preparer = function.meaning().prepared_by; !preparer.empty())
      subject += fmt::format(", whose last argument is what `hexcone eval {}` gives,", preparer);
    const convert::ParsedArguments typed = convert::read_arguments(
        fmt::format("{}", fmt::join(values_, " ")), function, subject, levels_.levels());
    Gpu gpu;
    const Variant variant =
        runnable(gpu, runner_.choose_variants(language_, precision_)).variants[0];
    const auto [input, actual, expected, error, caveats] =
        evaluate_once(gpu, check, variant, typed.values);
    const catalog::Type type = check.signature().result;
    std::vector<TableRow> table{
        {"input", format_arguments(input, check.signature())},
        {variant.model ? "model" : "GPU", format_value(actual, type)},
        {"reference",
         format_value(expected, type) + (check.method.rounds ? " (before rounding)" : "")}};
    const std::optional<catalog::Bound> bound = check.bound(variant.precision);
    if (error) {
      table.push_back({"error", fmt::format("{} (the bound is {})",
                                            format_error(*error, bound.value_or(catalog::Bound())),
                                            format_bound(bound))});
    }
    // Any input of a report has to run here, so these are not refused as in `convert`.
    for (const std::string& slip : typed.slips) table.push_back({"note", slip});
    for (const std::string& note : typed.notes) table.push_back({"note", note});
    for (const std::string& note : caveats) table.push_back({"note", note});
    print(fmt::format("Renderer: {}\n\n{}, {}, {}\n{}", describe(gpu.device(variant)),
                      function.name(), variant.language(), precision_name(variant.precision),
                      format_table(table)));
    return kPassed;
  }

 private:
  std::string name_;
  std::vector<std::string> values_;
  std::string language_;
  std::string precision_;
  LevelOptions levels_;
  RunnerOptions runner_;
};

}  // namespace

std::unique_ptr<Command> eval_command() { return std::make_unique<Eval>(); }

}  // namespace hexcone::cli
