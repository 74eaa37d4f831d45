#include "cli/report_options.hpp"

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/output_kinds.hpp"
#include "cli/terminal.hpp"
#include "verify/report/phrases.hpp"
#include "verify/report/report.hpp"

namespace hexcone::cli {

report::Provenance provenance_of(const Command& command, std::optional<std::uint32_t> seed) {
  return {HEXCONE_VERSION, command.arguments, seed};
}

report::EarlierReport read_earlier_report(const std::string& path, bool lists_all) {
  constexpr std::size_t kLimit = std::size_t{64} << 20;
  const std::string bytes = path == "-" ? read_standard_input(kLimit) : read_file(path, kLimit);
  try {
    return {path, report::read_stored_runs(decode_text(bytes)), lists_all};
  } catch (const InputError& error) {
    using namespace kinds;
    std::string cause = error.what();
    for (const OutputKind* kind : {&kJunitReport, &kHtmlReport, &kTimings, &kLintReport,
                                   &kSarifReport, &kBaseline, &kPage}) {
      if (kind->matches(bytes)) cause = "it is " + kind->name;
    }
    throw InputError(
        "cannot compare with '{}': {}. --against takes what `verify --json` writes, or the page "
        "saves.",
        printable(path), cause);
  }
}

report::Documents documents_of(const conformance::Report& report, const report::Provenance& run,
                               bool in_one_screen) {
  using namespace report;
  return {
      json_report(report, run),
      junit_suite(report, run),
      html_body(report),
      tally(report),
      in_one_screen ? screen_report(report, wants_colour()) : text_report(report, wants_colour()),
      report.passed()};
}

std::vector<Option> ReportOptions::options() {
  return {{"--json", &json_, "Write the report as JSON to this file, or to stdout for -"},
          {"--junit", &junit_, "The same, as JUnit XML"},
          {"--html", &html_, "The same, as one page with heat maps and plots"}};
}

void ReportOptions::add_to(Outputs& outputs) {
  json_file_ = outputs.add(json_, kinds::kJsonReport);
  junit_file_ = outputs.add(junit_, kinds::kJunitReport);
  html_file_ = outputs.add(html_, kinds::kHtmlReport);
}

std::array<std::pair<const OutputFile*, std::string>, 3> ReportOptions::texts(
    const report::Documents& documents, const report::Provenance& run) const {
  return {{{&json_file_, report::json_text(documents.json)},
           {&junit_file_, junit_file(documents)},
           {&html_file_, html_file(documents, run)}}};
}

void ReportOptions::write_failure(const report::Documents& documents,
                                  const report::Provenance& run) const {
  for (const auto& [file, text] : texts(documents, run)) {
    if (!file->holds_other_data()) file->write(text);
  }
}

ExitStatus ReportOptions::write_all(const report::Documents& documents,
                                    const report::Provenance& run) const {
  for (const auto& [file, text] : texts(documents, run)) file->write(text);
  if (!takes_stdout()) print(documents.text);
  return documents.is_success ? kPassed : kCheckFailed;
}

}  // namespace hexcone::cli
