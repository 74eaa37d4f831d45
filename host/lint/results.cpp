#include "lint/results.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/text.hpp"

namespace hexcone::diagnosis {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Example, colour, input, actual, expected)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Finding, severity, rule, what, example, codes, cause)

}  // namespace hexcone::diagnosis

namespace hexcone::lint {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Function, file, line, name, conversion, conventions, macros,
                                   helpers, replacement, findings, calls, is_silenced)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NotRun, file, line, name, cause, is_accepted)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NotRead, file, cause)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Results, files_read, functions_run, functions, not_run, not_read,
                                   sources)

namespace {

const std::vector<std::string> kSeverities{"note", "warning", "error"};

}  // namespace

std::size_t Results::count(Severity severity) const {
  std::size_t sum = 0;
  for (const Function& function : functions)
    sum += static_cast<std::size_t>(
        std::ranges::count(function.findings, severity, &Finding::severity));
  return sum;
}

std::size_t Results::unchecked() const {
  return static_cast<std::size_t>(std::ranges::count(not_run, false, &NotRun::is_accepted) +
                                  std::ranges::count(not_read, false, &NotRead::is_accepted));
}

bool Results::passed() const {
  if (failing <= Severity::Warning && unchecked() != 0) return false;
  const auto fails = [&](Severity it) { return it >= failing && count(it) != 0; };
  return files_read != 0 && !fails(Severity::Note) && !fails(Severity::Warning) &&
         !fails(Severity::Error);
}

// CBOR, since a name need not be UTF-8.
std::string packed(const Results& results) {
  std::string bytes;
  nlohmann::json::to_cbor(results, bytes);
  return bytes;
}

void add_packed(Results& results, const std::string& bytes) {
  const auto more = nlohmann::json::from_cbor(bytes).get<Results>();
  const auto append = [](auto& all, const auto& some) {
    all.insert(all.end(), some.begin(), some.end());
  };
  results.files_read += more.files_read;
  results.functions_run += more.functions_run;
  append(results.functions, more.functions);
  append(results.not_run, more.not_run);
  append(results.not_read, more.not_read);
  results.sources.insert(more.sources.begin(), more.sources.end());
}

std::string_view name_of(Severity severity) {
  return kSeverities.at(static_cast<std::size_t>(severity));
}

Severity severity_named(std::string_view name) {
  return static_cast<Severity>(index_of_name("severity", name, kSeverities));
}

}  // namespace hexcone::lint
