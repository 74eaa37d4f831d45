#include "verify/bench/frames.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/random.hpp"

namespace hexcone::bench {
namespace {

constexpr std::size_t kFramePixels = std::size_t{kFrameSize.x} * kFrameSize.y;
// Windows resets a GPU after two seconds of one draw.
constexpr double kLongestFrameSeconds = 0.5;

// A picture of noise, which no GPU can compress, and a place to draw it.
struct FramePair {
  explicit FramePair(gl::Format format) : source(kFrameSize, format), target(kFrameSize, format) {
    Random random(5);
    std::vector<gl::Bytes> texels(kFramePixels);
    for (gl::Bytes& texel : texels) {
      const std::size_t bits = random.below(std::size_t{1} << 24);
      texel = {bits & 255, bits >> 8 & 255, bits >> 16, 255};
    }
    source.upload(texels);
  }

  Lane lane(const kernel::Kernel& kernel, const kernel::Dialect& dialect) const {
    const auto program = std::make_shared<gl::Program>(chain_program(kernel, Mode::Frame, dialect));
    const auto time = [this, program](Pass pass) {
      program->set("hx_input0", source, 0);
      return gl::time_draws(target, *program, pass.chain * pass.draws);
    };
    return {time, kFramePixels, 1};
  }

  gl::Texture source;
  gl::Canvas target;
};

bool is_too_slow(const TimingReport& report, const Race& race) {
  return std::ranges::any_of(report.rows, [&](const Timing& row) {
    return row.job == race.job && row.contender != kCpuContender &&
           1e-9 * row.throughput.nanoseconds.median * kFramePixels > kLongestFrameSeconds;
  });
}

}  // namespace

void add_frames(TimingReport& report, const std::vector<Race>& races,
                const kernel::Dialect& dialect, const TimingOptions& options) {
  if (gl::Texture::largest_side() < kFrameSize.x) {
    report.not_run.emplace_back("the 4K frame, since the device has no textures that large");
    return;
  }
  std::vector<Race> chosen = races;
  std::erase_if(chosen, [&](const Race& race) { return is_too_slow(report, race); });
  if (chosen.size() < races.size()) {
    report.not_run.push_back(
        fmt::format("the 4K frame of {} of the jobs, since one would take over {} s",
                    races.size() - chosen.size(), kLongestFrameSeconds));
  }
  if (chosen.empty()) return;

  const kernel::Kernel copy = kernel::copy_kernel();
  const FramePair plain(gl::Format::Bytes);
  std::optional<FramePair> srgb;
  std::vector<Lane> lanes;
  const auto add = [&](const std::string& job, const std::string& contender, const Lane& lane) {
    report.frames.push_back({job, contender, {}});
    lanes.push_back(lane);
  };
  add("copy", "none", plain.lane(copy, dialect));
  for (const Race& race : chosen) {
    for (const Contender& it : race.contenders)
      add(race.job, it.name, plain.lane(it.kernel, dialect));
    if (!race.is_srgb_and_back) continue;
    if (!srgb) srgb.emplace(gl::Format::Srgb);
    add(race.job, "hardware", srgb->lane(copy, dialect));
  }
  const std::vector<Times> times = run_rounds(lanes, options.rounds, options.pass_seconds);
  for (std::size_t i = 0; i < times.size(); ++i) report.frames[i].times = times[i];
}

}  // namespace hexcone::bench
