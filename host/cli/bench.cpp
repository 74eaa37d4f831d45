#include "bench/timing.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "support/error.hpp"

namespace hexcone::cli {
namespace {

class Bench final : public Command {
 public:
  Bench() : Command("bench", "Time round trips on the GPU, beside branching shaders and the CPU") {}

  std::vector<Option> options() override {
    return {{"--rounds", &timing_.rounds, "How often each contender runs; 9 by default"},
            {"--json", &json_, "Write the report as JSON to this file, or to stdout for -"}};
  }

  ExitStatus run() override {
    if (timing_.rounds < 1 || timing_.rounds > 1000) {
      throw InputError("--rounds must be from 1 to 1000, not {}", timing_.rounds);
    }
    const ReportFile json(json_);
    conformance::Gpu gpu;
    const bench::TimingReport report =
        bench::time_races(gpu, bench::library_races(), timing_, progress_bar());
    json.write(json_report(report));
    if (!json.takes_stdout()) print(text_report(report));
    return kPassed;
  }

 private:
  bench::TimingOptions timing_;
  std::string json_;
};

}  // namespace

std::unique_ptr<Command> bench_command() { return std::make_unique<Bench>(); }

}  // namespace hexcone::cli
