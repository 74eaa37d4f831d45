#include "lint/results.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/text.hpp"

namespace hexcone::diagnosis {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Example, colour, input, actual, expected)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Finding, severity, rule, what, example, codes, cause)

}  // namespace hexcone::diagnosis

namespace hexcone::foreign {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Exposure, negative, above_one, stored, mediump)

}  // namespace hexcone::foreign

namespace hexcone::lint {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Use, precision, exposure, is_called, is_private, decodes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DropIn, path, offset, length, text, remark)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Function, file, line, name, conversion, conventions, macros,
                                   helpers, stand_ins, tried, replacement, is_in_other_units, codes,
                                   use, drop_in, findings, calls, is_silenced)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NotRun, file, line, name, cause, is_accepted, is_about_colour)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NotRead, file, cause)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Results, files_read, functions_run, functions, not_run, not_read,
                                   nothing_to_run, calls, sources)

namespace {

const std::vector<std::string> kSeverities{"note", "warning", "error"};

}  // namespace

bool Function::has_fault() const {
  return std::ranges::any_of(findings,
                             [](const Finding& it) { return it.severity != Severity::Note; });
}

std::vector<Fault> Results::faults() const {
  std::vector<Fault> all;
  std::map<std::vector<std::string_view>, std::size_t> known;
  for (const Function& function : functions) {
    for (const Finding& it : function.findings) {
      const auto [found, is_new] = known.try_emplace(
          {function.conversion, name_of(it.severity), it.what, it.cause}, all.size());
      if (is_new) all.push_back({&it, {}});
      all[found->second].functions.push_back(&function);
    }
  }
  std::ranges::stable_sort(all, std::greater(),
                           [](const Fault& it) { return it.finding->severity; });
  return all;
}

std::size_t Results::count(Severity severity) const {
  return static_cast<std::size_t>(std::ranges::count_if(
      faults(), [&](const Fault& it) { return it.finding->severity == severity; }));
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
  append(results.nothing_to_run, more.nothing_to_run);
  for (const auto& [name, exposure] : more.calls) results.calls[name] |= exposure;
  results.sources.insert(more.sources.begin(), more.sources.end());
}

std::string_view name_of(Severity severity) {
  return kSeverities.at(static_cast<std::size_t>(severity));
}

Severity severity_named(std::string_view name) {
  return static_cast<Severity>(index_of_name("severity", name, kSeverities));
}

}  // namespace hexcone::lint
