#include <fmt/format.h>

#include "report/html_plots.hpp"
#include "report/phrases.hpp"
#include "report/report.hpp"
#include "support/embedded.hpp"
#include "support/markup.hpp"
#include "support/text.hpp"

namespace hexcone::report {
namespace {

std::string element(std::string_view tag, std::string_view text) {
  return fmt::format("<{0}>{1}</{0}>", tag, escape_markup(text));
}

std::string appraisal_html(const Appraisal& appraisal) {
  std::string html = element("h2", fmt::format("{} in {}, as {}", appraisal.function,
                                               appraisal.file, appraisal.conversion));
  for (const std::string& note : appraisal.notes) html += element("p", note);
  if (!appraisal.error.empty()) return html + element("pre", appraisal.error);
  html += "<ul>";
  for (const std::string& finding : appraisal.findings) html += element("li", finding);
  return html + "</ul>" + element("p", cost_text(appraisal)) +
         "<p>Ours: " + element("code", appraisal.replacement) + "</p>";
}

std::string row_html(const Row& row) {
  const bool passed = row.verdict.passed();
  std::string html;
  for (const std::string& cell : cells(row)) html += element("td", cell);
  html += element(
      "td", fmt::format("{}{}", passed ? "pass" : "FAIL", row.ran_in_fp32 ? " (ran in fp32)" : ""));
  return fmt::format("<tr class=\"{}\">{}</tr>\n", passed ? "pass" : "fail", html);
}

// For each check and precision, the row with the worst error stands for the others.
std::string figures_html(const std::vector<Row>& rows) {
  std::vector<const Row*> shown;
  for (const Row& row : rows) {
    if (!row.plots) continue;
    const auto same = std::ranges::find_if(shown, [&](const Row* it) {
      return it->title() == row.title() && it->variant.precision == row.variant.precision;
    });
    if (same == shown.end()) {
      shown.push_back(&row);
    } else if (row.verdict.worst.error > (*same)->verdict.worst.error) {
      *same = &row;
    }
  }
  std::string html;
  for (const Row* row : shown) {
    html += fmt::format("<figure>{}{}<figcaption>{}<br>{}, {}</figcaption></figure>\n",
                        heat_map_html(*row->plots), curves_html(*row->plots, row->bound.value),
                        element("b", row->title()), row->variant.language(),
                        precision_name(row->variant.precision));
  }
  return html;
}

}  // namespace

std::string html_report(const Report& report) {
  std::string rows;
  std::string details;
  for (const Row& row : report.rows) {
    rows += row_html(row);
    if (!row.verdict.passed()) details += element("pre", failure_details(row));
  }
  if (!report.unpromised.empty()) details += element("p", unpromised_text(report));
  return fill(text_of(embedded::report_pages(), "report.html"),
              {{"VERDICT", report.passed() ? "pass" : "fail"},
               {"COUNT", report.rows.empty() ? "it could not be run" : tally(report)},
               {"HIDDEN", report.rows.empty() ? " hidden" : ""},
               {"DEVICE", escape_markup(describe(report.device))},
               {"APPRAISAL", report.appraisal ? appraisal_html(*report.appraisal) : ""},
               {"DETAILS", details},
               {"ROWS", rows},
               {"LEGEND", heat_legend_html()},
               {"FIGURES", figures_html(report.rows)}});
}

}  // namespace hexcone::report
