#include <fmt/format.h>

#include "base/embedded.hpp"
#include "base/markup.hpp"
#include "base/text.hpp"
#include "verify/report/documents.hpp"
#include "verify/report/html_plots.hpp"
#include "verify/report/phrases.hpp"
#include "verify/report/probes.hpp"
#include "verify/report/report.hpp"

namespace hexcone::report {
namespace {

std::string table_html(const std::vector<const Row*>& rows) {
  std::string html =
      "<table><tr><th>Function</th><th>Language</th><th>Precision</th><th>Worst error</th>"
      "<th>Bound</th><th>Worst input</th><th>Verdict</th></tr>\n";
  for (const Row* row : rows) {
    const bool passed = row->verdict.passed();
    html += fmt::format("<tr class=\"{}\">", passed ? "pass" : "fail");
    for (const std::string& cell : cells(*row)) html += element("td", cell);
    html += element("td", verdict_word(passed) + (row->ran_in_fp32 ? " (ran in fp32)" : "")) +
            "</tr>\n";
  }
  return html + "</table>\n";
}

// For each check and precision, the row with the worst error stands for the others.
std::string figures_html(const std::vector<const Row*>& rows) {
  std::vector<const Row*> shown;
  for (const Row* row : rows) {
    if (!row->plots) continue;
    const auto same = std::ranges::find_if(shown, [&](const Row* it) {
      return it->title() == row->title() && it->variant.precision == row->variant.precision;
    });
    if (same == shown.end()) {
      shown.push_back(row);
    } else if (row->verdict.worst.error > (*same)->verdict.worst.error) {
      *same = row;
    }
  }
  if (shown.empty()) return "";
  std::string html = "<p class=\"legend\">Colours of the error maps: " + heat_legend_html() +
                     "</p><div class=\"figures\">\n";
  for (const Row* row : shown) {
    html += fmt::format("<figure><figcaption>{}, {}, {}</figcaption>{}</figure>\n",
                        element("b", row->title()), row->variant.language(),
                        precision_name(row->variant.precision),
                        plots_html(*row->plots, row->bound.value));
  }
  return html + "</div>";
}

std::string failures_html(const Report& report) {
  std::string html;
  for (const Row& row : report.rows) {
    if (!row.verdict.passed()) html += element("pre", failure_details(row));
  }
  return html.empty() ? "" : "<section class=\"failures\"><h2>Failures</h2>" + html + "</section>";
}

std::string probes_html(const Report& report) {
  if (report.probes.empty()) return "";
  return "<details><summary><b>The device's arithmetic</b></summary>" +
         element("pre", probes_text(report.probes)) + "</details>\n";
}

// Each is folded away, unless it failed or is the only one.
std::string families_html(const Report& report) {
  std::vector<Family> all = families(report);
  std::stable_partition(all.begin(), all.end(),
                        [](const Family& it) { return it.failures() != 0; });
  std::string html;
  for (const Family& family : all) {
    const std::size_t failures = family.failures();
    html += fmt::format(
        "<details class=\"{}\"{}><summary>{} <span>{} passed, {} "
        "failed</span></summary>\n{}{}</details>\n",
        failures == 0 ? "pass" : "fail", failures != 0 || all.size() == 1 ? " open" : "",
        element("b", family.name), family.rows.size() - failures, failures, table_html(family.rows),
        figures_html(family.rows));
  }
  return html;
}

}  // namespace

std::string html_page(bool passed, const std::string& verdict, const std::string& body) {
  return fill(
      text_of(embedded::report_pages(), "report.html"),
      {{"VERDICT", passed ? "pass" : "fail"}, {"COUNT", verdict}, {"BODY", body}, {"", "@"}});
}

std::string html_body(const Report& report) {
  if (report.rows.empty()) return "";
  std::string body = element("p", "Renderer: " + describe(report.device));
  if (!report.not_run.empty()) body += element("p", not_run_lines(report.not_run));
  body += failures_html(report) + "<h2>Every check, by family</h2>\n" + families_html(report) +
          probes_html(report);
  for (const std::string& note : report.notes) body += element("p", note);
  if (!report.unpromised.empty()) body += element("p", unpromised_text(report));
  return body;
}

std::string html_file(const Documents& documents, const Provenance& run) {
  std::string facts;
  for (const auto& [name, value] : run.facts()) facts += fmt::format("{:9}{}\n", name, value);
  return html_page(documents.is_success, documents.verdict,
                   documents.html + "<h2>This run</h2>" + element("pre", facts));
}

}  // namespace hexcone::report
