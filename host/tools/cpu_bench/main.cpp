#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <hwy/targets.h>

#include <algorithm>
#include <cstdio>
#include <map>

#include "bench/statistics.hpp"
#include "support/table.hpp"
#include "support/text.hpp"
#include "tools/cpu_bench/jobs.hpp"

namespace hexcone::bench {
namespace {

std::string label(const Entrant& entrant) {
  return fmt::format("{}/{}/{}", entrant.job, entrant.size, entrant.name);
}

// Prints nothing until the end, since a ratio needs every entrant's runs.
class RatioReporter : public benchmark::BenchmarkReporter {
 public:
  explicit RatioReporter(const std::vector<Entrant>& entrants) : entrants_(entrants) {}

  bool ReportContext(const Context& /*context*/) override {
    const std::int64_t targets = hwy::SupportedTargets() & ~HWY_AVX3_DL;
    fmt::print("Instruction set: {}\n\n", hwy::TargetName(targets & -targets));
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

 private:
  const std::vector<Entrant>& entrants_;
  std::map<std::string, std::vector<double>> milliseconds_;
};

int run(std::vector<std::string> words) {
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
  return benchmark::RunSpecifiedBenchmarks(&reporter) == 0 ? 2 : 0;
}

}  // namespace
}  // namespace hexcone::bench

int main(int argc, char** argv) try {
  return hexcone::bench::run({argv, argv + argc});
} catch (const std::exception& error) {
  std::fprintf(stderr, "hexcone-bench-cpu: %s\n", error.what());
  return 2;
}
