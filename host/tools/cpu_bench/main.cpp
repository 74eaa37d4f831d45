#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>

#include "base/error.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "tools/cpu_bench/jobs.hpp"
#include "tools/cpu_bench/processes.hpp"
#include "tools/manual/tables.hpp"
#include "verify/bench/statistics.hpp"

namespace hexcone::bench {
namespace {

std::string label(const std::string& job, const std::string& size, std::string_view name, Set set) {
  return fmt::format("{}/{}/{}/{}", job, size, name, name_of(set));
}

std::string worst_error(const Entrant& entrant) {
  if (!entrant.error) return "";
  choose(entrant.set);
  entrant.work();
  const double error = entrant.error();
  return error < 0.1 ? short_scientific(error) : fmt::format("{:.2f}", error);
}

// Prints nothing, since a ratio needs every entrant's runs.
class Times : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      milliseconds_[run.run_name.function_name].push_back(run.GetAdjustedRealTime());
    }
  }

  // NaN if it did not run. A peer with one form serves for every set.
  double of(const std::string& job, const std::string& size, std::string_view name, Set set) const {
    const auto runs = milliseconds_.find(label(job, size, name, set));
    if (runs != milliseconds_.end()) return summarise(runs->second).median;
    return set == Set::Widest ? std::nan("") : of(job, size, name, Set::Widest);
  }

 private:
  std::map<std::string, std::vector<double>> milliseconds_;
};

std::string figure(double value) { return std::isnan(value) ? "" : fmt::format("{:.3g}", value); }

// A row for each peer of each job. An error is the worst of an entrant's sets.
std::vector<TableRow> ratios(const std::vector<Entrant>& all, const Times& times) {
  std::vector<TableRow> table{{"Work", "Our time, ms", "Our error", "Beside", "Its error"}};
  for (const Set set : sets_here()) {
    for (const char* size : {"Frame", "Strip"})
      table[0].push_back(fmt::format("{}, {}", size, name_of(set)));
  }
  const auto error = [&](const std::string& job, std::string_view name) {
    std::string worst;
    for (const Entrant& it : all) {
      if (it.job != job || it.name != name || it.size != "frame") continue;
      const std::string own = worst_error(it);
      if (worst.empty() || parse_number(own) > parse_number(worst)) worst = own;
    }
    return worst;
  };
  for (const Entrant& it : all) {
    if (it.size != "frame" || it.set != Set::Widest || it.name == kOurs) continue;
    TableRow figures;
    for (const Set set : sets_here()) {
      for (const char* size : {"frame", "strip"})
        figures.push_back(
            figure(times.of(it.job, size, it.name, set) / times.of(it.job, size, kOurs, set)));
    }
    if (figures[0].empty() && figures[1].empty()) continue;
    table.push_back({it.job, figure(times.of(it.job, "frame", kOurs, Set::Widest)),
                     error(it.job, kOurs), it.name, error(it.job, it.name)});
    table.back().insert(table.back().end(), figures.begin(), figures.end());
  }
  return table;
}

std::vector<TableRow> growth(const std::vector<Entrant>& all, const Times& times) {
  std::vector<TableRow> table{{"Work"}};
  for (const Set set : sets_here())
    table[0].push_back(fmt::format("Ten frames over one, {}", name_of(set)));
  for (const Entrant& it : all) {
    if (it.size != "10 frames") continue;
    if (it.set == Set::Widest) table.push_back({it.job});
    table.back().push_back(figure(times.of(it.job, it.size, kOurs, it.set) /
                                  times.of(it.job, "frame", kOurs, it.set)));
  }
  return table;
}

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
        label(entrant.job, entrant.size, entrant.name, entrant.set).c_str(),
        [&entrant](benchmark::State& state) {
          choose(entrant.set);
          entrant.work();  // builds tables, and fills the caches as a second frame would find them
          while (state.KeepRunning()) entrant.work();
        })
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
  }
  Times times;
  const std::size_t ran = benchmark::RunSpecifiedBenchmarks(&times);
  if (ran == 0) return 2;
  fmt::print("{}\nA figure over 1 means that hexcone is faster. Errors of integers are in codes.\n",
             format_table(ratios(all, times)));
  if (ran != all.size()) {
    if (publishes) throw InputError("--publish needs every benchmark to run");
    return 0;
  }
  const std::string rest = fmt::format("{}\n{}", manual::markdown_table(growth(all, times)),
                                       race_processes(HEXCONE_PROGRAM));
  fmt::print("\n{}", rest);
  if (publishes) {
    publish(HEXCONE_PROJECT_DIR, manual::kCpuSpeed,
            fmt::format("{}\n{}\nOne run on {}.\n", manual::markdown_table(ratios(all, times)),
                        rest, manual::machine()));
  }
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
