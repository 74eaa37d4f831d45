#pragma once

#include "cli/command.hpp"
#include "verify/report/changes.hpp"

namespace hexcone::cli {

report::Provenance provenance_of(const Command& command, std::optional<std::uint32_t> seed = {});

// Refuses any other file, and says what it is.
report::EarlierReport read_earlier_report(const std::string& path, bool lists_all);

// Where the reports of `verify` and `check` go.
class ReportOptions {
 public:
  std::vector<Option> options();

  void add_to(Outputs& outputs);
  bool wants_any() const { return !(json_.empty() && junit_.empty() && html_.empty()); }
  bool takes_stdout() const { return json_ == "-" || junit_ == "-" || html_ == "-"; }
  bool wants_plots() const { return !html_.empty(); }

  // Of a run that could not finish. That is no cause to replace a file by force.
  void write_failure(const report::Documents& documents, const report::Provenance& run) const;
  // The files, and the text unless one of them takes its place.
  ExitStatus write_all(const report::Documents& documents, const report::Provenance& run) const;

 private:
  std::array<std::pair<const OutputFile*, std::string>, 3> texts(
      const report::Documents& documents, const report::Provenance& run) const;

  std::string json_;
  std::string junit_;
  std::string html_;
  OutputFile json_file_;
  OutputFile junit_file_;
  OutputFile html_file_;
};

report::Documents documents_of(const conformance::Report& report, const report::Provenance& run,
                               bool in_one_screen = false);

}  // namespace hexcone::cli
