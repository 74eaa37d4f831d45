#include "verify/report/phrases.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "base/text.hpp"

namespace hexcone::report {

std::string worst_error(const Row& row) {
  const double error = row.verdict.worst.error;
  return std::isfinite(error) ? format_error(error, row.bound) : "not finite";
}

std::vector<std::string> cells(const Row& row) {
  return {row.title(),
          row.variant.language(),
          std::string(precision_name(row.variant.precision)),
          worst_error(row),
          std::isfinite(row.bound.value) ? format_bound(row.bound) : "none",
          kernel::format_arguments(row.verdict.worst.input, row.signature)};
}

std::string failure_details(const Row& row) {
  const conformance::Verdict& verdict = row.verdict;
  std::string text =
      fmt::format("{}, {}, {}: {} of {} inputs fail\n", row.title(), row.variant.language(),
                  precision_name(row.variant.precision), verdict.failed, verdict.tried);
  if (verdict.measured == 0) text += "  no input lies in the contract's domain\n";
  for (const conformance::Fault& fault : verdict.faults) {
    text += fmt::format(
        "  {}, on {} of them\n    input     {}\n    expected  {}\n    actual    {}\n", fault.what,
        fault.count, kernel::format_arguments(fault.example.input, row.signature),
        kernel::is_finite(fault.example.expected)
            ? kernel::format_value(fault.example.expected, row.signature.result)
            : "a number",
        kernel::format_value(fault.example.actual, row.signature.result));
  }
  return row.blame ? fmt::format("{}  {}\n", text, row.blame->why) : text;
}

std::size_t Family::function_count() const {
  std::set<std::string> names;
  for (const Row* row : rows) {
    if (row->inverse.empty()) names.insert(row->function);
  }
  return names.size();
}

std::size_t Family::failures() const {
  return static_cast<std::size_t>(
      std::ranges::count_if(rows, [](const Row* it) { return !it->verdict.passed(); }));
}

std::string Family::worst_error(kernel::Precision precision) const {
  const Row* worst = nullptr;
  for (const Row* row : rows) {
    if (row->variant.precision != precision) continue;
    if (!worst || row->verdict.worst.error > worst->verdict.worst.error) worst = row;
  }
  return worst ? report::worst_error(*worst) : "";
}

std::vector<Family> families(const Report& report) {
  std::vector<Family> all;
  for (const Row& row : report.rows) {
    auto family = std::ranges::find(all, row.family, &Family::name);
    if (family == all.end()) family = all.insert(family, {row.family});
    family->rows.push_back(&row);
  }
  std::ranges::stable_sort(all, {}, [](const Family& it) { return catalog::rank_by_use(it.name); });
  return all;
}

std::string verdict_word(bool passed, bool in_colour) {
  const std::string word = passed ? "pass" : "FAIL";
  return in_colour ? fmt::format("\x1b[{}m{}\x1b[0m", passed ? "32" : "1;31", word) : word;
}

std::string tally(const Report& report) {
  return fmt::format("{} passed, {} failed", report.rows.size() - report.failures(),
                     report.failures());
}

std::string not_run_lines(const std::vector<std::string>& lacks) {
  std::string text;
  for (const std::string& lack : lacks) text += fmt::format("Not run: {}.\n", lack);
  return text;
}

std::string unpromised_text(const Report& report) {
  return fmt::format("Not run at mediump, where they promise nothing: {}.",
                     fmt::join(report.unpromised, ", "));
}

}  // namespace hexcone::report
