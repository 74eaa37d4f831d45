#include "lint/reports.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/markup.hpp"
#include "base/table.hpp"
#include "lint/foreign/tokens.hpp"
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
  for (const std::string& it : function.stand_ins) flags.push_back("the stand-in " + it);
  return flags.empty() ? "" : fmt::format("read with {}", fmt::join(flags, " "));
}

bool is_sound(const Function& function) {
  const auto is_harmless = [](const Finding& it) {
    return it.severity == Severity::Note &&
           foreign::is_one_of(it.rule, "hairline cheaper-form misnamed");
  };
  return !function.conversion.empty() && !function.is_silenced && function.in_baseline == 0 &&
         function.shares_findings_of.empty() && std::ranges::all_of(function.findings, is_harmless);
}

// A heading, and a line for each thing.
struct Section {
  std::string heading;
  bool folds = false;  // into a count, unless it is asked for
  std::vector<TableRow> rows{};
};

std::vector<Section> sections_of(const Results& results) {
  Section sound{"Sound", true};
  Section others{"Findings left out", true};
  for (const Function& it : results.functions) {
    std::vector<std::string> remarks = it.conventions;
    if (const std::string how = how_it_was_read(it); !how.empty()) remarks.push_back(how);
    remarks.push_back(fmt::format("tried: {}", fmt::join(it.tried, ", ")));
    if (it.is_silenced) remarks = {"silenced by a comment"};
    if (it.in_baseline != 0) remarks = {counted(it.in_baseline, "finding") + " in the baseline"};
    if (!it.shares_findings_of.empty())
      remarks = {"the same as in " + it.shares_findings_of + ", which it calls"};
    const TableRow row{it.place(), it.name, it.conversion,
                       fmt::to_string(fmt::join(remarks, "; "))};
    if (is_sound(it)) sound.rows.push_back(row);
    if (it.is_silenced || it.in_baseline != 0 || !it.shares_findings_of.empty())
      others.rows.push_back(row);
  }
  const auto cause_of = [](const auto& it) {
    return it.cause + (it.is_accepted ? " (accepted)" : "");
  };
  // In an engine, most of these are lighting and geometry, which need its uniforms.
  constexpr std::size_t kFew = 10;
  Section not_run{"Not run"};
  Section unlikely{"Not run, and not named for colour", true};
  for (const NotRun& it : results.not_run) {
    (it.is_about_colour || results.not_run.size() <= kFew ? not_run : unlikely)
        .rows.push_back({fmt::format("{}:{}", it.file, it.line), it.name, cause_of(it)});
  }
  Section not_read{"Not read"};
  for (const NotRead& it : results.not_read) not_read.rows.push_back({it.file, cause_of(it)});
  Section idle{"No function to run", true};
  for (const std::string& file : results.nothing_to_run) idle.rows.push_back({file});
  std::vector<Section> all{sound, others, idle, unlikely, not_run, not_read};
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
  const auto sound = std::ranges::count_if(results.functions, is_sound);
  std::string text =
      fmt::format("Read {} of {}", results.files_read,
                  counted(results.files_read + results.not_read.size(), "shader file"));
  if (!results.nothing_to_run.empty())
    text += fmt::format(", but {} had no function to run", results.nothing_to_run.size());
  text += fmt::format(".\nRan {}", counted(results.functions_run, "function"));
  if (!results.not_run.empty())
    text += fmt::format(", and could not run {}", results.not_run.size());
  text += fmt::format(". Found {}", counted(static_cast<std::size_t>(conversions), "conversion"));
  if (sound != 0) text += fmt::format(", {} sound in all that was tried", sound);
  std::size_t known = 0;
  for (const Function& it : results.functions) known += it.in_baseline;
  return text + (known == 0
                     ? "."
                     : fmt::format(". Left out {} in the baseline.", counted(known, "finding")));
}

}  // namespace

