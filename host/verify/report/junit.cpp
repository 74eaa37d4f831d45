#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/markup.hpp"
#include "verify/report/documents.hpp"
#include "verify/report/phrases.hpp"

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
      fmt::format("worst error {}, bound {}", worst_error(row), cells(row).at(4));
  return test_case(
      row.title(),
      fmt::format("{} {}", row.variant.language(), precision_name(row.variant.precision)),
      row.verdict.passed() ? "" : problem("failure", summary, failure_details(row)));
}

std::string suite(const std::string& device, std::size_t tests, std::size_t failures,
                  bool is_broken, const std::string& content) {
  return fmt::format(
      "  <testsuite name=\"hexcone{}\" tests=\"{}\" failures=\"{}\" errors=\"{:d}\">\n{}  "
      "</testsuite>\n",
      device.empty() ? "" : " on " + escape_markup(device), tests, failures, is_broken, content);
}

std::string properties(const Report& report, const Provenance& run) {
  std::vector<std::pair<std::string, std::string>> facts = run.facts();
  facts.insert(facts.begin(), {"renderer", describe(report.device)});
  std::string text = "    <properties>\n";
  for (const auto& [name, value] : facts)
    text += fmt::format("      <property name=\"{}\" value=\"{}\"/>\n", name, escape_markup(value));
  return text + "    </properties>\n";
}

}  // namespace

std::string junit_suite(const Report& report, const Provenance& run, const std::string& device) {
  std::string cases;
  for (const Row& row : report.rows) cases += row_case(row);
  for (const std::string& lack : report.not_run) cases += test_case("not run", lack, "<skipped/>");
  const bool is_broken = !report.error.empty();
  if (is_broken)
    cases += test_case("check", "not run", problem("error", "it could not be run", report.error));
  if (!report.remarks.empty())
    cases += fmt::format("    <system-out>{}</system-out>\n", escape_markup(report.remarks));
  return suite(device, is_broken ? 1 : report.rows.size() + report.not_run.size(),
               report.failures(), is_broken, properties(report, run) + cases);
}

std::string junit_suite_not_run(const std::string& device, const std::string& why, bool is_error) {
  return suite(device, 1, 0, is_error,
               test_case("not run", device, problem(is_error ? "error" : "skipped", why, "")));
}

std::string junit_file(const Documents& documents) {
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n" + documents.junit +
         "</testsuites>\n";
}

}  // namespace hexcone::report
