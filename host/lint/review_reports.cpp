#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/markup.hpp"
#include "lint/reports.hpp"
#include "lint/review.hpp"
#include "verify/report/phrases.hpp"
#include "verify/report/report.hpp"

namespace hexcone::lint {
namespace {

using report::Json;

// What there is to say beside the findings.
std::vector<std::string> remarks_on(const Review& review) {
  std::vector<std::string> lines;
  if (review.results.faults().empty()) lines.emplace_back("Findings: none.");
  for (const std::string& note : review.notes) lines.push_back("Note: " + note);
  for (const Function& it : review.results.functions) {
    if (it.conversion.empty()) continue;
    lines.push_back(fmt::format("Taken for {}{}{}.", it.conversion,
                                it.conventions.empty() ? "" : ", with ",
                                fmt::join(it.conventions, "; ")));
    if (it.codes >= 0)
      lines.push_back(fmt::format(
          "On 8-bit colours, in fp32 as written, its numbers are within {:.2f} codes.", it.codes));
  }
  const Function& first = review.results.functions.at(0);
  if (first.conversion.empty())
    lines.emplace_back(
        "It is none of our functions, so each row compares it with itself, in fp32 as written.");
  if (review.fp16_codes) {
    lines.push_back(fmt::format(
        "In fp16 it is within {:.2f} codes of that, and within {:.2f} on 99% of the inputs.",
        *review.fp16_codes, review.usual_fp16_codes));
  }
  const auto passes = [](const conformance::Row& it) {
    return it.verdict.passed() || it.variant.precision == kernel::Precision::Mediump;
  };
  if (review.report.failures() != 0 && std::ranges::all_of(review.report.rows, passes))
    lines.emplace_back("Only mediump fails. Pass --precision highp if it never runs in 16 bits.");
  if (const std::optional<diagnosis::Slots>& cost = review.cost) {
    lines.push_back(fmt::format(
        "Cost: {} RDNA2 slots and {} branch{}{}.", cost->slots, cost->branches,
        cost->branches == 1 ? "" : "es",
        cost->our_slots ? fmt::format(", against our {} and none", *cost->our_slots) : ""));
  } else {
    lines.emplace_back("Cost: not counted; `hexcone cost` says why.");
  }
  if (!first.replacement.empty()) lines.push_back("Ours: " + first.replacement);
  return lines;
}

Json json_of(const Review& review) {
  const Function& first = review.results.functions.at(0);
  std::vector<std::string> findings;
  for (const Fault& fault : review.results.faults()) {
    const Finding& it = *fault.finding;
    findings.push_back(fmt::format("it {}{}{}.{}", it.what, it.cause.empty() ? "" : ": ", it.cause,
                                   it.example.input.empty() ? "" : " " + it.example.sentence()));
  }
  const auto or_null = [](const auto& it) { return it ? Json(*it) : Json(); };
  const std::optional<diagnosis::Slots>& cost = review.cost;
  return {
      {"file", first.file},
      {"function", first.name},
      {"conversion", first.conversion},
      {"error", review.report.error.empty() ? Json() : Json(review.report.error)},
      {"notes", review.notes},
      {"conventions", first.conventions},
      {"codes", first.codes < 0 ? Json() : Json(first.codes)},
      {"fp16_codes", or_null(review.fp16_codes)},
      {"findings", findings},
      {"functions", review.report.error.empty() ? functions_json(review.results) : Json::array()},
      {"slots", cost ? Json(cost->slots) : Json()},
      {"branches", cost ? Json(cost->branches) : Json()},
      {"our_slots", cost ? or_null(cost->our_slots) : Json()},
      {"replacement", first.replacement}};
}

}  // namespace

report::Documents documents_of(const Review& review, const report::Provenance& run,
                               bool in_colour) {
  conformance::Report report = review.report;
  const Function& first = review.results.functions.at(0);
  const bool has_run = report.error.empty();
  const std::string remarks =
      has_run ? fmt::format("{}\n", fmt::join(remarks_on(review), "\n")) : report.error;
  report.remarks = findings_text(review.results, false) + remarks;
  report::Documents documents{json_report(report, run),
                              junit_suite(report, run),
                              element("h2", first.name + " in " + first.file) +
                                  findings_html(review.results) + element("pre", remarks) +
                                  report::html_body(report),
                              has_run ? report::tally(report) : "it could not be run",
                              "",
                              report.passed()};
  documents.json["check"] = json_of(review);
  report.remarks = findings_text(review.results, in_colour) + remarks;
  documents.text = report::text_report(report, in_colour);
  return documents;
}

}  // namespace hexcone::lint
