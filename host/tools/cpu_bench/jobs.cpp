#include "tools/cpu_bench/jobs.hpp"

#include <fmt/format.h>
#include <hwy/targets.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "cpu/program.hpp"
#include "library/pairings/pairings.hpp"
#include "library/reference/anaglyph.hpp"
#include "library/reference/srgb.hpp"
#include "tools/cpu_bench/anaglyph_baselines.hpp"
#include "tools/cpu_bench/field.hpp"

namespace hexcone::bench {
namespace {

using cpu::Layout;
using std::uint16_t;
using std::uint8_t;
using Names = std::vector<std::string>;

std::int64_t target_of(Set set) {
  return set == Set::Avx2 ? HWY_AVX2 : hwy::SupportedAndGeneratedTargets().front();
}

// By the double-precision references of those functions, in turn.
template <typename In>
RightAnswer right_of(const Names& functions, const Buffer<In>& from) {
  return [=, right = pairings::along(catalog::Catalog::built_in().functions(functions))](
             std::size_t pixel) { return glm::dvec3(right({catalog::Value(from[pixel], 0)})); };
}

cpu::Chain chain_of(const Names& functions) {
  cpu::Chain chain;
  for (const std::string& name : functions) chain.emplace_back(name);
  return chain;
}

Work applying(const cpu::Chain& chain, const cpu::View& from, const cpu::View& to) {
  return [=] { apply(chain, from, to); };
}

template <typename In, typename Out>
WorstError begin_chain(Field& field, const std::string& job, const Names& functions,
                       const Buffer<In>& from, const Buffer<Out>& to) {
  WorstError error = error_of(to, right_of(functions, from));
  field.begin(job, error, applying(chain_of(functions), from.view(), to.view()));
  return error;
}

// Starts the job again, at the accuracy of its peer.
template <typename In, typename Out>
WorstError begin_for_bits(Field& field, const std::string& job, int bits, const Names& functions,
                          const Buffer<In>& from, const Buffer<Out>& to) {
  WorstError error = error_of(to, right_of(functions, from));
  field.begin_for_each_set(fmt::format("{}, for {} bits", job, bits), error, [&](Set set) {
    choose(set);
    return applying(for_bits(chain_of(functions), bits), from.view(), to.view());
  });
  return error;
}

// To show that a kernel which was tuned by hand earns its place.
void add_generated(Field& field, const WorstError& error, const cpu::Chain& chain,
                   const cpu::View& from, const cpu::View& to) {
  field.add_ours("generated", error,
                 [=] { run(cpu::Program(chain, from, to, cpu::Loops::Generated), 1); });
}

template <typename Value>
void add_copy(Field& field, const Buffer<Value>& from, const Buffer<Value>& to) {
  field.add("memcpy", {},
            [=] { std::memcpy(to.values.data(), from.values.data(), from.values.size_bytes()); });
}

template <typename Value>
Samples samples_of(const Buffer<Value>& buffer, Coding coding) {
  return {buffer.values.data(), 8 * sizeof(Value), coding};
}

void add_zimg(Field& field, const WorstError& error, const Samples& from, const Samples& to) {
  field.add_for_each_set("zimg", error, [&](Set set) { return zimg(field.size(), from, to, set); });
}

template <typename Out>
Work by_table(std::span<uint16_t> from, std::span<Out> to) {
  std::vector<Out> table;
  for (int code = 0; code < 65536; ++code) {
    const double value = reference::decode_srgb(code / 65535.0) * kFullScale<Out>;
    table.push_back(static_cast<Out>(std::is_integral_v<Out> ? std::rint(value) : value));
  }
  return
      [=] { std::ranges::transform(from, to.begin(), [&](uint16_t code) { return table[code]; }); };
}

template <typename In, typename Out, bool kDecodes>
void srgb_curve(Field& field, const std::string& job) {
  const Buffer from = field.noise<In>();
  const Buffer to = field.noise<Out>();
  const Names function{kDecodes ? "srgb_to_linear" : "linear_to_srgb"};
  const WorstError error = error_of(to, right_of(function, from));
  field.begin(job, error, [=] {
    if constexpr (kDecodes) {
      cpu::srgb_to_linear(from.values, to.values);
    } else {
      cpu::linear_to_srgb(from.values, to.values);
    }
  });
  const Samples source = samples_of(from, kDecodes ? Coding::Srgb : Coding::Linear);
  const Samples result = samples_of(to, kDecodes ? Coding::Linear : Coding::Srgb);
  add_zimg(field, error, source, result);
  field.add("babl", error, babl_curve(field.size(), source, result));
  if constexpr (std::is_same_v<In, uint16_t>)
    field.add("table", error, by_table(from.values, to.values));
  if constexpr (std::is_same_v<In, float> && std::is_same_v<Out, float>) add_copy(field, from, to);
  add_generated(field, error, chain_of(function), from.view(), to.view());
  if constexpr (!kDecodes)
    add_zimg(field, begin_for_bits(field, job, 12, function, from, to), source, result);
}

void pq(Field& field, bool decodes) {
  const Buffer from = field.noise<float>(Layout::Planar);
  const Buffer to = field.noise<float>(Layout::Planar);
  const Names function{decodes ? "pq_to_linear" : "linear_to_pq"};
  const std::string job = decodes ? "PQ decode" : "PQ encode";
  const Samples source = samples_of(from, decodes ? Coding::Pq : Coding::Linear);
  const Samples result = samples_of(to, decodes ? Coding::Linear : Coding::Pq);
  const WorstError error = begin_chain(field, job, function, from, to);
  add_zimg(field, error, source, result);
  add_generated(field, error, chain_of(function), from.view(), to.view());
  add_zimg(field, begin_for_bits(field, job, decodes ? 11 : 12, function, from, to), source,
           result);
}

template <typename Value>
void to_hsv(Field& field, const std::string& job) {
  const Buffer from = field.noise<Value>();
  const Buffer to = field.noise<Value>();
  const RightAnswer right = right_of({"rgb_to_hsv"}, from);
  begin_chain(field, job, {"rgb_to_hsv"}, from, to);
  // OpenCV's whole turn is 360 in floats, and 256 in bytes.
  field.add("OpenCV", error_of(to, right, {std::is_integral_v<Value> ? 256.0 / 255 : 360, 1, 1}, 1),
            opencv(field.size(), samples_of(from, Coding::Srgb), samples_of(to, Coding::Hsv)));
}

void from_hsv(Field& field) {
  const Buffer from = field.noise<float>();
  const Buffer to = field.noise<float>();
  const Buffer degrees = field.noise<float>();
  for (std::size_t i = 0; i < from.values.size(); ++i)
    degrees.values[i] = from.values[i] * (i % 3 == 0 ? 360.0F : 1.0F);
  field.add("OpenCV", begin_chain(field, "HSV to RGB, float", {"hsv_to_rgb"}, from, to),
            opencv(field.size(), samples_of(degrees, Coding::Hsv), samples_of(to, Coding::Srgb)));
}

// Bytes are scaled as OpenCV has them.
template <typename Value>
void to_lab(Field& field, const std::string& job) {
  const Buffer from = field.noise<Value>();
  const Buffer to = field.noise<Value>();
  const Names functions{"srgb_to_linear", "linear_to_xyz", "xyz_to_lab_d65"};
  cpu::Chain chain = chain_of(functions);
  RightAnswer right = right_of(functions, from);
  if constexpr (std::is_integral_v<Value>) {
    chain.push_back(
        cpu::steps::scale({0.01F, 1.0F / 255, 1.0F / 255}, {0, 128.0F / 255, 128.0F / 255}));
    right = [right](std::size_t i) {
      return (right(i) + glm::dvec3(0, 128, 128)) / glm::dvec3(100, 255, 255);
    };
  }
  field.begin(job, error_of(to, right), applying(chain, from.view(), to.view()));
  field.add("OpenCV", error_of(to, right),
            opencv(field.size(), samples_of(from, Coding::Srgb), samples_of(to, Coding::Lab)));
}

void ycbcr(Field& field) {
  const Buffer floats = field.noise<float>(Layout::Planar);
  const Buffer more_floats = field.noise<float>(Layout::Planar);
  begin_chain(field, "RGB to YCbCr, planes of floats", {"rgb_to_ycbcr601"}, floats, more_floats);
  // zimg's floats have chroma about 0.
  const auto centred = [right = right_of({"rgb_to_ycbcr601"}, floats)](std::size_t i) {
    return right(i) - glm::dvec3(0, 128, 128) / 255.0;
  };
  add_zimg(field, error_of(more_floats, centred), samples_of(floats, Coding::Srgb),
           samples_of(more_floats, Coding::Ycbcr));

  const Names there{"rgb_to_ycbcr601_limited"};
  const Buffer planes = field.noise<uint8_t>(Layout::Planar);
  const Buffer video = field.noise<uint8_t>(Layout::Planar);
  add_zimg(field, begin_chain(field, "RGB to YCbCr, planes of bytes", there, planes, video),
           samples_of(planes, Coding::Srgb), samples_of(video, Coding::Ycbcr));
  const Buffer screen = field.noise<uint8_t>(Layout::Bgra);
  const Work to_planes = libyuv_to_planes(field.size(), screen.values, video.values);
  field.add("libyuv", begin_chain(field, "BGRA to YCbCr, bytes", there, screen, video), to_planes);
  field.add("libyuv", begin_for_bits(field, "BGRA to YCbCr, bytes", 8, there, screen, video),
            to_planes);
  // Colours that RGB has, so that the right answers are not clipped.
  const Buffer legal = field.noise<uint8_t>(Layout::Planar);
  apply(cpu::Chain{cpu::steps::scale(0.96F, 0.02F), cpu::Step(there[0])}, planes.view(),
        legal.view());
  const Buffer shown = field.noise<uint8_t>(Layout::Bgra);
  const Names back{"ycbcr601_limited_to_rgb"};
  const Work from_planes = libyuv_from_planes(field.size(), legal.values, shown.values);
  field.add("libyuv", begin_chain(field, "YCbCr to BGRA, bytes", back, legal, shown), from_planes);
  field.add("libyuv", begin_for_bits(field, "YCbCr to BGRA, bytes", 8, back, legal, shown),
            from_planes);
}

void log_and_matrix(Field& field) {
  const Buffer from = field.noise<float>(Layout::Rgba);
  const Buffer to = field.noise<float>(Layout::Rgba);
  // Up to diffuse white, since the errors are absolute.
  for (float& value : from.values) value *= 0.555F;
  const catalog::Entry& matrix = catalog::Catalog::built_in().function("acescg_to_linear");
  std::array<double, 16> rows{};
  for (int column = 0; column < 4; ++column) {
    catalog::Value unit(0);
    unit[column] = 1;
    const catalog::Value image =
        column == 3 ? unit : pairings::reference_of(matrix).evaluate({unit});
    for (int row = 0; row < 4; ++row)
      rows.at(static_cast<std::size_t>(row) * 4 + static_cast<std::size_t>(column)) = image[row];
  }
  field.add("OpenColorIO",
            begin_chain(field, "ACEScct to linear Rec.709",
                        {"acescct_to_linear", matrix.short_name()}, from, to),
            opencolorio_acescct(field.size(), rows, from.values, to.values));
}

void dubois(Field& field, bool on_noise) {
  const Buffer left = field.noise<uint8_t>();
  const Buffer right = field.noise<uint8_t>();
  const Buffer to = field.noise<uint8_t>();
  if (!on_noise) {
    make_photo_like(left.values, field.size().width, {0, 0});
    make_photo_like(right.values, field.size().width, {12, 0});
  }
  const WorstError error = error_of(to, [=](std::size_t i) {
    return reference::linear_to_srgb(reference::dubois(reference::srgb_to_linear(left[i]),
                                                       reference::srgb_to_linear(right[i]),
                                                       reference::red_cyan(), false));
  });
  field.begin(on_noise ? "Dubois, noise" : "Dubois, photo-like", error,
              [=] { cpu::anaglyph(left.values, right.values, to.values); });
  field.add("naive", error, [=] { naive_anaglyph(left.values, right.values, to.values); });
  field.add("260 MB tables", error, [=] {
    static const PackedAnaglyph packed;
    packed(left.values, right.values, to.values);
  });
  if (!on_noise) return;
  field.add("FFmpeg", {}, ffmpeg_dubois(field.size(), left.values, right.values));
  field.add_ours("hexcone, 2 threads", error,
                 [=] { cpu::anaglyph(left.values, right.values, to.values, {.threads = 2}); });
  const Buffer light = field.noise<float>();
  field.add_ours("generated", error, [=] {
    apply(cpu::steps::srgb_to_linear(), right.view(), light.view());
    apply({cpu::steps::srgb_to_linear(), cpu::steps::anaglyph_red_cyan(light.view()),
           cpu::steps::linear_to_srgb()},
          left.view(), to.view());
  });
}

}  // namespace

std::vector<Set> sets_here() {
  if (HWY_ARCH_X86 && target_of(Set::Widest) < HWY_AVX2) return {Set::Widest, Set::Avx2};
  return {Set::Widest};
}

std::string_view name_of(Set set) {
  return target_of(set) == HWY_AVX3 ? "AVX-512" : hwy::TargetName(target_of(set));
}

void choose(Set set) { hwy::GetChosenTarget().Update(target_of(set)); }

void make_photo_like(std::span<uint8_t> noise, std::size_t width, glm::dvec2 corner) {
  for (std::size_t i = 0; i < noise.size(); ++i) {
    const glm::dvec2 at = corner + glm::dvec2(i / 3 % width, i / 3 / width);
    const double shape = 70 * std::sin(at.x / 310 + at.y / 470 + static_cast<double>(i % 3));
    noise[i] = static_cast<uint8_t>(120 + shape + 35 * std::sin(at.x / 23) * std::cos(at.y / 31) +
                                    noise[i] / 50.0);
  }
}

std::vector<Entrant> entrants() {
  std::vector<Entrant> all;
  for (const auto& [name, size] : {std::pair{"frame", Size{1920, 1080}}, {"strip", {1920, 8}}}) {
    Field field(all, name, size, true);
    srgb_curve<float, float, true>(field, "sRGB decode, float");
    srgb_curve<float, float, false>(field, "sRGB encode, float");
    srgb_curve<float, uint8_t, false>(field, "sRGB encode, float to 8-bit");
    srgb_curve<uint16_t, float, true>(field, "sRGB decode, 16-bit to float");
    srgb_curve<uint16_t, uint16_t, true>(field, "sRGB decode, 16-bit");
    pq(field, false);
    pq(field, true);
    to_hsv<float>(field, "RGB to HSV, float");
    to_hsv<uint8_t>(field, "RGB to HSV, 8-bit");
    from_hsv(field);
    to_lab<float>(field, "sRGB to Lab, float");
    to_lab<uint8_t>(field, "sRGB to Lab, 8-bit");
    ycbcr(field);
    log_and_matrix(field);
    dubois(field, true);
    dubois(field, false);
  }
  // To show that time grows linearly.
  Field tall(all, "10 frames", {1920, 10800}, false);
  srgb_curve<float, float, true>(tall, "sRGB decode, float");
  to_hsv<float>(tall, "RGB to HSV, float");
  to_lab<uint8_t>(tall, "sRGB to Lab, 8-bit");
  dubois(tall, true);
  return all;
}

}  // namespace hexcone::bench
