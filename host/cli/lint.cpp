#include "lint/lint.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/output_kinds.hpp"
#include "cli/shared_options.hpp"
#include "lint/baseline.hpp"
#include "lint/fix/patch.hpp"
#include "lint/project.hpp"
#include "lint/reports.hpp"
#include "lint/rules.hpp"

namespace hexcone::cli {
namespace {

class LintCommand final : public Command {
 public:
  LintCommand()
      : Command("lint", "Find the colour conversions in a project's shaders, and their bugs") {}

  std::vector<Option> options() override {
    return joined(
        {{{"PATH", &paths_, "Files and folders; what git ignores is left out", true},
          {"--all", &shows_all_,
           "List the notes too, what is sound, and the files with nothing to run"},
          {"--diff", &lint_.with_drop_ins,
           "Print a patch that mends what it safely can, for git apply"},
          {"--fail-on", &failing_,
           "The least severity that exits 1: error (the default), warning or note"},
          {"--ignore", &lint_.ignored_rules,
           "Leave out the findings of this rule, such as negative-input"},
          {"--baseline", &baseline_, "Leave out the findings that this file lists"},
          {"--write-baseline", &new_baseline_, "List the findings in this file, and pass"},
          {"--json", &json_, "Write the report as JSON to this file, or to stdout for -"},
          {"--sarif", &sarif_, "The same, as SARIF for code scanning"},
          {"--html", &html_, "The same, as one page"},
          force_option(outputs)},
         source_options(lint_.source),
         {{"--timeout", &lint_.seconds,
           "Seconds after which one function counts as hung; 20 by default"}}});
  }

  ExitStatus run() override {
    const lint::Severity failing = lint::severity_named(failing_);
    check_options();
    for (std::string& rule : lint_.ignored_rules) rule = lint::rule_named(rule).name;
    outputs.add_inputs(paths_);
    outputs.add_inputs(lint_.source.first_files);
    // A baseline that is being renewed is not read.
    if (new_baseline_.empty() || !is_same_file(baseline_, new_baseline_))
      outputs.add_input(baseline_);
    const OutputFile new_baseline = outputs.add(new_baseline_, kinds::kBaseline);
    const OutputFile json = outputs.add(json_, kinds::kLintReport);
    const OutputFile sarif = outputs.add(sarif_, kinds::kSarifReport);
    const OutputFile html = outputs.add(html_, kinds::kHtmlReport);
    std::optional<lint::Baseline> baseline;
    if (!baseline_.empty() && new_baseline_.empty()) baseline.emplace(baseline_);

    lint::Results results = lint::lint_files(walk(), lint_, progress_bar());
    results.failing = failing;
    outputs.add_inputs({results.sources.begin(), results.sources.end()});
    if (!new_baseline_.empty() && results.files_read != 0) {
      baseline.emplace(results, new_baseline_);
      new_baseline.write(baseline->text());
    }
    if (baseline) baseline->apply(results);
    if (baseline && !baseline->has_sizes())
      print_notes(
          {"The baseline is of version 1, which cannot show that an error has grown. "
           "--write-baseline renews it."});
    json.write([&](const Sink& sink) { sink(json_report(results)); });
    sarif.write([&](const Sink& sink) { sink(sarif_report(results, HEXCONE_VERSION)); });
    html.write([&](const Sink& sink) { sink(html_report(results)); });
    if (lint_.with_drop_ins) {
      print_patch(lint::patch_of(results));
    } else if (!takes_stdout()) {
      print(text_report(results, wants_colour(), shows_all_));
    }
    // A wrong path in CI must not read as a pass.
    if (results.files_read == 0)
      throw InputError("no shader was read in {}",
                       printable(fmt::to_string(fmt::join(paths_, ", "))));
    return results.passed() ? kPassed : kCheckFailed;
  }

 private:
  bool takes_stdout() const { return json_ == "-" || sarif_ == "-" || html_ == "-"; }

  static void print_patch(const lint::Patch& patch) {
    write_standard_output(patch.text);
    print_notes(patch.notes.empty()
                    ? std::vector<std::string>{"There is no error or warning to mend."}
                    : patch.notes);
  }

  void check_options() const {
    if (lint_.with_drop_ins && takes_stdout())
      throw InputError("--diff prints to stdout, so give the report a file");
    check_timeout(lint_.seconds);
    if (std::ranges::count(paths_, "-") != 0)
      throw InputError("lint reads files and folders. `hexcone check -` reads stdin.");
    if (new_baseline_ == "-")
      throw InputError("--write-baseline needs a file, from whose folder it names the others");
    lint_.source.check();
  }

  // A report from the last run may be in a folder that is walked, and is no input.
  lint::Walk walk() {
    lint::Walk found = lint::walk(paths_);
    std::erase_if(found.files, [&](const lint::FoundFile& file) {
      if (!outputs.is_output(file.path)) return false;
      // Without force, it is known by now to be empty or a report.
      if (outputs.is_forced && !shader_texts_in_file(file, text_of_file(file)).empty())
        outputs.add_input(file.path.string());
      return true;
    });
    return found;
  }

  std::vector<std::string> paths_;
  std::string failing_ = "error";
  std::string baseline_;
  std::string new_baseline_;
  std::string json_;
  std::string sarif_;
  std::string html_;
  bool shows_all_ = false;
  lint::Options lint_;
};

}  // namespace

std::unique_ptr<Command> lint_command() { return std::make_unique<LintCommand>(); }

}  // namespace hexcone::cli
