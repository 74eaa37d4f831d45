#include "lint/reports.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/markup.hpp"
#include "base/table.hpp"
#include "verify/report/report.hpp"

namespace hexcone::lint {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string how_it_was_read(const Function& function) {
  std::vector<std::string> flags;
  for (const std::string& macro : function.macros) flags.push_back("-D " + macro);
  for (const std::string& helper : function.helpers) flags.push_back("--include " + helper);
  return flags.empty() ? "" : fmt::format("read with {}", fmt::join(flags, " "));
}

bool is_sound(const Function& function) {
  const auto is_harmless = [](const Finding& it) {
    return it.severity == Severity::Note && it.rule != "approximation";
  };
  return !function.conversion.empty() && !function.is_silenced && function.in_baseline == 0 &&
         function.shares_findings_of.empty() && std::ranges::all_of(function.findings, is_harmless);
}

// A heading, and a line for each thing.
struct Section {
  std::string heading;
  std::vector<TableRow> rows{};
};

std::vector<Section> sections_of(const Results& results) {
  Section sound{"Sound"};
  Section others{"Findings left out"};
  for (const Function& it : results.functions) {
    std::vector<std::string> remarks = it.conventions;
    if (const std::string how = how_it_was_read(it); !how.empty()) remarks.push_back(how);
    if (it.is_silenced) remarks = {"silenced by a comment"};
    if (it.in_baseline != 0) remarks = {counted(it.in_baseline, "finding") + " in the baseline"};
    if (!it.shares_findings_of.empty())
      remarks = {"the same as in " + it.shares_findings_of + ", which it calls"};
    TableRow row{it.place(), it.name, it.conversion};
    if (!remarks.empty()) row.push_back(fmt::to_string(fmt::join(remarks, "; ")));
    if (is_sound(it)) sound.rows.push_back(row);
    if (it.is_silenced || it.in_baseline != 0 || !it.shares_findings_of.empty())
      others.rows.push_back(row);
  }
  const auto cause_of = [](const auto& it) {
    return it.cause + (it.is_accepted ? " (accepted)" : "");
  };
  Section not_run{"Not run"};
  for (const NotRun& it : results.not_run)
    not_run.rows.push_back({fmt::format("{}:{}", it.file, it.line), it.name, cause_of(it)});
  Section not_read{"Not read"};
  for (const NotRead& it : results.not_read) not_read.rows.push_back({it.file, cause_of(it)});
  std::vector<Section> all{sound, others, not_run, not_read};
  std::erase_if(all, [](const Section& it) { return it.rows.empty(); });
  return all;
}

std::string tally_of(const Results& results) {
  return fmt::format(
      "{}, {}, {}{}", counted(results.count(Severity::Error), "error"),
      counted(results.count(Severity::Warning), "warning"),
      counted(results.count(Severity::Note), "note"),
      results.unchecked() == 0 ? "" : fmt::format(", {} not checked", results.unchecked()));
}

std::string how_much_was_read(const Results& results) {
  const auto conversions = std::ranges::count_if(
      results.functions, [](const Function& it) { return !it.conversion.empty(); });
  std::string text =
      fmt::format("Read {} of {}. Ran {}, and found {}.", results.files_read,
                  counted(results.files_read + results.not_read.size(), "shader file"),
                  counted(results.functions_run, "function"),
                  counted(static_cast<std::size_t>(conversions), "conversion"));
  if (results.not_run.empty()) return text;
  return text + fmt::format(" {} more could not be run.", results.not_run.size());
}

}  // namespace

std::vector<std::pair<const Function*, const Finding*>> by_severity(const Results& results) {
  std::vector<std::pair<const Function*, const Finding*>> all;
  for (const Function& function : results.functions) {
    for (const Finding& finding : function.findings) all.emplace_back(&function, &finding);
  }
  std::ranges::stable_sort(all, std::greater(), [](const auto& it) { return it.second->severity; });
  return all;
}

std::vector<std::string> details_of(const Function& function, const Finding& finding) {
  std::vector<std::string> lines;
  std::string taken = function.conversion.empty() ? "" : "Taken for " + function.conversion;
  if (!function.conventions.empty())
    taken += fmt::format(", with {}", fmt::join(function.conventions, "; "));
  if (const std::string how = how_it_was_read(function); !how.empty())
    taken += (taken.empty() ? "It was " : ", and ") + how;
  if (!taken.empty()) lines.push_back(taken + ".");
  if (!finding.example.input.empty()) lines.push_back(finding.example.sentence());
  if (!finding.cause.empty()) lines.push_back("Likely cause: " + finding.cause + ".");
  lines.push_back("Ours: " + function.replacement);
  return lines;
}

std::string text_report(const Results& results, bool in_colour) {
  constexpr std::array kColours{"\x1b[36m", "\x1b[33m", "\x1b[31m"};
  std::string text;
  for (const auto& [function, finding] : by_severity(results)) {
    text += fmt::format("{}: {}{}{}: {} {} [{}]\n", function->place(),
                        in_colour ? kColours.at(static_cast<std::size_t>(finding->severity)) : "",
                        name_of(finding->severity), in_colour ? "\x1b[0m" : "", function->name,
                        finding->what, finding->rule);
    text += fmt::format("  {}\n\n", fmt::join(details_of(*function, *finding), "\n  "));
  }
  for (Section& section : sections_of(results)) {
    for (TableRow& row : section.rows) row[0].insert(0, "  ");
    text += fmt::format("{}:\n{}\n", section.heading, format_table(section.rows));
  }
  return text + fmt::format("{}\n{}\n", how_much_was_read(results), tally_of(results));
}

std::string html_report(const Results& results) {
  std::string html = element("p", how_much_was_read(results));
  for (const auto& [function, finding] : by_severity(results)) {
    html +=
        fmt::format("<details class=\"{0}\"{1}><summary><span>{0}</span>{2} {3} {4}</summary>",
                    name_of(finding->severity), finding->severity == Severity::Error ? " open" : "",
                    element("code", function->place()), element("b", function->name),
                    escape_markup(finding->what));
    html += element("pre", fmt::to_string(fmt::join(details_of(*function, *finding), "\n"))) +
            "</details>\n";
  }
  for (const Section& section : sections_of(results)) {
    html += element("h2", section.heading) + "<table class=\"list\">\n";
    for (const TableRow& row : section.rows) {
      html += "<tr>";
      for (const std::string& cell : row) html += element("td", cell);
      html += "</tr>\n";
    }
    html += "</table>\n";
  }
  return report::html_page(results.passed(), tally_of(results), html);
}

}  // namespace hexcone::lint
