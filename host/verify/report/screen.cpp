#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/table.hpp"
#include "base/text.hpp"
#include "verify/report/phrases.hpp"
#include "verify/report/probes.hpp"
#include "verify/report/report.hpp"

namespace hexcone::report {
namespace {

constexpr std::ptrdiff_t kLines = 50;
constexpr std::size_t kColumns = 120;

std::ptrdiff_t line_count(const std::string& text) { return std::ranges::count(text, '\n'); }

bool fits(const std::string& text) {
  return line_count(text) <= kLines &&
         std::ranges::all_of(split(text, "\n"),
                             [](const std::string& line) { return line.size() <= kColumns; });
}

std::string heading(const Report& report) {
  std::vector<std::string> variants;
  for (const Row& row : report.rows) {
    const std::string name = row.variant.model ? std::string(row.variant.model->name)
                                               : fmt::format("{} {}", row.variant.language(),
                                                             precision_name(row.variant.precision));
    if (std::ranges::count(variants, name) == 0) variants.push_back(name);
  }
  return wrapped("Renderer: " + describe(report.device), kColumns) +
         wrapped(fmt::format("Run as: {}", fmt::join(variants, ", ")), kColumns) + "\n" +
         probes_text(report.probes);
}

std::string family_table(const Report& report, bool in_colour) {
  std::vector<TableRow> table{{"family", "functions", "worst error, highp", "mediump", "verdict"}};
  for (const Family& family : families(report)) {
    table.push_back({family.name, std::to_string(family.function_count()),
                     family.worst_error(kernel::Precision::Highp),
                     family.worst_error(kernel::Precision::Mediump),
                     verdict_word(family.failures() == 0, in_colour)});
  }
  return format_table(table);
}

std::string ending(const Report& report) {
  std::string text = "\nThe errors include round trips. --all shows every check, with its bound.\n";
  if (const auto count = std::ranges::count(report.rows, true, &Row::ran_in_fp32); count != 0)
    text += fmt::format(
        "Where mediump was asked for, the driver ran it in fp32 in {} of the checks.\n", count);
  if (!report.unpromised.empty())
    text += fmt::format("Not run at mediump, where they promise nothing: {} of the checks.\n",
                        report.unpromised.size());
  return text + not_run_lines(report.not_run) + tally(report) + "\n";
}

std::string failure_in_brief(const Row& row, bool in_colour) {
  const std::string subject = fmt::format("{}, {} {}", row.title(), row.variant.language(),
                                          precision_name(row.variant.precision));
  if (row.verdict.faults.empty())
    return wrapped(fmt::format("FAIL {}: no input lies in its domain", subject), kColumns);
  const conformance::Fault& fault = row.verdict.faults.front();
  const catalog::Type type = row.signature.result;
  const std::string text =
      wrapped(fmt::format("FAIL {}: {}", subject, fault.what), kColumns) +
      wrapped("  input " + kernel::format_arguments(fault.example.input, row.signature), kColumns) +
      wrapped(fmt::format("  expected {}, actual {}",
                          kernel::format_value(fault.example.expected, type),
                          kernel::format_value(fault.example.actual, type)),
              kColumns) +
      (row.blame ? wrapped("  " + row.blame->why, kColumns) : "");
  return verdict_word(false, in_colour) + text.substr(verdict_word(false).size());
}

}  // namespace

// A check's other languages mostly fail alike.
std::string failures_within(std::ptrdiff_t lines, const Report& report, bool in_colour) {
  if (report.failures() == 0) return "";
  std::string text;
  std::set<std::string> shown;
  for (const Row& row : report.rows) {
    if (row.verdict.passed() || shown.contains(row.title())) continue;
    const std::string next = failure_in_brief(row, in_colour);
    if (!shown.empty() && line_count(text + next) + 2 > lines) break;
    text += next;
    shown.insert(row.title());
  }
  if (shown.size() < report.failures())
    text += fmt::format("And {} more, which --all shows.\n", report.failures() - shown.size());
  return text + "\n";
}

std::string screen_report(const Report& report, bool in_colour) {
  if (fits(text_report(report, false))) return text_report(report, in_colour);
  const std::string top = heading(report);
  const std::string bottom = family_table(report, in_colour) + ending(report);
  return top + failures_within(kLines - line_count(top + bottom), report, in_colour) + bottom;
}

}  // namespace hexcone::report
