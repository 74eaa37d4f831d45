#include "tools/cpu_bench/jobs.hpp"

#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <memory>

#include "hexcone/cpu.hpp"
#include "reference/anaglyph.hpp"
#include "reference/hue_models.hpp"
#include "reference/srgb.hpp"
#include "support/random.hpp"
#include "tools/cpu_bench/anaglyph_baselines.hpp"

namespace hexcone::bench {
namespace {

using std::uint16_t;
using std::uint8_t;
using WorstError = std::function<double()>;

template <typename Value>
constexpr double kFullScale = std::is_integral_v<Value> ? std::numeric_limits<Value>::max() : 1.0;

template <typename Value>
glm::dvec3 pixel(std::span<Value> values, std::size_t i) {
  return glm::dvec3(values[i], values[i + 1], values[i + 2]) / kFullScale<Value>;
}

// In codes for integers. `right` takes the index of a pixel's first value.
template <typename Out>
WorstError error_of(std::span<Out> output, const std::function<glm::dvec3(std::size_t)>& right,
                    glm::dvec3 unit = glm::dvec3(1)) {
  return [=] {
    double worst = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(output.size(), 300000); i += 3) {
      const glm::dvec3 off = pixel(output, i) / unit - right(i);
      worst = std::max({worst, std::abs(off.x), std::abs(off.y), std::abs(off.z)});
    }
    return worst * kFullScale<Out>;
  };
}

// Lists the entrants of one size.
class Field {
 public:
  Field(std::vector<Entrant>& entrants, std::string name, Size size)
      : entrants_(entrants), name_(std::move(name)), size_(size) {}

  template <typename In, typename Out, bool kDecodes>
  void curve(const std::string& job, bool with_peers) {
    const std::span<In> from = noise<In>();
    const std::span<Out> to = noise<Out>();
    const WorstError error = error_of(to, [=](std::size_t i) {
      return (kDecodes ? reference::srgb_to_linear : reference::linear_to_srgb)(pixel(from, i));
    });
    add(job, "hexcone", error, [=] {
      if constexpr (kDecodes) {
        cpu::srgb_to_linear(from, to);
      } else {
        cpu::linear_to_srgb(from, to);
      }
    });
    if (!with_peers) return;
    const Samples source{from.data(), 8 * sizeof(In), !kDecodes};
    const Samples result{to.data(), 8 * sizeof(Out), kDecodes};
    add(job, "zimg", error, zimg_curve(size_, source, result));
    add(job, "babl", error, babl_curve(size_, source, result));
    if constexpr (std::is_same_v<In, uint16_t>) add(job, "table", error, by_table(from, to));
    if constexpr (std::is_same_v<In, Out>) add_copy(job, from, to);
  }

  void hsv(bool with_peers) {
    const std::span<float> from = noise<float>();
    const std::span<float> to = noise<float>();
    const auto there = [=](std::size_t i) { return reference::rgb_to_hsv(pixel(from, i)); };
    const auto back = [=](std::size_t i) { return reference::hsv_to_rgb(pixel(from, i)); };
    add("RGB to HSV", "hexcone", error_of(to, there), [=] { cpu::rgb_to_hsv(from, to); });
    if (!with_peers) return;
    add("RGB to HSV", "OpenCV", error_of(to, there, {360, 1, 1}),
        opencv_hsv(size_, from, to, true));
    add_copy("RGB to HSV", from, to);

    const std::span<float> degrees = noise<float>();
    for (std::size_t i = 0; i < from.size(); ++i)
      degrees[i] = from[i] * (i % 3 == 0 ? 360.0F : 1.0F);
    add("HSV to RGB", "hexcone", error_of(to, back), [=] { cpu::hsv_to_rgb(from, to); });
    add("HSV to RGB", "OpenCV", error_of(to, back), opencv_hsv(size_, degrees, to, false));
    add_copy("HSV to RGB", from, to);
  }

