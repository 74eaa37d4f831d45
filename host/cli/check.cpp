#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/output_kinds.hpp"
#include "cli/report_options.hpp"
#include "cli/shared_options.hpp"
#include "lint/reports.hpp"
#include "lint/review.hpp"

namespace hexcone::cli {
namespace {

class CheckCommand final : public Command {
 public:
  CheckCommand()
      : Command("check", "Hold one function of your own shader to our strict contract") {}

  std::vector<Option> options() override {
    return joined(
        {{{"FILE", &file_.source.path, "A shader, a program that holds one, or - for stdin", true},
          {"--as", &review_.conversion,
           "What the function is meant to be; by default its results and its name tell"},
          {"--tolerance", &tolerance_, "The error to allow; by default our contract's"},
          {"--hue-unit", &review_.hue_unit,
           "turns, degrees or radians; with --as, turns by default"},
          {"--unit-range", &review_.unit_range,
           "Leave out HDR, negatives and hues beyond one turn"},
          {"--precision", &review_.precision, "highp or mediump; both by default"}},
         runner_.options(),
         file_.options(),
         reports_.options(),
         {{"--sarif", &sarif_, "The findings, as SARIF for code scanning"},
          force_option(outputs)}});
  }

  ExitStatus run() override {
    file_.add_inputs_to(outputs);
    reports_.add_to(outputs);
    sarif_file_ = outputs.add(sarif_, kinds::kSarifReport);
    try {
      return file_.contain([this] { return check(); });
    } catch (const InputError& error) {
      // So that CI shows the cause, and not the last run's report.
      lint::Review failed;
      failed.results.functions = {{file_.source.path, 0, file_.function, review_.conversion}};
      failed.results.not_run = {{file_.source.path, 0, file_.function, error.what()}};
      failed.report.error = error.what();
      const report::Provenance provenance = provenance_of(*this, runner_.seed());
      reports_.write_failure(documents_of(failed, provenance, false), provenance);
      if (!sarif_file_.holds_other_data())
        sarif_file_.write(sarif_report(failed.results, HEXCONE_VERSION));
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
    if (file_.function.empty() && review_.conversion.empty() && !reports_.wants_any() &&
        sarif_.empty()) {
      const auto [table, notes] = foreign::ShaderFile(file_.source).candidates();
      print(table + "\nCheck one with --function NAME.\n");
      print_notes(notes);
      return kPassed;
    }
    const foreign::ShaderFile file(file_.source);
    foreign::Shader shader = file_.function_of(file);
    review_.usage = file.usage_around(file_.function);
    outputs.add_inputs(shader.source().files);
    review_.models = runner_.choose();
    review_.seed = runner_.seed();
    review_.function = file_.function;
    review_.with_plots = reports_.wants_plots();
    kernel::Gpu gpu;
    const report::Provenance provenance = provenance_of(*this, runner_.seed());
    const lint::Review found = review(gpu, shader, review_);
    report::Documents documents = documents_of(found, provenance, wants_colour());
    sarif_file_.write(sarif_report(found.results, HEXCONE_VERSION));
    if (sarif_ == "-") documents.text.clear();
    return reports_.write_all(documents, provenance);
  }

  FileOptions file_;
  ReportOptions reports_;
  std::string sarif_;
  OutputFile sarif_file_;
  lint::ReviewOptions review_;
  std::string tolerance_;
  RunnerOptions runner_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace hexcone::cli
