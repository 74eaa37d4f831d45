#include "base/error.hpp"
#include "cli/look_options.hpp"
#include "cli/output_kinds.hpp"
#include "cli/pipeline_proof.hpp"
#include "cli/report_options.hpp"
#include "cli/shared_options.hpp"
#include "lint/diagnosis/race.hpp"
#include "run/gl/devices.hpp"
#include "verify/bench/timing.hpp"
#include "verify/report/timing.hpp"

namespace hexcone::cli {
namespace {

class Bench final : public Command {
 public:
  Bench() : Command("bench", "Time round trips on the GPU, beside branching shaders and the CPU") {}

  std::vector<Option> options() override {
    return joined(
        {{{"--rounds", &timing_.rounds, "How often each contender runs; 9 by default"},
          {"--all", &shows_all_,
           "Print the whole table: smooth colours, the edits and the CPU too"},
          {"--json", &json_, "Write the report as JSON to this file, or to stdout for -"},
          force_option(outputs),
          device_option(device_),
          {"--file", &file_.source.path, "Time a function of this shader, as `check` reads it"},
          {"--inverse", &entrant_.inverse, "The file's function for the way back; by default ours"},
          {"--as", &entrant_.conversion,
           "What the function is meant to be, to time ours beside it"},
          {"--hue-unit", &entrant_.hue_unit, "turns (the default), degrees or radians"}},
         file_.options(),
         look_.options("With --to: time the function that `snippet` gives between two spaces",
                       "A space, as in `convert`", "Time a filter, as `snippet` gives it"),
         {look_.bits_option()}});
  }

  ExitStatus run() override {
    if (timing_.rounds < 1 || timing_.rounds > 1000) {
      throw InputError("--rounds must be from 1 to 1000, not {}", timing_.rounds);
    }
    file_.require_file_for_options();
    look_.require_if_tuned();
    if (look_.is_given() && !file_.source.path.empty())
      throw InputError("time either a --file or a pipeline, not both.");
    file_.add_inputs_to(outputs);
    const OutputFile json = outputs.add(json_, kinds::kTimings);
    gl::choose_device(device_);
    kernel::Gpu gpu;
    if (look_.is_given()) return time(gpu, {race_of(look_.look())}, json);
    if (file_.source.path.empty()) return time(gpu, library_races(), json);
    return file_.contain([&] {
      foreign::Shader shader = file_.open_shader();
      outputs.add_inputs(shader.source().files);
      entrant_.function = file_.function;
      const bench::Race race = race_with_library(shader, entrant_, gpu.usual());
      print_notes(shader.source().notes);
      return time(gpu, {race}, json);
    });
  }

 private:
  // What nobody will see is not timed.
  bool times_all() const { return shows_all_ || !json_.empty(); }

  std::vector<bench::Race> library_races() const {
    std::vector<bench::Race> races = bench::library_races();
    if (!times_all()) return races;
    for (const bench::Race& race : bench::edit_races()) races.push_back(race);
    for (const bench::Race& race : bench::prepared_races()) races.push_back(race);
    return races;
  }

  ExitStatus time(kernel::Gpu& gpu, std::vector<bench::Race> races, const OutputFile& json) const {
    bench::TimingOptions options = timing_;
    if (!times_all()) {
      options.colours = {"noise"};
      for (bench::Race& race : races) race.on_cpu = nullptr;
    }
    const bench::TimingReport report = bench::time_races(gpu, races, options, progress_bar());
    json.write(report::json_report(report, provenance_of(*this)));
    if (!json.takes_stdout())
      print(shows_all_ ? report::text_report(report) : report::screen_report(report));
    return kPassed;
  }

  bench::TimingOptions timing_{.in_every_mode = true};
  bool shows_all_ = false;
  std::string json_;
  std::string device_;
  FileOptions file_;
  LookOptions look_;
  diagnosis::Entrant entrant_;
};

}  // namespace

std::unique_ptr<Command> bench_command() { return std::make_unique<Bench>(); }

}  // namespace hexcone::cli
