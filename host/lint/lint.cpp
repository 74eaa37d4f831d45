#include "lint/lint.hpp"

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "base/workers.hpp"
#include "lint/file.hpp"
#include "lint/judge.hpp"
#include "run/spirv/compile.hpp"

namespace hexcone::lint {
namespace {

bool explains(const Finding& callees, const Finding& callers) {
  const auto is_of_accuracy = [](const Finding& it) {
    return foreign::is_one_of(it.rule, "wrong-result approximation hairline");
  };
  if (callers.rule == "misnamed") return false;
  if (!is_of_accuracy(callees) || !is_of_accuracy(callers)) return callees.rule == callers.rule;
  // What follows it may enlarge an error, but not without end.
  return callees.severity == Severity::Error || 4 * callees.codes >= callers.codes;
}

void leave_out_what_is_shared(Function& caller, const Function& callee) {
  if (caller.place() == callee.place() ||
      (!callee.macros.empty() && callee.macros != caller.macros))
    return;
  std::erase_if(caller.findings, [&](const Finding& own) {
    const bool is_shared =
        std::ranges::any_of(callee.findings, [&](const Finding& it) { return explains(it, own); });
    if (is_shared && own.rule != "cheaper-form" && caller.shares_findings_of.empty())
      caller.shares_findings_of = callee.name;
    return is_shared;
  });
}

void settle(Results& results, const std::vector<std::string>& ignored_rules) {
  const auto by_place = [](const auto& it) { return std::tie(it.file, it.line); };
  std::ranges::stable_sort(results.functions, {}, by_place);
  std::ranges::stable_sort(results.not_run, {}, by_place);
  std::ranges::stable_sort(results.not_read, {}, &NotRead::file);
  std::ranges::sort(results.nothing_to_run);
  for (Function& function : results.functions) weigh(function, results.calls);
  const auto is_ignored = [&](std::string_view rule) {
    return std::ranges::count(ignored_rules, rule) != 0;
  };
  for (NotRun& it : results.not_run) it.is_accepted |= is_ignored(kNotRunRule);
  for (NotRead& it : results.not_read) it.is_accepted |= is_ignored(kNotReadRule);
  std::multimap<std::string, Function> as_found;
  for (const Function& function : results.functions) as_found.emplace(function.place(), function);
  for (Function& function : results.functions) {
    std::erase_if(function.findings,
                  [&](const Finding& it) { return function.is_silenced || is_ignored(it.rule); });
    for (const std::string& call : function.calls) {
      const auto [first, last] = as_found.equal_range(call);
      for (auto it = first; it != last; ++it) leave_out_what_is_shared(function, it->second);
    }
  }
}

}  // namespace

Results lint_files(const Walk& found, const Options& options, const Progress& progress) {
  spirv::require_glslang();
  Results results{.not_read = found.not_read};
  FileLinter linter(found.files, options.source, options.with_drop_ins);
  double done = 0;
  const auto count = [&](std::size_t item) {
    progress(++done / static_cast<double>(found.files.size()),
             printable(found.files[item].path.filename().string()));
  };
  run_in_workers({.size = found.files.size(),
                  .seconds = options.seconds,
                  .work =
                      [&](std::size_t item, Steps& steps) {
                        return packed(linter.lint(found.files[item], [&] { steps.start(); }));
                      },
                  .on_answer =
                      [&](std::size_t item, const std::string& answer) {
                        add_packed(results, answer);
                        count(item);
                      },
                  .on_loss =
                      [&](std::size_t item, const std::string& why) {
                        results.not_read.push_back(
                            {printable(found.files[item].path.string()), printable(why)});
                        count(item);
                      }});
  settle(results, options.ignored_rules);
  return results;
}

}  // namespace hexcone::lint
