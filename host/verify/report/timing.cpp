#include "verify/report/timing.hpp"

#include <fmt/format.h>

#include "base/table.hpp"
#include "verify/report/json.hpp"

namespace hexcone::report {
namespace {

constexpr std::string_view kLegend =
    R"(latency: each step of a chain takes the last one's result.  throughput: none does, as in a picture.
ns: the median time of one step of the chain for one pixel, less an empty pass.
spread: its interquartile range.  ratio: to the job's first row in that mode.
growth: the time of twice the chain; near 2 if nothing was optimised away.
slots: RDNA2 instructions, a count and not a time; shown where `hexcone cost` works.
Any CPU reference is double precision, on one thread.
)";

Json to_json(const bench::Times& times) {
  return {{"chain", times.chain},
          {"nanoseconds", times.nanoseconds.median},
          {"spread", times.nanoseconds.spread},
          {"ratio", times.ratio.median},
          {"growth", times.growth}};
}

}  // namespace

std::string text_report(const bench::TimingReport& report) {
  std::vector<TableRow> table{
      {"job", "colours", "contender", "chain", "ns", "spread", "ratio", "growth", "slots", "mode"}};
  for (const bench::Timing& row : report.rows) {
    for (const auto& [mode, times] :
         {std::pair{"latency", row.latency}, {"throughput", row.throughput}}) {
      table.push_back({row.job, row.colours, row.contender, std::to_string(times.chain),
                       fmt::format("{:.3g}", times.nanoseconds.median),
                       fmt::format("{:.0f}%", 100 * times.nanoseconds.spread),
                       fmt::format("{:.2f}", times.ratio.median),
                       fmt::format("{:.2f}", times.growth),
                       row.slots ? std::to_string(*row.slots) : "-", mode});
    }
  }
  return fmt::format("Renderer: {}\n\n{}\n{}", describe(report.device), format_table(table),
                     kLegend);
}

std::string json_report(const bench::TimingReport& report, const Provenance& run) {
  Json json = json_heading(run);
  json["device"] = json_of(report.device);
  json["rows"] = Json::array();
  for (const bench::Timing& row : report.rows) {
    Json entry{{"job", row.job}, {"colours", row.colours}, {"contender", row.contender}};
    entry.update(to_json(row.latency));
    entry["slots"] = row.slots ? Json(*row.slots) : Json();
    entry["throughput"] = to_json(row.throughput);
    json["rows"].push_back(entry);
  }
  return json_text(json);
}

}  // namespace hexcone::report
