#include <fmt/format.h>

#include <cmath>

#include "conformance/report.hpp"
#include "support/table.hpp"

namespace hexcone::conformance {
namespace {

std::string verdict_cell(const Row& row, bool in_colour) {
  const bool passed = row.verdict.passed();
  std::string word = passed ? "pass" : "FAIL";
  if (in_colour) word = fmt::format("\x1b[{}m{}\x1b[0m", passed ? "32" : "1;31", word);
  return row.ran_in_fp32 ? word + " (the driver ran it in fp32)" : word;
}

std::string appraisal_text(const Appraisal& appraisal) {
  std::string text = appraisal.findings.empty() ? "\nFindings: none.\n" : "\nFindings:\n";
  for (const std::string& finding : appraisal.findings) text += fmt::format("  - {}\n", finding);
  for (const std::string& note : appraisal.notes) text += fmt::format("Note: {}\n", note);
  return text + fmt::format("\n{}\nOurs: {}\n", appraisal.cost_text(), appraisal.replacement);
}

}  // namespace

std::string Row::worst_error() const {
  return std::isfinite(verdict.worst.error) ? format_error(verdict.worst.error, bound)
                                            : "not finite";
}

std::vector<std::string> Row::cells() const {
  return {title(),       variant.language(),  std::string(precision_name(variant.precision)),
          worst_error(), format_bound(bound), format_arguments(verdict.worst.input, signature)};
}

std::string Row::failure_details() const {
  std::string text = fmt::format("{}, {}, {}: {} of {} inputs fail\n", title(), variant.language(),
                                 precision_name(variant.precision), verdict.failed, verdict.tried);
  if (verdict.measured == 0) text += "  no input lies in the contract's domain\n";
  for (const Fault& fault : verdict.faults) {
    text +=
        fmt::format("  {}, on {} of them\n    input     {}\n    expected  {}\n    actual    {}\n",
                    fault.what, fault.count, format_arguments(fault.example.input, signature),
                    kernel::format_value(fault.example.expected, signature.result),
                    kernel::format_value(fault.example.actual, signature.result));
  }
  return text;
}

std::string Appraisal::cost_text() const {
  if (!cost) return "Cost: not counted; `hexcone cost` says why.";
  return fmt::format("Cost: {} RDNA2 slots and {} branch{}, against our {} and none.", cost->slots,
                     cost->branches, cost->branches == 1 ? "" : "es", cost->our_slots);
}

std::string Report::tally() const {
  return fmt::format("{} passed, {} failed", rows.size() - failures(), failures());
}

std::string Report::unpromised_text() const {
  return fmt::format("Not run at mediump, where they promise nothing: {}.",
                     fmt::join(unpromised, ", "));
}

std::string text_report(const Report& report, bool in_colour) {
  std::vector<TableRow> table{
      {"function", "language", "precision", "worst error", "bound", "worst input", "verdict"}};
  std::string details;
  for (const Row& row : report.rows) {
    table.push_back(row.cells());
    table.back().push_back(verdict_cell(row, in_colour));
    if (!row.verdict.passed()) details += "\n" + row.failure_details();
  }
  if (!report.unpromised.empty()) details += fmt::format("\n{}\n", report.unpromised_text());
  if (report.appraisal) details += appraisal_text(*report.appraisal);
  return fmt::format("Renderer: {}\n\n{}{}\n{}\n", describe(report.device), format_table(table),
                     details, report.tally());
}

}  // namespace hexcone::conformance
