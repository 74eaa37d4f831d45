#include "verify/bench/timing.hpp"

#include <cmath>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/random.hpp"
#include "base/stopwatch.hpp"
#include "base/text.hpp"
#include "run/gl/timer.hpp"
#include "verify/bench/cost.hpp"

namespace hexcone::bench {
namespace {

using kernel::Column;

// llvmpipe ends any loop after 65,535 turns.
constexpr int kLongestChain = 16384;
constexpr int kShortestChain = 8;
constexpr std::size_t kCpuPixels = 4096;
constexpr int kCpuChain = 32;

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

// A contender, ready to run, and what it took in each round.
struct Lane {
  std::function<double(int chain)> seconds;
  std::size_t pixels = 0;
  int chain = 0;
  std::vector<double> nanoseconds{};
  std::vector<double> growths{};

  void run_round() {
    const double empty = seconds(0);
    const double single = seconds(chain) - empty;
    nanoseconds.push_back(1e9 * single / (static_cast<double>(pixels) * chain));
    growths.push_back((seconds(2 * chain) - empty) / single);
  }
};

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
                             std::string_view colours, int side, const TimingOptions& options) {
  const Column pixels = make_colours(colours, side);
  const gl::Canvas canvas({side, side});
  const gl::Texture texture({side, side});
  texture.upload(pixels);

  std::vector<Lane> lanes;
  for (const Contender& contender : race.contenders) {
    const auto program =
        std::make_shared<gl::Program>(chain_program(contender.kernel, mode, dialect));
    const auto seconds = [&, program](int chain) {
      program->set("hx_input0", texture, 0);
      program->set("hx_length", chain);
      return gl::time_draw(canvas, *program);
    };
    seconds(1);  // drivers finish compiling at the first draw
    lanes.push_back({seconds, pixels.size()});
  }
  int chain = kShortestChain;
  while (chain < kLongestChain && lanes[0].seconds(chain) < options.pass_seconds) chain *= 2;
  for (Lane& lane : lanes) lane.chain = chain;
  if (race.on_cpu) {
    const auto seconds = [&](int length) {
      return time_on_cpu(race, mode, std::span(pixels).subspan(pixels.size() / 3, kCpuPixels),
                         length);
    };
    lanes.push_back({seconds, kCpuPixels, kCpuChain});
  }

  // Interleaved, so that a change in the machine's load falls on all alike.
  for (int round = 0; round < options.rounds; ++round) {
    for (Lane& lane : lanes) lane.run_round();
  }

  std::vector<Times> rows;
  for (const Lane& lane : lanes) {
    std::vector<double> ratios;
    for (std::size_t i = 0; i < lane.nanoseconds.size(); ++i) {
      ratios.push_back(lane.nanoseconds[i] / lanes[0].nanoseconds[i]);
    }
    rows.push_back({lane.chain, summarise(lane.nanoseconds), summarise(ratios),
                    summarise(lane.growths).median});
  }
  return rows;
}

// Times are worth having on a machine that lacks Mesa's AMD compiler too; the report shows the gap.
std::optional<CostMeter> try_cost_meter() {
  try {
    return CostMeter();
  } catch (const DriverError&) {
    return std::nullopt;
  }
}

}  // namespace

gl::ProgramSource chain_program(const kernel::Kernel& kernel, Mode mode,
                                const kernel::Dialect& dialect) {
  return {kernel::corner_shader(dialect), fill(text_of(embedded::bench_shaders(), "chain.frag"),
                                               {{"VERSION", dialect.version},
                                                {"DEPENDENT", mode == Mode::Latency ? "1" : "0"},
                                                {"SOURCE", kernel.source},
                                                {"RESULT", kernel::result_expression(kernel)}})};
}

TimingReport time_races(kernel::Gpu& gpu, const std::vector<Race>& races,
                        const TimingOptions& options, const Progress& progress) {
  const kernel::Variant variant = gpu.usual();
  TimingReport report{gpu.device(variant), {}};
  const int side = report.device.is_software ? 256 : 1024;
  const std::optional<CostMeter> meter = try_cost_meter();
  double done = 0;
  for (const Race& race : races) {
    for (const std::string& colours : options.colours) {
      progress(done++ / static_cast<double>(options.colours.size() * races.size()), race.job);
      const auto times = [&](Mode mode) {
        return time_race(race, mode, variant.dialect, colours, side, options);
      };
      const std::vector<Times> latency = times(Mode::Latency);
      const std::vector<Times> throughput = times(Mode::Throughput);
      for (std::size_t i = 0; i < latency.size(); ++i) {
        Timing row{race.job, colours, "CPU reference", latency[i], throughput[i]};
        if (i < race.contenders.size()) {
          row.contender = race.contenders[i].name;
          if (meter) row.slots = meter->measure(race.contenders[i].kernel).slots;
        }
        report.rows.push_back(row);
      }
    }
  }
  return report;
}

}  // namespace hexcone::bench