std::vector<std::string> details_of(const Fault& fault, bool is_alone) {
  const Function& function = *fault.functions[0];
  std::vector<std::string> lines;
  std::string taken = function.conversion.empty() ? "" : "Taken for " + function.conversion;
  if (!function.conventions.empty())
    taken += fmt::format(", with {}", fmt::join(function.conventions, "; "));
  if (const std::string how = how_it_was_read(function); !how.empty())
    taken += (taken.empty() ? "It was " : ", and ") + how;
  if (!taken.empty() && !is_alone) lines.push_back(taken + ".");
  if (!fault.finding->example.input.empty()) lines.push_back(fault.finding->example.sentence());
  if (!fault.finding->cause.empty()) lines.push_back("Likely cause: " + fault.finding->cause + ".");
  for (std::size_t i = 1; i < fault.functions.size(); ++i) {
    const Function& copy = *fault.functions[i];
    if (copy.place() != fault.functions[i - 1]->place())
      lines.push_back(fmt::format("The same in {}, at {}", copy.name, copy.place()));
  }
  if (is_alone) return lines;
  lines.push_back("Ours: " + function.replacement);
  if (function.is_in_other_units && fault.finding->severity != Severity::Note)
    lines.emplace_back(
        "That has other conventions. A drop-in from `hexcone lint --diff` would keep yours.");
  return lines;
}

std::string findings_text(const Results& results, bool in_colour, Severity least) {
  constexpr std::array kColours{"\x1b[36m", "\x1b[33m", "\x1b[31m"};
  std::string text;
  for (const Fault& fault : results.faults()) {
    const Finding& finding = *fault.finding;
    if (finding.severity < least) break;
    text += fmt::format("{}: {}{}{}: {} {} [{}]\n  {}\n\n", fault.functions[0]->place(),
                        in_colour ? kColours.at(static_cast<std::size_t>(finding.severity)) : "",
                        name_of(finding.severity), in_colour ? "\x1b[0m" : "",
                        fault.functions[0]->name, finding.what, finding.rule,
                        fmt::join(details_of(fault, results.is_strict), "\n  "));
  }
  return text;
}

std::string text_report(const Results& results, bool in_colour, bool shows_all) {
  const Severity least = shows_all ? Severity::Note : std::min(results.failing, Severity::Warning);
  std::string text = findings_text(results, in_colour, least);
  bool has_more = least != Severity::Note && results.count(Severity::Note) != 0;
  for (Section& section : sections_of(results)) {
    has_more = has_more || (section.folds && !shows_all);
    if (section.folds && !shows_all) continue;
    for (TableRow& row : section.rows) row[0].insert(0, "  ");
    text += fmt::format("{}:\n{}\n", section.heading, format_table(section.rows));
  }
  return text + fmt::format("{}\n{}{}\n", how_much_was_read(results), tally_of(results),
                            has_more ? ". --all lists the rest." : "");
}

std::string findings_html(const Results& results) {
  std::string html;
  for (const Fault& fault : results.faults()) {
    const Finding& finding = *fault.finding;
    html += fmt::format(
        "<details class=\"{0}\"{1}><summary><span>{0}</span>{2} {3} {4}</summary>{5}</details>\n",
        name_of(finding.severity), finding.severity == Severity::Error ? " open" : "",
        element("code", fault.functions[0]->place()), element("b", fault.functions[0]->name),
        escape_markup(finding.what),
        element("pre", fmt::to_string(fmt::join(details_of(fault, results.is_strict), "\n"))));
  }
  return html;
}

std::string html_report(const Results& results) {
  std::string html = element("p", how_much_was_read(results)) + findings_html(results);
  for (const Section& section : sections_of(results)) {
    html += fmt::format("<details{}><summary><span>{}</span>{}</summary><table class=\"list\">\n",
                        section.folds ? "" : " open", section.rows.size(),
                        element("b", section.heading));
    for (const TableRow& row : section.rows) {
      html += "<tr>";
      for (const std::string& cell : row) html += element("td", cell);
      html += "</tr>\n";
    }
    html += "</table></details>\n";
  }
  return report::html_page(results.passed(), tally_of(results), html);
}

}  // namespace hexcone::lint
