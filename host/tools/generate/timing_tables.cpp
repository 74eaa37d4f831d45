#include "tools/generate/timing_tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "bench/timing.hpp"
#include "tools/manual/tables.hpp"

namespace hexcone::generate {
namespace {

std::string race_cell(const bench::Race& race) {
  std::vector<std::string> names;
  for (const std::string& call : race.contenders[0].kernel.calls)
    names.push_back("`" + catalog::Catalog::built_in().function(call).short_name() + "`");
  return fmt::format("{}", fmt::join(names, ", "));
}

// `rival` is what each race's second contender is called.
std::string timing_table(const std::vector<bench::Race>& races, const std::string& rival) {
  kernel::Gpu gpu;
  const bench::TimingReport report = bench::time_races(gpu, races);
  std::vector<TableRow> table{{"Functions", "Our slots", rival + " slots", "Our time, ns", "Spread",
                               rival + " time, over ours"}};
  for (const bench::Race& race : races) {
    // The rows on noise come first.
    const auto ours = std::ranges::find(report.rows, race.job, &bench::Timing::job);
    table.push_back({race_cell(race), std::to_string(ours[0].slots.value()),
                     std::to_string(ours[1].slots.value()),
                     fmt::format("{:.2f}", ours[0].latency.nanoseconds.median),
                     fmt::format("{:.0f}%", 100 * ours[0].latency.nanoseconds.spread),
                     fmt::format("{:.2f}", ours[1].latency.ratio.median)});
  }
  return fmt::format("{}\nOne run, on noise, on {}: {}.\n", manual::markdown_table(table),
                     manual::machine(), describe(report.device));
}

bool is_current(const std::filesystem::path& project, const manual::MeasuredTable& table,
                const std::vector<bench::Race>& races) {
  const std::string page = read_file(project / table.page);
  return manual::is_current(project, table) &&
         std::ranges::all_of(races, [&](const bench::Race& race) {
           return page.find("| " + race_cell(race) + " |") != std::string::npos;
         });
}

}  // namespace

bool timing_tables_are_current(const std::filesystem::path& project) {
  return is_current(project, manual::kRoundTripTimes, bench::library_races()) &&
         is_current(project, manual::kEditTimes, bench::edit_races());
}

void update_timing_tables(const std::filesystem::path& project) {
  if (timing_tables_are_current(project)) return;
  fmt::print(stderr, "timing the round trips and the edits\n");
  publish(project, manual::kRoundTripTimes, timing_table(bench::library_races(), "The textbook's"));
  publish(project, manual::kEditTimes, timing_table(bench::edit_races(), "The round trip's"));
}

}  // namespace hexcone::generate
