#include "filter/pictures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <glm/geometric.hpp>
#include <optional>

#include "cpu/dubois.hpp"
#include "filter/chain.hpp"
#include "hexcone/cpu.hpp"
#include "languages/writer.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::filter {
namespace {

using image::Image;
using kernel::Column;
using kernel::Inputs;
// Of a tile, and the index of its first pixel.
using Convert = std::function<Column(const Inputs&, std::size_t)>;

constexpr std::array<std::string_view, 3> kGlasses{"red-cyan", "green-magenta", "amber-blue"};

// Overwrites the first picture where it can, to halve the memory taken.
Image map_pixels(Image first, const Image* second, const Convert& convert,
                 const Progress& progress) {
  const image::Layout layout = first.layout() | (second ? *second : first).layout();
  std::optional<Image> wider;
  Image& result = layout == first.layout() ? first : wider.emplace(first.size(), layout);
  Inputs tile(second ? 2 : 1);
  const std::size_t total = first.pixel_count();
  for (std::size_t start = 0; start < total; start += gl::Mapper::kTileSize) {
    progress(static_cast<double>(start) / static_cast<double>(total), "converting");
    const std::size_t count = std::min(gl::Mapper::kTileSize, total - start);
    for (Column& column : tile) column.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
      tile[0][i] = first.get(start + i);
      if (second) tile[1][i] = second->get(start + i);
    }
    const Column converted = convert(tile, start);
    for (std::size_t i = 0; i < count; ++i) result.set(start + i, converted[i]);
  }
  return std::move(result);
}

// As gl_FragCoord would have them, and wrapped into the domain of the dither.
Column places(std::size_t start, std::size_t count, std::size_t width) {
  constexpr std::size_t kWrap = 16384;
  Column all;
  for (std::size_t i = start; i < start + count; ++i)
    all.push_back(glm::vec4(i % width % kWrap, i / width % kWrap, 0, 0) + 0.5F);
  return all;
}

kernel::Kernel pixel_kernel(const std::string& source, const std::string& function,
                            std::size_t columns) {
  return {write_library(catalog::Catalog::built_in(), languages::Language::Glsl) + source,
          {function},
          {std::vector(columns, catalog::Type::Vec4), catalog::Type::Vec4}};
}

const catalog::Entry& shader_of(const Dubois& method) {
  std::string name =
      fmt::format("anaglyph_{}{}", kGlasses.at(method.glasses), method.neutral ? "_neutral" : "");
  std::ranges::replace(name, '-', '_');
  return catalog::Catalog::built_in().function(name);
}

glm::vec4 mix_light(glm::vec3 left, glm::vec3 right, const Dubois& method) {
  const auto clip = [](float value) { return std::clamp(value, 0.0F, 1.0F); };
  glm::vec4 light(0);
  int channel = 0;
  for (const cpu::Row& row : cpu::kDubois.at(method.glasses)) {
    const float from_left = glm::dot(left, {row[0], row[1], row[2]});
    const float from_right = glm::dot(right, {row[3], row[4], row[5]});
    light[channel++] =
        clip(method.neutral ? from_left + from_right : clip(from_left) + clip(from_right));
  }
  return light;
}

// The CPU library's anaglyph takes only opaque bytes.
Column mix_on_cpu(Inputs eyes, const Dubois& method) {
  const auto floats = [](Column& column) { return std::span(&column[0].x, 4 * column.size()); };
  const Inputs encoded = eyes;
  for (Column& eye : eyes) cpu::srgb_to_linear(floats(eye), floats(eye));
  Column result(eyes[0].size());
  const auto alpha = [&](std::size_t i) { return std::max(encoded[0][i].a, encoded[1][i].a); };
  for (std::size_t i = 0; i < result.size(); ++i) {
    const auto share = [&](std::size_t eye) {
      return alpha(i) > 0 ? encoded[eye][i].a / alpha(i) : 1;
    };
    result[i] = mix_light(eyes[0][i] * share(0), eyes[1][i] * share(1), method);
  }
  cpu::linear_to_srgb(floats(result), floats(result));
  for (std::size_t i = 0; i < result.size(); ++i) result[i].a = alpha(i);
  return result;
}

}  // namespace

Image apply_filter(kernel::Gpu& gpu, Image picture, const Chain& chain,
                   std::optional<int> dither_bits, const Progress& progress) {
  const std::string source = chain_source(chain);
  kernel::Runner runner(
      gpu,
      dither_bits
          ? pixel_kernel(source + text_of(embedded::filter_shaders(), "dither.glsl"), "dithered", 2)
          : pixel_kernel(source, "filtered", 1),
      gpu.usual());
  for (const auto& [name, value] : chain_uniforms(chain)) runner.set(name, value);
  if (dither_bits) runner.set("depth", glm::vec4(static_cast<float>(*dither_bits)));
  const auto width = static_cast<std::size_t>(picture.size().x);
  const auto convert = [&](const Inputs& tile, std::size_t start) {
    return dither_bits ? runner.run({tile[0], places(start, tile[0].size(), width)})
                       : runner.run(tile);
  };
  return map_pixels(std::move(picture), nullptr, convert, progress);
}

Dubois::Dubois(std::string_view glasses_name, bool is_neutral) : neutral(is_neutral) {
  std::string name(glasses_name);
  std::ranges::replace_if(
      name, [](char c) { return c == '/' || c == ' '; }, '-');
  glasses = index_of_name("kind of glasses", name, {kGlasses.begin(), kGlasses.end()});
}

void check_eyes(glm::ivec2 left, glm::ivec2 right) {
  if (left == right) return;
  throw InputError("the left eye is {}x{} but the right is {}x{}. Crop or scale them to one size.",
                   left.x, left.y, right.x, right.y);
}

Image anaglyph(kernel::Gpu& gpu, Image left, const Image& right, const Dubois& method,
               const Progress& progress) {
  check_eyes(left.size(), right.size());
  kernel::Runner runner(gpu, pixel_kernel(anaglyph_source(shader_of(method)), "anaglyph", 2),
                        gpu.usual());
  return map_pixels(
      std::move(left), &right,
      [&](const Inputs& tile, std::size_t /*start*/) { return runner.run(tile); }, progress);
}

Image anaglyph_on_cpu(Image left, const Image& right, const Dubois& method) {
  check_eyes(left.size(), right.size());
  if (left.layout() == image::Layout() && right.layout() == image::Layout()) {
    cpu::anaglyph(left.bytes(), right.bytes(), left.bytes(),
                  {static_cast<cpu::Glasses>(method.glasses), method.neutral, 0});
    return left;
  }
  return map_pixels(
      std::move(left), &right,
      [&](const Inputs& tile, std::size_t /*start*/) { return mix_on_cpu(tile, method); },
      ignore_progress);
}

}  // namespace hexcone::filter
