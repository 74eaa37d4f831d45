#pragma once

#include "lint/results.hpp"
#include "verify/report/json.hpp"

namespace hexcone::lint {

// Without `shows_all`, it only counts what cannot fail the run: notes, and what is sound.
std::string text_report(const Results& results, bool in_colour, bool shows_all);
std::string html_report(const Results& results);
std::string json_report(const Results& results);
std::string sarif_report(const Results& results, std::string_view program_version);

// The parts that `check` has too.
std::string findings_text(const Results& results, bool in_colour, Severity least = Severity::Note);
std::string findings_html(const Results& results);
report::Json functions_json(const Results& results);

// The sentences under a finding's first line, which every format has. Of a function that
// `is_alone` in its report, what it was taken for is said once, elsewhere.
std::vector<std::string> details_of(const Fault& fault, bool is_alone);

}  // namespace hexcone::lint
