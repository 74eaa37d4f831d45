#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <set>

#include "base/text.hpp"
#include "lint/reports.hpp"
#include "lint/rules.hpp"
#include "verify/report/json.hpp"

namespace hexcone::lint {
namespace {

using report::Json;

Json or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json json_of(const Finding& finding) {
  const diagnosis::Example& example = finding.example;
  return {{"severity", name_of(finding.severity)},
          {"rule", finding.rule},
          {"what", finding.what},
          {"colour", or_null(example.colour)},
          {"input", or_null(example.input)},
          {"actual", or_null(example.actual)},
          {"expected", or_null(example.expected)},
          {"codes", example.input.empty() ? Json() : Json(std::round(100 * finding.codes) / 100)},
          {"cause", or_null(finding.cause)}};
}

// For each finding that is a copy, by its function and its words, where the first one is.
using FirstPlaces = std::map<std::pair<const Function*, std::string>, std::string>;

Json json_of(const Function& function, const FirstPlaces& first_places) {
  Json findings = Json::array();
  for (const Finding& finding : function.findings) {
    const auto first = first_places.find({&function, finding.what});
    findings.push_back(json_of(finding));
    findings.back()["same_as"] = first == first_places.end() ? Json() : Json(first->second);
  }
  return {{"file", function.file},
          {"line", function.line},
          {"function", function.name},
          {"conversion", or_null(function.conversion)},
          {"conventions", function.conventions},
          {"macros", function.macros},
          {"helpers", function.helpers},
          {"stand_ins", function.stand_ins},
          {"tried", function.tried},
          {"replacement", function.replacement},
          {"findings", findings},
          {"silenced", function.is_silenced},
          {"in_baseline", function.in_baseline},
          {"shares_findings_of", or_null(function.shares_findings_of)}};
}

// Code scanning wants a path from the top of the checkout, which is where CI runs. It cannot show a
// result on a symbolic link.
std::string uri_of(const std::string& file) {
  std::error_code unresolved;
  std::filesystem::path path = std::filesystem::canonical(file, unresolved);
  if (unresolved) path = file;
  const std::filesystem::path inside = path.lexically_relative(std::filesystem::current_path());
  const bool was_relative = std::filesystem::path(file).is_relative();
  if (path.is_absolute() && !inside.empty() && (was_relative || *inside.begin() != ".."))
    path = inside;
  const std::string text = path.generic_string();
  std::string uri = !path.is_absolute() ? "" : text.starts_with('/') ? "file://" : "file:///";
  for (const char c : text) {
    const bool is_plain = is_word_character(c) || c == '/' || c == '.' || c == '-' ||
                          (c == ':' && path.is_absolute());
    uri += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return uri;
}

Json locations_of(const std::string& file, int line) {
  Json place{{"artifactLocation", {{"uri", uri_of(file)}}}};
  if (line > 0) place["region"] = {{"startLine", line}};
  return Json::array({{{"physicalLocation", place}}});
}

// SARIF reads [text](target) as a link, and {0} as a placeholder.
Json message_of(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '[' || c == ']' || c == '\\') escaped += '\\';
    escaped.append(c == '{' || c == '}' ? 2 : 1, c);
  }
  return {{"text", escaped}};
}

Json descriptor_of(const Rule& rule) {
  return {{"id", rule.name},
          {"shortDescription", message_of(rule.summary)},
          {"fullDescription", message_of(rule.description)},
          {"help", message_of(rule.help)}};
}

}  // namespace

Json functions_json(const Results& results) {
  FirstPlaces first_places;
  for (const Fault& fault : results.faults()) {
    for (const Function* copy : std::span(fault.functions).subspan(1))
      first_places[{copy, fault.finding->what}] = fault.functions[0]->place();
  }
  Json all = Json::array();
  for (const Function& it : results.functions) all.push_back(json_of(it, first_places));
  return all;
}

std::string json_report(const Results& results) {
  Json json{{"version", 1},
            {"passed", results.passed()},
            {"errors", results.count(Severity::Error)},
            {"warnings", results.count(Severity::Warning)},
            {"notes", results.count(Severity::Note)},
            {"unchecked", results.unchecked()},
            {"files_read", results.files_read},
            {"functions_run", results.functions_run},
            {"functions", functions_json(results)},
            {"nothing_to_run", results.nothing_to_run},
            {"not_run", Json::array()},
            {"not_read", Json::array()}};
  for (const NotRun& it : results.not_run)
    json["not_run"].push_back({{"file", it.file},
                               {"line", it.line},
                               {"function", it.name},
                               {"cause", it.cause},
                               {"accepted", it.is_accepted}});
  for (const NotRead& it : results.not_read)
    json["not_read"].push_back(
        {{"file", it.file}, {"cause", it.cause}, {"accepted", it.is_accepted}});
  return report::json_text(json);
}

std::string sarif_report(const Results& results, std::string_view program_version) {
  Json found = Json::array();
  Json rules = Json::array();
  std::set<std::string> seen;
  for (const Fault& fault : results.faults()) {
    const Finding* finding = fault.finding;
    const Function* function = fault.functions[0];
    if (seen.insert(finding->rule).second)
      rules.push_back(descriptor_of(rule_named(finding->rule)));
    found.push_back({{"ruleId", finding->rule},
                     {"level", name_of(finding->severity)},
                     {"message", message_of(fmt::format("{} {}. {}", function->name, finding->what,
                                                        fmt::join(details_of(fault, false), " ")))},
                     {"locations", locations_of(function->file, function->line)}});
    for (std::size_t i = 1; i < fault.functions.size(); ++i) {
      Json copy = locations_of(fault.functions[i]->file, fault.functions[i]->line)[0];
      copy["id"] = i;
      found.back()["relatedLocations"].push_back(copy);
    }
  }
  Json notices = Json::array();
  const auto notify = [&](const std::string& text, const std::string& file, int line) {
    notices.push_back({{"level", "warning"},
                       {"message", message_of(text)},
                       {"locations", locations_of(file, line)}});
  };
  for (const NotRead& it : results.not_read) notify("Not read: " + it.cause, it.file, 0);
  for (const NotRun& it : results.not_run)
    notify(fmt::format("{} was not run: {}", it.name, it.cause), it.file, it.line);
  const Json run{
      {"tool", {{"driver", {{"name", "hexcone"}, {"version", program_version}, {"rules", rules}}}}},
      {"invocations", Json::array({{{"executionSuccessful", results.files_read != 0},
                                    {"toolExecutionNotifications", notices}}})},
      {"results", found}};
  return report::json_text({{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                            {"version", "2.1.0"},
                            {"runs", Json::array({run})}});
}

}  // namespace hexcone::lint
