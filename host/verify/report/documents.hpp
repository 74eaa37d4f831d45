#pragma once

#include "verify/conformance/results.hpp"
#include "verify/report/json.hpp"

// What `verify` and `check` found, as files. docs/reports.md describes them.
namespace hexcone::report {

// A run in each format, as parts that can be added to and joined.
struct Documents {
  Json json;
  std::string junit;    // its <testsuite> elements
  std::string html;     // the page's body
  std::string verdict;  // the page's title
  std::string text;
  bool is_success = false;  // it passed, or has no failure that an earlier run did not
};

Json json_report(const conformance::Report& report, const Provenance& run);

// `device` tells it from the other suites of a file, if there are any.
std::string junit_suite(const conformance::Report& report, const Provenance& run,
                        const std::string& device = "");
std::string junit_suite_not_run(const std::string& device, const std::string& why, bool is_error);
std::string junit_file(const Documents& documents);

std::string html_body(const conformance::Report& report);
std::string html_file(const Documents& documents, const Provenance& run);

}  // namespace hexcone::report
