#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/table.hpp"
#include "verify/report/phrases.hpp"
#include "verify/report/probes.hpp"
#include "verify/report/report.hpp"

namespace hexcone::report {
namespace {

std::string verdict_cell(const Row& row, bool in_colour) {
  const std::string word = verdict_word(row.verdict.passed(), in_colour);
  return row.ran_in_fp32 ? word + " (the driver ran it in fp32)" : word;
}

}  // namespace

std::string text_report(const Report& report, bool in_colour) {
  std::vector<TableRow> table{
      {"function", "language", "precision", "worst error", "bound", "worst input", "verdict"}};
  std::string details;
  std::set<kernel::Precision> detailed;
  for (const Row& row : report.rows) {
    table.push_back(cells(row));
    table.back().push_back(verdict_cell(row, in_colour));
    if (row.verdict.passed()) continue;
    // Someone's one function mostly fails alike under each model.
    const bool is_first = detailed.insert(row.variant.precision).second;
    if (is_first || report.remarks.empty()) details += "\n" + failure_details(row);
  }
  if (!report.unpromised.empty()) details += fmt::format("\n{}\n", unpromised_text(report));
  if (!report.notes.empty()) details += fmt::format("\n{}\n", fmt::join(report.notes, "\n"));
  if (!report.remarks.empty()) details += "\n" + report.remarks;
  return fmt::format("Renderer: {}\n\n{}{}{}\n{}\n", describe(report.device),
                     report.remarks.empty() ? probes_text(report.probes) : "", format_table(table),
                     details, not_run_lines(report.not_run) + tally(report));
}

}  // namespace hexcone::report
