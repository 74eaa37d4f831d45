#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/table.hpp"
#include "cli/shared_options.hpp"
#include "pipeline/convert/arguments.hpp"
#include "verify/conformance/check.hpp"

namespace hexcone::cli {
namespace {

using namespace conformance;
using namespace kernel;

Value held_at(Precision precision, glm::vec4 value) {
  for (int i = 0; i < 4 && precision == Precision::Mediump; ++i) value[i] = round_to_half(value[i]);
  return value;
}

// Why the bound may not apply.
std::vector<std::string> caveats(const Check& check, Precision precision, const Arguments& input) {
  std::vector<std::string> notes;
  if (precision == Precision::Mediump) notes.emplace_back("the input is rounded to 16 bits");
  if (!check.bound(precision)) {
    notes.emplace_back("this function promises nothing at mediump");
  } else if (!check.in_domain(input)) {
    notes.push_back("the input is outside the domain, " + check.calls[0]->contract->domain_text);
  } else if (!is_resolved(check, precision, input)) {
    const std::string& preparer = check.calls[0]->meaning().prepared_by;
    notes.push_back((preparer.empty() ? "rounding or a denormal decides this result"
                                      : preparer + " gives no such numbers") +
                    ", so it only has to be finite");
  }
  return notes;
}

class Eval final : public Command {
 public:
  Eval() : Command("eval", "Call one function, on the GPU and by the reference") {}

  std::vector<Option> options() override {
    return joined(
        {{{"NAME", &name_, "A function, as `hexcone list` shows it", true},
          {"VALUE", &values_, "Its arguments: numbers, 30deg, 50%, or colours as in `convert`"},
          {"--lang", &language_, "glsl (the default), hlsl, or a dialect as in `verify`"},
          {"--precision", &precision_, "highp (the default) or mediump"}},
         runner_.options()});
  }

  ExitStatus run() override {
    const catalog::Catalog& library = catalog::Catalog::built_in();
    const catalog::Entry& function = library.function(name_);
    const Check check = function_check(function);
    std::string subject = glsl_signature(function.definition);
    if (const std::string& preparer = function.meaning().prepared_by; !preparer.empty())
      subject += fmt::format(", whose last argument is what `hexcone eval {}` gives,", preparer);
    const convert::Typed typed =
        convert::read_arguments(fmt::format("{}", fmt::join(values_, " ")), function, subject);
    Gpu gpu;
    const Variant variant =
        runnable(gpu, runner_.choose_variants(language_, precision_)).variants[0];
    // The reference gets just what the GPU gets.
    Arguments input = typed.values;
    for (Value& value : input) value = held_at(variant.precision, value);

    const Kernel kernel = library_kernel(library, {&function}, variant.dialect.language);
    const Value actual = evaluate(gpu, kernel, variant, input);
    const Value expected = check.reference.evaluate(input);
    const catalog::Type type = check.signature().result;
    std::vector<TableRow> table{
        {"input", format_arguments(input, check.signature())},
        {variant.model ? "model" : "GPU", format_value(actual, type)},
        {"reference",
         format_value(expected, type) + (check.method.rounds ? " (before rounding)" : "")}};
    const std::optional<catalog::Bound> bound = check.bound(variant.precision);
    if (is_finite(actual) && is_finite(expected)) {
      const double error = check.method.measure(actual, expected);
      table.push_back({"error", fmt::format("{} (the bound is {})",
                                            format_error(error, bound.value_or(catalog::Bound())),
                                            format_bound(bound))});
    }
    // Any input of a report has to run here, so these are not refused as in `convert`.
    for (const std::string& slip : typed.slips) table.push_back({"note", slip});
    for (const std::string& note : typed.notes) table.push_back({"note", note});
    for (const std::string& note : caveats(check, variant.precision, input))
      table.push_back({"note", note});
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
  RunnerOptions runner_;
};

}  // namespace

std::unique_ptr<Command> eval_command() { return std::make_unique<Eval>(); }

}  // namespace hexcone::cli
