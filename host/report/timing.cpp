#include "report/timing.hpp"

#include <fmt/format.h>

#include "report/json.hpp"
#include "support/table.hpp"

namespace hexcone::report {
namespace {

constexpr std::string_view kLegend =
    R"(ns: the median time of one step of the chain for one pixel, less an empty pass.
spread: its interquartile range.  ratio: to the job's first row.
growth: the time of twice the chain; near 2 if nothing was optimised away.
slots: RDNA2 instructions, a count and not a time; shown where `hexcone cost` works.
Any CPU reference is double precision, on one thread.
)";

}  // namespace

std::string text_report(const bench::TimingReport& report) {
  std::vector<TableRow> table{
      {"job", "colours", "contender", "chain", "ns", "spread", "ratio", "growth", "slots"}};
  for (const bench::Timing& row : report.rows) {
    table.push_back({row.job, row.colours, row.contender, std::to_string(row.chain),
                     fmt::format("{:.3g}", row.nanoseconds.median),
                     fmt::format("{:.0f}%", 100 * row.nanoseconds.spread),
                     fmt::format("{:.2f}", row.ratio), fmt::format("{:.2f}", row.growth),
                     row.slots ? std::to_string(*row.slots) : "-"});
  }
  return fmt::format("Renderer: {}\n\n{}\n{}", describe(report.device), format_table(table),
                     kLegend);
}

std::string json_report(const bench::TimingReport& report) {
  Json json = json_heading(report.device);
  json["rows"] = Json::array();
  for (const bench::Timing& row : report.rows) {
    json["rows"].push_back({{"job", row.job},
                            {"colours", row.colours},
                            {"contender", row.contender},
                            {"chain", row.chain},
                            {"nanoseconds", row.nanoseconds.median},
                            {"spread", row.nanoseconds.spread},
                            {"ratio", row.ratio},
                            {"growth", row.growth},
                            {"slots", row.slots ? Json(*row.slots) : Json()}});
  }
  return json_text(json);
}

}  // namespace hexcone::report
