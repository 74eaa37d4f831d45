#include "verify/report/timing.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "base/table.hpp"
#include "verify/report/json.hpp"
#include "verify/report/phrases.hpp"

namespace hexcone::report {
namespace {

using bench::FrameTiming;
using bench::Times;
using bench::Timing;
using bench::TimingReport;

constexpr std::string_view kSwamped = "swamped";

constexpr std::string_view kLegend =
    R"(ns: the median time to do the job once for one pixel, in a long chain. In latency each step takes the last one's
result. In throughput none does, as in a picture, and compute is the same in a compute shader.
4K frame: the job once, from an 8-bit texture to an 8-bit framebuffer. Near a copy, it costs only memory.
slots: RDNA2 instructions, a count. textbook: the usual form, with branches. swamped: too noisy to tell.
)";

constexpr std::string_view kShortLegend =
    R"(x: times as long as the job's first row, or for a frame as the copy. It is taken round by round, so on a busy
machine it is steadier than the times. --all adds the spreads, smooth colours, the edits and the CPU.
)";

constexpr std::string_view kLongLegend =
    R"(spread: the interquartile range. ratio: to the job's first row in that mode.
growth: the time of twice the chain; near 2 if nothing was optimised away.
Any CPU reference is double precision, on one thread.
)";

const char* clock_name(const Times& times) { return times.by_gpu_timer ? "gpu" : "wall"; }

std::vector<std::pair<const char*, std::optional<Times>>> modes_of(const Timing& row) {
  return {{"latency", row.latency}, {"throughput", row.throughput}, {"compute", row.compute}};
}

std::string slots_cell(const Timing& row) { return row.slots ? std::to_string(*row.slots) : "-"; }

std::string time_cell(double time, const Times& times) {
  if (times.is_swamped) return std::string(kSwamped);
  return time < 100 ? fmt::format("{:#.3g}", time) : fmt::format("{:.0f}", time);
}

std::string ratio_cell(const Times& times, const Times& first) {
  return times.is_swamped || first.is_swamped ? "-" : fmt::format("{:.2f}", times.ratio.median);
}

std::string spread_cell(const Times& times) {
  return fmt::format("{:.0f}%", 100 * times.nanoseconds.spread);
}

std::string time_and_ratio(double time, const char* unit, const Times& times, const Times& first,
                           bool is_first) {
  if (times.is_swamped) return std::string(kSwamped);
  const std::string text = time_cell(time, times) + unit;
  return is_first || first.is_swamped ? text
                                      : fmt::format("{:9} {}x", text, ratio_cell(times, first));
}

const Timing& first_of_race(const TimingReport& report, const Timing& row) {
  return *std::ranges::find_if(report.rows, [&](const Timing& it) {
    return it.job == row.job && it.colours == row.colours;
  });
}

TableRow short_row(const TimingReport& report, const Timing& row) {
  const Timing& first = first_of_race(report, row);
  TableRow cells{row.job, row.contender, slots_cell(row)};
  for (std::size_t mode = 0; mode < modes_of(row).size(); ++mode) {
    const std::optional<Times> times = modes_of(row)[mode].second;
    cells.push_back(times ? time_and_ratio(times->nanoseconds.median, " ns", *times,
                                           *modes_of(first)[mode].second, &row == &first)
                          : "-");
  }
  cells.emplace_back("-");
  return cells;
}

// A frame that has no chain gets a row of its own, after that of the frame before it.
void add_frame_cells(std::vector<TableRow>& table, const std::vector<FrameTiming>& frames) {
  auto row = table.begin();
  for (const FrameTiming& frame : frames) {
    const auto own = std::find_if(row + 1, table.end(), [&](const TableRow& it) {
      return it[0] == frame.job && it[1] == frame.contender;
    });
    row = own != table.end()
              ? own
              : table.insert(row + 1, {frame.job, frame.contender, "", "", "", "", ""});
    row->back() = time_and_ratio(frame.milliseconds(), " ms", frame.times, frames[0].times,
                                 &frame == frames.data());
  }
}

