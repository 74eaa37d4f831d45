#include "verify/report/devices.hpp"

#include <fmt/format.h>

#include "base/markup.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "verify/report/phrases.hpp"
#include "verify/report/probes.hpp"
#include "verify/report/report.hpp"

namespace hexcone::report {
namespace {

constexpr std::ptrdiff_t kFailureLines = 12;

// The families, or the checks where there is only one family.
std::vector<Family> table_groups(Report& report) {
  if (families(report).size() == 1) {
    for (Row& row : report.rows) row.family = row.title();
  }
  return families(report);
}

std::string group_cell(const Family& group) {
  if (group.failures() != 0) return fmt::format("{} FAIL", group.failures());
  const std::string highp = group.worst_error(kernel::Precision::Highp);
  return "pass " + (highp.empty() ? group.worst_error(kernel::Precision::Mediump) : highp);
}

std::vector<std::pair<std::string, std::string>> column_of(Report report) {
  std::vector<std::pair<std::string, std::string>> column;
  for (const Family& group : table_groups(report))
    column.emplace_back(group.name, group_cell(group));
  for (const conformance::DeviceProbe& probe : report.probes) {
    const TableRow cells = probe_cells(probe);
    column.emplace_back(cells[0] + ", denormals", cells[1] + ", " + cells[2]);
  }
  column.emplace_back("passed", std::to_string(report.rows.size() - report.failures()));
  column.emplace_back("failed", std::to_string(report.failures()));
  return column;
}

// A row that only a later device has goes after the one that it follows there.
std::vector<TableRow> table_of(const std::vector<DeviceRun>& devices) {
  std::vector<TableRow> table{{"worst error, at highp if run"}};
  for (const DeviceRun& device : devices) {
    if (!device.error.empty()) continue;
    for (TableRow& row : table) row.push_back("-");
    table[0].back() = device.name;
    auto last = table.begin();
    for (const auto& [label, cell] : device.column) {
      auto row = std::ranges::find(table, label, [](const TableRow& it) { return it[0]; });
      if (row == table.end()) row = table.insert(last + 1, TableRow(table[0].size(), "-"));
      row->front() = label;
      row->back() = cell;
      last = row;
    }
  }
  return table;
}

std::string table_html(const std::vector<TableRow>& table) {
  std::string html = "<div class=\"devices\"><table>";
  for (const TableRow& row : table) {
    html += "<tr>";
    for (const std::string& cell : row) {
      html += cell.ends_with("FAIL") ? "<td>" + element("b", cell) + "</td>"
                                     : element(&row == table.data() ? "th" : "td", cell);
    }
    html += "</tr>\n";
  }
  return html + "</table></div>\n";
}

// The parts of a device that gave no report.
Documents documents_of_absent(const DeviceRun& device) {
  const std::string what = device.is_fault ? "could not finish" : "not available";
  return {.json = nullptr,
          .junit = junit_suite_not_run(device.name, device.error, device.is_fault),
          .html = element("pre", device.error),
          .verdict = what,
          .text = what + ": " + device.error + "\n",
          .is_success = !device.is_fault};
}

}  // namespace

DeviceRun device_run(const std::string& name, const Report& report, const Provenance& run,
                     bool shows_all, bool in_colour) {
  std::string text = describe(report.device) + "\n" + not_run_lines(report.not_run);
  for (const conformance::DeviceProbe& probe : report.probes) text += deviation_lines(probe);
  text += failures_within(kFailureLines, report, in_colour);
  return {name,
          {json_report(report, run), junit_suite(report, run, name), html_body(report),
           tally(report), shows_all ? text_report(report, in_colour) : text, report.passed()},
          column_of(report)};
}

std::string packed(const DeviceRun& it) {
  const Documents& parts = it.documents;
  return json_text(Json::array({it.name, parts.json, parts.junit, parts.html, parts.verdict,
                                parts.text, parts.is_success, it.column}));
}

DeviceRun unpacked(const std::string& bytes) {
  DeviceRun it;
  Documents& parts = it.documents;
  const Json json = Json::parse(bytes);
  std::size_t next = 0;
  const auto take = [&](auto&... fields) { (json.at(next++).get_to(fields), ...); };
  take(it.name, parts.json, parts.junit, parts.html, parts.verdict, parts.text, parts.is_success,
       it.column);
  return it;
}

std::string device_text(const DeviceRun& device) {
  const std::string text =
      device.error.empty() ? device.documents.text : documents_of_absent(device).text;
  return fmt::format("{}: {}\n\n", device.name, trim(text));
}

Documents joined(const std::vector<DeviceRun>& devices, const Provenance& run) {
  const std::vector<TableRow> table = table_of(devices);
  Documents all{json_heading(run), "", table_html(table), "", "", true};
  all.json["passed"] = true;
  std::size_t successes = 0;
  std::size_t failures = 0;
  for (const DeviceRun& device : devices) {
    const bool ran = device.error.empty();
    const Documents own = ran ? device.documents : documents_of_absent(device);
    if (ran ? !own.json.at("passed").get<bool>() : device.is_fault) all.json["passed"] = false;
    if (ran || device.is_fault) ++(own.is_success ? successes : failures);
    all.json["devices"].push_back({{"name", device.name},
                                   {"error", ran ? Json() : Json(device.error)},
                                   {"report", own.json}});
    all.junit += own.junit;
    all.html +=
        fmt::format("<details class=\"{}\"{}><summary>{} {}</summary>{}</details>\n",
                    own.is_success ? (ran ? "pass" : "") : "fail", own.is_success ? "" : " open",
                    element("b", device.name), element("span", own.verdict), own.html);
  }
  all.is_success = failures == 0;
  all.verdict = fmt::format("passed on {} of {} devices", successes, successes + failures);
  all.text = format_table(table);
  return all;
}

}  // namespace hexcone::report
