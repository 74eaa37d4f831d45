#include "verify/report/changes.hpp"

#include <fmt/format.h>
#include <cmath>

#include "base/markup.hpp"
#include "base/text.hpp"

namespace hexcone::report {
namespace {

// Bounds are set about a quarter above the worst error found, so less is within the margin.
constexpr double kNotableGrowth = 1.25;
// An error under this share of its bound is of no concern, whatever it was.
constexpr double kNotableShare = 0.1;
// The search tries a few more or fewer inputs on each driver.
constexpr double kLikeInputs = 1.25;
constexpr std::size_t kListedChanges = 8;

struct Change {
  const StoredCheck* now;
  const StoredCheck* before;  // null if it is a new check
};

struct Changes {
  std::size_t shared = 0;
  std::size_t with_more_inputs = 0;
  std::vector<Change> new_failures, known_failures, mended, grown;
  std::vector<std::string> arithmetic;
};

// In a report of several devices: the one of that name, or else the one with that driver.
const StoredRun* counterpart(const std::vector<StoredRun>& runs, const StoredRun& now) {
  if (runs[0].device.empty()) return runs.data();
  const auto driver = [](const StoredRun& it) {
    return it.renderer.substr(0, it.renderer.find(" ("));
  };
  auto found = std::ranges::find(runs, now.device, &StoredRun::device);
  if (found == runs.end()) found = std::ranges::find(runs, driver(now), driver);
  return found == runs.end() ? nullptr : &*found;
}

void add_check(Changes& changes, const StoredCheck& now, const StoredCheck* before) {
  const Change change{&now, before};
  const bool failed_before = before != nullptr && !before->passed;
  if (!now.passed)
    (failed_before ? changes.known_failures : changes.new_failures).push_back(change);
  if (before == nullptr) return;
  ++changes.shared;
  if (now.inputs > kLikeInputs * before->inputs) ++changes.with_more_inputs;
  if (now.passed && failed_before) changes.mended.push_back(change);
  if (now.passed == before->passed && now.error > kNotableGrowth * before->error &&
      now.error > kNotableShare * now.bound)
    changes.grown.push_back(change);
}

Changes compare(const StoredRun& now, const StoredRun& before) {
  std::map<std::string_view, const StoredCheck*> earlier;
  for (const StoredCheck& check : before.checks) earlier[check.name] = &check;
  Changes changes;
  for (const StoredCheck& check : now.checks) add_check(changes, check, earlier[check.name]);
  std::ranges::stable_sort(changes.grown, std::greater(),
                           [](const Change& it) { return it.now->error / it.now->bound; });
  for (const auto& [what, value] : now.arithmetic) {
    const auto was = before.arithmetic.find(what);
    if (was != before.arithmetic.end() && was->second != value)
      changes.arithmetic.push_back(fmt::format("{}: {}, was {}", what, value, was->second));
  }
  return changes;
}

std::string error_text(double error) {
  return std::isfinite(error) ? short_scientific(error) : "not finite";
}

std::vector<std::string> lines_of(const std::vector<Change>& changes) {
  std::vector<std::string> lines;
  for (const auto& [now, before] : changes) {
    lines.push_back(fmt::format("{}: {}, {} (bound {})", now->name, error_text(now->error),
                                before ? "was " + error_text(before->error) : "not run before",
                                error_text(now->bound)));
  }
  return lines;
}

std::string section(std::string_view title, const std::vector<std::string>& lines, bool lists_all) {
  if (lines.empty()) return "";
  std::string text = fmt::format("{}: {}\n", title, lines.size());
  const std::size_t shown = lists_all ? lines.size() : std::min(lines.size(), kListedChanges);
  for (std::size_t i = 0; i < shown; ++i) text += "  " + lines[i] + "\n";
  if (shown < lines.size())
    text += fmt::format("  And {} more, which --all shows.\n", lines.size() - shown);
  return text;
}

std::string changes_text(const Changes& changes, const StoredRun& now, const StoredRun& before,
                         bool lists_all) {
  std::string text = fmt::format(
      "Checks in both: {}. Only in this run: {}. Only in that one: {}.\n", changes.shared,
      now.checks.size() - changes.shared, before.checks.size() - changes.shared);
  text += section("New failures", lines_of(changes.new_failures), lists_all) +
          section("Failed before too", lines_of(changes.known_failures), lists_all) +
          section("No longer failing", lines_of(changes.mended), lists_all) +
          section("Errors that grew by over a quarter", lines_of(changes.grown), lists_all);
  if (changes.with_more_inputs != 0 && !(changes.grown.empty() && changes.new_failures.empty()))
    text += "This run tried more inputs, which alone can find a larger error.\n";
  text += section("Arithmetic that differs", changes.arithmetic, true);
  if (changes.shared == 0 && !before.checks.empty()) {
    text += fmt::format(
        "No check could be compared. That run has those like \"{}\", and this \"{}\".\n",
        before.checks[0].name, now.checks.at(0).name);
  } else if (changes.shared != 0 && before.arithmetic.empty() && !now.arithmetic.empty()) {
    text += "That report does not record the arithmetic.\n";
  }
  return text;
}

Json to_json(const std::vector<Change>& changes) {
  Json all = Json::array();
  for (const auto& [now, before] : changes) {
    all.push_back({{"check", now->name},
                   {"error", now->error},
                   {"was", before ? Json(before->error) : Json()}});
  }
  return all;
}

}  // namespace

void EarlierReport::add_changes_to(Documents& documents, const std::string& device) const {
  const StoredRun now = stored_run(documents.json, device);
  const StoredRun none{"", "", "it has no run on this device"};
  const StoredRun* const found = counterpart(runs, now);
  const StoredRun& before = found ? *found : none;
  const Changes changes = compare(now, before);

  const std::size_t count = changes.new_failures.size();
  const std::string verdict =
      fmt::format("{} new failure{}{}", count, count == 1 ? "" : "s",
                  changes.shared == 0 ? ", but no check is in both runs" : "");
  const std::string title = fmt::format("Against {}: {}", printable(file), before.origin);
  documents.is_success = count == 0;
  documents.verdict += "; " + verdict;
  documents.text +=
      fmt::format("\n{}\n{}{}\n", title, changes_text(changes, now, before, lists_all), verdict);
  documents.html = "<h2>What changed</h2>" + element("p", title) +
                   element("pre", changes_text(changes, now, before, true) + verdict) +
                   documents.html;
  documents.json["against"] = {{"file", file},
                               {"shared_checks", changes.shared},
                               {"new_failures", to_json(changes.new_failures)},
                               {"known_failures", to_json(changes.known_failures)},
                               {"mended", to_json(changes.mended)},
                               {"grown", to_json(changes.grown)},
                               {"arithmetic", changes.arithmetic}};
}

}  // namespace hexcone::report
