#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <hwy/targets.h>

#include <algorithm>
#include <cstdio>
#include <map>

#include "bench/statistics.hpp"
#include "support/error.hpp"
#include "support/table.hpp"
#include "support/text.hpp"
#include "tools/cpu_bench/jobs.hpp"
#include "tools/manual/tables.hpp"

namespace hexcone::bench {
namespace {

std::string label(const Entrant& entrant) {
  return fmt::format("{}/{}/{}", entrant.job, entrant.size, entrant.name);
}

std::string_view instruction_set() {
  const std::int64_t targets = hwy::SupportedTargets() & ~HWY_AVX3_DL;
  return hwy::TargetName(targets & -targets);
}

// Prints nothing until the end, since a ratio needs every entrant's runs.
class RatioReporter : public benchmark::BenchmarkReporter {
 public:
  explicit RatioReporter(const std::vector<Entrant>& entrants) : entrants_(entrants) {}

  bool ReportContext(const Context& /*context*/) override {
    fmt::print("Instruction set: {}\n\n", instruction_set());
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      milliseconds_[run.run_name.function_name].push_back(run.GetAdjustedRealTime());
    }
  }

  void Finalize() override {
    std::vector<TableRow> table{
        {"job", "size", "entrant", "ms", "spread", "over hexcone", "error"}};
    for (const Entrant& entrant : entrants_) {
      if (!milliseconds_.contains(label(entrant))) continue;
      const Summary time = summarise(milliseconds_.at(label(entrant)));
      const bool is_tall = entrant.size == "10 frames";
      const auto ours = milliseconds_.find(
          label({entrant.job, is_tall ? "frame" : entrant.size, "hexcone", {}, {}}));
      entrant.work();
      table.push_back({entrant.job, entrant.size, entrant.name, fmt::format("{:.3g}", time.median),
                       fmt::format("{:.0f}%", 100 * time.spread),
                       ours == milliseconds_.end()
                           ? "-"
                           : fmt::format("{:.2f}", time.median / summarise(ours->second).median),
                       entrant.error ? short_scientific(entrant.error()) : "-"});
    }
    fmt::print(
        "{}\nTimes are medians. 10 frames are compared with one. Errors of integers are in "
        "codes.\n",
        format_table(table));
  }

  // A row for each peer of each job. All must have run.
  std::string manual_table() const {
    std::vector<TableRow> table{{"Work", "Our time, ms", "Our error", "Beside", "Its error",
                                 "Its time over ours, frame", "The same, strip"}};
    const auto time = [&](const std::string& job, const char* size, const std::string& name) {
      const auto runs = milliseconds_.find(label({job, size, name, {}, {}}));
      if (runs == milliseconds_.end()) throw InputError("--publish needs every benchmark to run");
      return summarise(runs->second).median;
    };
    std::string our_error;
    for (const Entrant& it : entrants_) {
      if (it.size != "frame") continue;
      it.work();
      const std::string error = it.error ? short_scientific(it.error()) : "";
      if (it.name == "hexcone") {
        our_error = error;
        continue;
      }
      const auto ratio = [&](const char* size) {
        return fmt::format("{:.3g}", time(it.job, size, it.name) / time(it.job, size, "hexcone"));
      };
      table.push_back({it.job, fmt::format("{:.2g}", time(it.job, "frame", "hexcone")), our_error,
                       it.name, error, ratio("frame"), ratio("strip")});
    }
    return fmt::format("{}\nOne run on {}, with {}.\n", manual::markdown_table(table),
                       manual::machine(), instruction_set());
  }

 private:
  const std::vector<Entrant>& entrants_;
  std::map<std::string, std::vector<double>> milliseconds_;
};

int run(std::vector<std::string> words) {
  const bool publishes = std::erase(words, "--publish") != 0;
  // The user's own flags come later, and win.
  words.insert(words.begin() + 1, {"--benchmark_repetitions=9", "--benchmark_min_time=0.03",
                                   "--benchmark_enable_random_interleaving=true"});
  std::vector<char*> arguments(words.size());
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;

  const std::vector<Entrant> all = entrants();
  for (const Entrant& entrant : all) {
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns what is registered
    benchmark::RegisterBenchmark(
        label(entrant).c_str(),
        [&entrant](benchmark::State& state) {
          entrant.work();  // builds tables, and fills the caches as a second frame would find them
          while (state.KeepRunning()) entrant.work();
        })
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
  }
  RatioReporter reporter(all);
  if (benchmark::RunSpecifiedBenchmarks(&reporter) == 0) return 2;
  if (publishes) publish(HEXCONE_PROJECT_DIR, manual::kCpuSpeed, reporter.manual_table());
  return 0;
}

}  // namespace
}  // namespace hexcone::bench

int main(int argc, char** argv) try {
  return hexcone::bench::run({argv, argv + argc});
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-bench-cpu: %s\n", error.what());
  return 2;
}
