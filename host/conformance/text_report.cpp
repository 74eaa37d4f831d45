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

TableRow table_row(const Row& row, bool in_colour) {
  const Sample& worst = row.verdict.worst;
  return {row.title(),
          std::string(row.variant.dialect.name),
          std::string(precision_name(row.variant.precision)),
          std::isfinite(worst.error) ? format_error(worst.error, row.bound) : "not finite",
          format_bound(row.bound),
          format_arguments(worst.input, row.signature),
          verdict_cell(row, in_colour)};
}

std::string failure_details(const Row& row) {
  std::string text =
      fmt::format("\n{}, {}, {}: {} of {} inputs fail\n", row.title(), row.variant.dialect.name,
                  precision_name(row.variant.precision), row.verdict.failed, row.verdict.tried);
  if (row.verdict.measured == 0) text += "  no input lies in the contract's domain\n";
  for (const Fault& fault : row.verdict.faults) {
    text +=
        fmt::format("  {}, on {} of them\n    input     {}\n    expected  {}\n    actual    {}\n",
                    fault.what, fault.count, format_arguments(fault.example.input, row.signature),
                    format_value(fault.example.expected, row.signature.result),
                    format_value(fault.example.actual, row.signature.result));
  }
  return text;
}

}  // namespace

std::string text_report(const Report& report, bool in_colour) {
  std::vector<TableRow> table{
      {"function", "language", "precision", "worst error", "bound", "worst input", "verdict"}};
  std::string details;
  for (const Row& row : report.rows) {
    table.push_back(table_row(row, in_colour));
    if (!row.verdict.passed()) details += failure_details(row);
  }
  if (!report.unpromised.empty()) {
    details += fmt::format("\nNot run at mediump, where they promise nothing: {}.\n",
                           fmt::join(report.unpromised, ", "));
  }
  return fmt::format("Renderer: {}\n\n{}{}\n{} passed, {} failed\n", describe(report.device),
                     format_table(table), details, report.rows.size() - report.failures(),
                     report.failures());
}

}  // namespace hexcone::conformance
