#include "verify/bench/timing.hpp"

#include <cmath>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/random.hpp"
#include "base/stopwatch.hpp"
#include "base/text.hpp"
#include "verify/bench/cost.hpp"
#include "verify/bench/frames.hpp"

namespace hexcone::bench {
namespace {

using kernel::Column;

constexpr std::size_t kCpuPixels = 4096;

// On noise, neighbouring pixels take different branches; on smooth colours they mostly agree.
Column make_colours(std::string_view kind, int side) {
  Random random(5);
  Column pixels;
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) {
      const glm::vec2 at = (glm::vec2(x, y) + 0.5F) / static_cast<float>(side);
      pixels.push_back(kind == "noise" ? glm::vec4{random.between(0, 1), random.between(0, 1),
                                                   random.between(0, 1), 0.0F}
                                       : glm::vec4(at, 1 - (at.x + at.y) / 2, 0));
    }
  }
  return pixels;
}

double time_on_cpu(const Race& race, Mode mode, std::span<const glm::vec4> pixels, int chain) {
  const Stopwatch watch;
  for (kernel::Value colour : pixels) {
    for (int step = 0; step < chain; ++step) {
      const kernel::Value next = race.on_cpu({kernel::Value(colour)});
      const kernel::Value& source = mode == Mode::Latency ? next : colour;
      colour = {source.g, source.b, source.r, 0};
    }
  }
  return watch.seconds();
}

// One for each contender, and then for any CPU reference.
std::vector<Times> time_race(const Race& race, Mode mode, const kernel::Dialect& dialect,
                             const Column& pixels, int side, const TimingOptions& options) {
  const gl::Canvas canvas({side, side});
  const gl::Texture texture({side, side});
  texture.upload(pixels);

  std::vector<Lane> lanes;
  for (const Contender& contender : race.contenders) {
    const auto program =
        std::make_shared<gl::Program>(chain_program(contender.kernel, mode, dialect));
    const auto time = [&, program](Pass pass) {
      program->set("hx_input0", texture, 0);
      program->set("hx_length", pass.chain);
      return gl::time_draws(canvas, *program, pass.draws);
    };
    lanes.push_back({time, pixels.size()});
  }
  if (race.on_cpu && mode != Mode::Compute) {
    const auto time = [&](Pass pass) {
      const double seconds =
          time_on_cpu(race, mode, std::span(pixels).subspan(pixels.size() / 3, kCpuPixels),
                      pass.chain * pass.draws);
      return gl::Elapsed{seconds, seconds};
    };
    lanes.push_back({time, kCpuPixels});
  }
  std::vector<Times> times = run_rounds(lanes, options.rounds, options.pass_seconds);
  if (times.size() > race.contenders.size()) times.back().by_gpu_timer = false;
  return times;
}

// Times are worth having on a machine that lacks Mesa's AMD compiler too; the report shows the gap.
std::optional<CostMeter> try_cost_meter() {
  try {
    return CostMeter();
  } catch (const DriverError&) {
    return std::nullopt;
  }
}

// Empty if it can run. Someone's function may use what only a fragment shader has, such as dFdx.
std::string why_no_compute(const std::vector<Race>& races, const kernel::Dialect& dialect) try {
  if (!gl::has_compute()) return "the context has no compute shaders";
  for (const Race& race : races) {
    for (const Contender& it : race.contenders)
      const gl::Program trial(chain_program(it.kernel, Mode::Compute, dialect));
  }
  return "";
} catch (const InputError&) {
  return "the function does not compile in a compute shader";
}

// The times are for latency, throughput and any compute.
void add_rows(TimingReport& report, const Race& race, const std::string& colours,
              const std::array<std::vector<Times>, 3>& times,
              const std::optional<CostMeter>& meter) {
  const auto& [latency, throughput, compute] = times;
  for (std::size_t i = 0; i < latency.size(); ++i) {
    Timing row{race.job, colours, kCpuContender, latency[i], throughput[i]};
    if (i < compute.size()) row.compute = compute[i];
    if (i < race.contenders.size()) {
      row.contender = race.contenders[i].name;
      if (meter) row.slots = meter->measure(race.contenders[i].kernel).slots;
    }
    report.rows.push_back(row);
  }
}

}  // namespace

gl::ProgramSource chain_program(const kernel::Kernel& kernel, Mode mode,
                                const kernel::Dialect& dialect) {
  const kernel::Variant variant{
      .dialect = dialect,
      .stage = mode == Mode::Compute ? gl::Stage::Compute : gl::Stage::Fragment};
  constexpr std::array kModes{"HX_LATENCY", "HX_THROUGHPUT", "HX_COMPUTE", "HX_FRAME"};
  const std::string shader = fill(text_of(embedded::bench_shaders(), "chain.glsl"),
                                  {{"VERSION", variant.version()},
                                   {"MODE", kModes.at(static_cast<std::size_t>(mode))},
                                   {"SOURCE", kernel.source},
                                   {"RESULT", kernel::result_expression(kernel)}});
  if (mode == Mode::Compute) return {.stage = variant.stage, .compute = shader};
  return {kernel::corner_shader(dialect), shader};
}

TimingReport time_races(kernel::Gpu& gpu, const std::vector<Race>& races,
                        const TimingOptions& options, const Progress& progress) {
  const kernel::Variant variant = gpu.usual();
  TimingReport report{gpu.device(variant), {}};
  const std::string lack = options.in_every_mode ? why_no_compute(races, variant.dialect) : "";
  if (!lack.empty()) report.not_run.push_back("compute, since " + lack);
  const bool in_compute = options.in_every_mode && lack.empty();
  const int side = report.device.is_software ? 256 : 1024;
  const std::optional<CostMeter> meter = try_cost_meter();
  const auto total = static_cast<double>(options.colours.size() * races.size() + 1);
  double done = 0;
  for (const Race& race : races) {
    for (const std::string& colours : options.colours) {
      progress(done++ / total, race.job);
      const auto times = [&, pixels = make_colours(colours, side)](Mode mode) {
        return time_race(race, mode, variant.dialect, pixels, side, options);
      };
      add_rows(report, race, colours,
               {times(Mode::Latency), times(Mode::Throughput),
                in_compute ? times(Mode::Compute) : std::vector<Times>()},
               meter);
    }
  }
  progress(done / total, "whole frames");
  if (options.in_every_mode) add_frames(report, races, variant.dialect, options);
  return report;
}

}  // namespace hexcone::bench