std::string clock_line(const TimingReport& report) {
  std::set<std::string_view> by_gpu_timer;
  std::set<std::string_view> by_wall_clock;
  const auto add = [&](const char* mode, const Times& times) {
    (times.by_gpu_timer ? by_gpu_timer : by_wall_clock).insert(mode);
  };
  for (const Timing& row : report.rows) {
    for (const auto& [mode, times] : modes_of(row)) {
      if (times && row.contender != bench::kCpuContender) add(mode, *times);
    }
  }
  for (const FrameTiming& frame : report.frames) add("frames", frame.times);
  if (by_gpu_timer.empty()) return "the wall clock; the GPU has no timer that agrees with it";
  if (by_wall_clock.empty()) return "the GPU's own, which agrees with the wall clock";
  return fmt::format("the GPU's own for {}, and the wall clock for {}",
                     fmt::join(by_gpu_timer, ", "), fmt::join(by_wall_clock, ", "));
}

std::string around_tables(const TimingReport& report, const std::string& tables,
                          std::string_view legend) {
  return fmt::format("Renderer: {}\nClock: {}\n\n{}\n{}{}{}", describe(report.device),
                     clock_line(report), tables, not_run_lines(report.not_run), kLegend, legend);
}

Json to_json(const Times& times) {
  return {{"chain", times.pass.chain},
          {"draws", times.pass.draws},
          {"nanoseconds", times.nanoseconds.median},
          {"spread", times.nanoseconds.spread},
          {"ratio", times.ratio.median},
          {"growth", times.growth},
          {"swamped", times.is_swamped},
          {"clock", clock_name(times)}};
}

Json to_json(const FrameTiming& frame) {
  Json json{
      {"job", frame.job}, {"contender", frame.contender}, {"milliseconds", frame.milliseconds()}};
  json.update(to_json(frame.times));
  for (const char* of_chains : {"chain", "growth"}) json.erase(of_chains);
  return json;
}

}  // namespace

std::string screen_report(const TimingReport& report) {
  std::vector<TableRow> table{
      {"job", "contender", "slots", "latency", "throughput", "compute", "4K frame"}};
  for (const Timing& row : report.rows) {
    if (row.colours == "noise" && row.contender != bench::kCpuContender)
      table.push_back(short_row(report, row));
  }
  add_frame_cells(table, report.frames);
  return around_tables(report, format_table(table), kShortLegend);
}

std::string text_report(const TimingReport& report) {
  std::vector<TableRow> chains{{"job", "colours", "contender", "chain", "ns", "spread", "ratio",
                                "growth", "slots", "mode", "clock"}};
  for (const Timing& row : report.rows) {
    for (std::size_t i = 0; i < modes_of(row).size(); ++i) {
      const auto [mode, times] = modes_of(row)[i];
      if (!times) continue;
      chains.push_back({row.job, row.colours, row.contender, std::to_string(times->pass.chain),
                        time_cell(times->nanoseconds.median, *times), spread_cell(*times),
                        ratio_cell(*times, *modes_of(first_of_race(report, row))[i].second),
                        times->is_swamped ? "-" : fmt::format("{:.2f}", times->growth),
                        slots_cell(row), mode, clock_name(*times)});
    }
  }
  std::vector<TableRow> frames{
      {"4K frame", "contender", "ms", "spread", "ratio to a copy", "clock"}};
  for (const FrameTiming& it : report.frames) {
    frames.push_back({it.job, it.contender, time_cell(it.milliseconds(), it.times),
                      spread_cell(it.times), ratio_cell(it.times, report.frames[0].times),
                      clock_name(it.times)});
  }
  return around_tables(
      report, format_table(chains) + (report.frames.empty() ? "" : "\n" + format_table(frames)),
      kLongLegend);
}

std::string json_report(const TimingReport& report, const Provenance& run) {
  Json json = json_heading(run);
  json["device"] = json_of(report.device);
  json["not_run"] = report.not_run;
  json["rows"] = Json::array();
  for (const Timing& row : report.rows) {
    Json entry{{"job", row.job}, {"colours", row.colours}, {"contender", row.contender}};
    entry.update(to_json(row.latency));
    entry["slots"] = row.slots ? Json(*row.slots) : Json();
    entry["throughput"] = to_json(row.throughput);
    entry["compute"] = row.compute ? to_json(*row.compute) : Json();
    json["rows"].push_back(entry);
  }
  json["frames"] = Json::array();
  for (const FrameTiming& frame : report.frames) json["frames"].push_back(to_json(frame));
  return json_text(json);
}

}  // namespace hexcone::report