  void dubois(bool on_noise, bool with_peers) {
    const std::string job = on_noise ? "Dubois, noise" : "Dubois, photo-like";
    const std::span<uint8_t> left = on_noise ? noise<uint8_t>() : photograph(0);
    const std::span<uint8_t> right = on_noise ? noise<uint8_t>() : photograph(12);
    const std::span<uint8_t> to = noise<uint8_t>();
    const WorstError error = error_of(to, [=](std::size_t i) {
      return reference::linear_to_srgb(reference::dubois(reference::srgb_to_linear(pixel(left, i)),
                                                         reference::srgb_to_linear(pixel(right, i)),
                                                         reference::red_cyan(), false));
    });
    add(job, "hexcone", error, [=] { cpu::anaglyph(left, right, to); });
    if (!with_peers) return;
    add(job, "hexcone, 2 threads", error, [=] { cpu::anaglyph(left, right, to, {.threads = 2}); });
    add(job, "naive", error, [=] { naive_anaglyph(left, right, to); });
    add(job, "260 MB tables", error, [=] {
      static const PackedAnaglyph packed;
      packed(left, right, to);
    });
    add(job, "FFmpeg", {}, ffmpeg_dubois(size_, left, right));
    add_copy(job, left, to);
  }

 private:
  void add(const std::string& job, const std::string& name, const WorstError& error,
           const Work& work) {
    entrants_.push_back({job, name_, name, [work, buffers = buffers_] { work(); }, error});
  }

  template <typename Value>
  void add_copy(const std::string& job, std::span<Value> from, std::span<Value> to) {
    add(job, "memcpy", {}, [=] { std::memcpy(to.data(), from.data(), from.size_bytes()); });
  }

  template <typename Out>
  static Work by_table(std::span<uint16_t> from, std::span<Out> to) {
    std::vector<Out> table;
    for (int code = 0; code < 65536; ++code) {
      const double value = reference::decode_srgb(code / 65535.0) * kFullScale<Out>;
      table.push_back(static_cast<Out>(std::is_integral_v<Out> ? std::rint(value) : value));
    }
    return [=] {
      std::ranges::transform(from, to.begin(), [&](uint16_t code) { return table[code]; });
    };
  }

  template <typename Value>
  std::span<Value> noise() {
    auto buffer = hwy::AllocateAligned<Value>(size_.values());
    const std::span<Value> values(buffer.get(), size_.values());
    buffers_.emplace_back(buffer.release(), hwy::AlignedFreer());
    for (Value& value : values) {
      value =
          static_cast<Value>(random_.fraction() * (kFullScale<Value> + std::is_integral_v<Value>));
    }
    return values;
  }

  // Broad shapes, finer texture and a little grain, seen from `shift` pixels to one side.
  std::span<uint8_t> photograph(int shift) {
    const std::span<uint8_t> values = noise<uint8_t>();
    for (std::size_t i = 0; i < values.size(); ++i) {
      const std::size_t row = i / 3 / size_.width;
      const auto x = static_cast<double>(i / 3 % size_.width) + shift;
      const auto y = static_cast<double>(row);
      const double shape = 70 * std::sin(x / 310 + y / 470 + static_cast<double>(i % 3));
      values[i] = static_cast<uint8_t>(120 + shape + 35 * std::sin(x / 23) * std::cos(y / 31) +
                                       values[i] / 50.0);
    }
    return values;
  }

  std::vector<Entrant>& entrants_;
  std::string name_;
  Size size_;
  Random random_{1};
  std::vector<std::shared_ptr<void>> buffers_;
};

}  // namespace

std::vector<Entrant> entrants() {
  std::vector<Entrant> all;
  for (const auto& [name, size] : {std::pair{"frame", Size{1920, 1080}}, {"strip", {1920, 8}}}) {
    Field field(all, name, size);
    field.curve<float, float, true>("float decode", true);
    field.curve<float, float, false>("float encode", true);
    field.curve<float, uint8_t, false>("float to 8-bit", true);
    field.curve<uint16_t, float, true>("16-bit to float", true);
    field.curve<uint16_t, uint16_t, true>("16-bit to 16-bit", true);
    field.hsv(true);
    field.dubois(true, true);
    field.dubois(false, true);
  }
  // To show that time grows linearly.
  Field tall(all, "10 frames", {1920, 10800});
  tall.curve<float, float, true>("float decode", false);
  tall.hsv(false);
  tall.dubois(true, false);
  return all;
}

}  // namespace hexcone::bench
