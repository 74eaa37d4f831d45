#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/markup.hpp"
#include "verify/report/phrases.hpp"
#include "verify/report/report.hpp"

namespace hexcone::report {
namespace {

std::string test_case(std::string_view group, std::string_view name, std::string_view content) {
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                     escape_markup(group), escape_markup(name), content);
}

std::string problem(std::string_view kind, std::string_view message, std::string_view details) {
  return fmt::format("<{0} message=\"{1}\">{2}</{0}>", kind, escape_markup(message),
                     escape_markup(details));
}

std::string row_case(const Row& row) {
  const std::string summary =
      fmt::format("worst error {}, bound {}", worst_error(row), format_bound(row.bound));
  return test_case(
      row.title(),
      fmt::format("{} {}", row.variant.language(), precision_name(row.variant.precision)),
      row.verdict.passed() ? "" : problem("failure", summary, failure_details(row)));
}

}  // namespace

std::string junit_report(const Report& report) {
  std::string cases;
  for (const Row& row : report.rows) cases += row_case(row);
  for (const std::string& lack : report.not_run) cases += test_case("not run", lack, "<skipped/>");
  const bool is_broken = report.check_result && !report.check_result->error.empty();
  if (is_broken) {
    cases += test_case(report.check_result->function, report.check_result->file,
                       problem("error", "it could not be run", report.check_result->error));
  }
  if (report.check_result) {
    cases += fmt::format(
        "    <system-out>{}</system-out>\n",
        escape_markup(fmt::format("{}", fmt::join(report.check_result->findings, "\n"))));
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="hexcone" tests="{}" failures="{}" errors="{:d}">
    <properties><property name="renderer" value="{}"/></properties>
{}  </testsuite>
</testsuites>
)",
                     is_broken ? 1 : report.rows.size() + report.not_run.size(), report.failures(),
                     is_broken, escape_markup(describe(report.device)), cases);
}

}  // namespace hexcone::report
