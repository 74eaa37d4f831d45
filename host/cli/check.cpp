#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/report_options.hpp"
#include "cli/shared_options.hpp"
#include "lint/diagnosis/review.hpp"

namespace hexcone::cli {
namespace {

class CheckCommand final : public Command {
 public:
  CheckCommand() : Command("check", "Hold a function of your own shader to the same references") {}

  std::vector<Option> options() override {
    return joined(
        {{{"FILE", &file_.source.path, "A shader, a program that holds one, or - for stdin", true},
          {"--as", &review_.conversion,
           "What the function is meant to be; by default its name or its results tell"},
          {"--tolerance", &tolerance_, "The error to allow; by default our contract's"},
          {"--hue-unit", &review_.hue_unit, "turns (the default), degrees or radians"},
          {"--unit-range", &review_.unit_range,
           "Leave out HDR, negatives and hues beyond one turn"},
          {"--precision", &review_.precision, "highp or mediump; both by default"}},
         runner_.options(),
         file_.options(),
         reports_.options(),
         {force_option(outputs)}});
  }

  ExitStatus run() override {
    file_.add_inputs_to(outputs);
    reports_.add_to(outputs);
    try {
      return file_.contain([this] { return check(); });
    } catch (const InputError& error) {
      // So that CI shows the cause, and not the last run's report.
      conformance::Report report;
      report.check_result = {file_.source.path, file_.function, review_.conversion};
      report.check_result->error = error.what();
      reports_.write_failure(report, provenance_of(*this, runner_.seed()));
      throw;
    }
  }

 private:
  ExitStatus check() {
    if (!tolerance_.empty()) {
      review_.tolerance = parse_number(tolerance_);
      if (!review_.tolerance)
        throw InputError("--tolerance needs a number such as 1e-4, not '{}'",
                         printable(tolerance_));
    }
    if (file_.function.empty() && review_.conversion.empty() && !reports_.wants_any()) {
      const auto [table, notes] = foreign::ShaderFile(file_.source).candidates();
      print(table + "\nCheck one with --function NAME --as CONVERSION.\n");
      print_notes(notes);
      return kPassed;
    }
    foreign::Shader shader = file_.open_shader();
    outputs.add_inputs(shader.source().files);
    review_.models = runner_.choose();
    review_.seed = runner_.seed();
    review_.function = file_.function;
    review_.with_plots = reports_.wants_plots();
    kernel::Gpu gpu;
    const report::Provenance provenance = provenance_of(*this, runner_.seed());
    return reports_.write_all(documents_of(review(gpu, shader, review_), provenance), provenance);
  }

  FileOptions file_;
  ReportOptions reports_;
  diagnosis::ReviewOptions review_;
  std::string tolerance_;
  RunnerOptions runner_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace hexcone::cli
