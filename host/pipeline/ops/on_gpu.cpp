#include <fmt/format.h>

#include "library/languages/writer.hpp"
#include "pipeline/ops/engines.hpp"
#include "pipeline/ops/matrices.hpp"
#include "pipeline/ops/shader.hpp"

namespace hexcone::ops {
namespace {

using image::Image;
using kernel::Column;

// A driver's time to compile grows faster than the shader, so a long list runs in several passes.
constexpr int kMostSlotsInAPass = 800;

// As gl_FragCoord would have them, and wrapped into the domain of the dither.
Column places(glm::ivec2 size, int first_row) {
  constexpr int kWrap = 16384;
  Column all;
  for (int y = first_row; y < first_row + size.y; ++y) {
    for (int x = 0; x < size.x; ++x) all.push_back(glm::vec4(x % kWrap, y % kWrap, 0, 0) + 0.5F);
  }
  return all;
}

std::vector<Ops> in_passes(const Ops& ops) {
  std::vector<Ops> passes(1);
  int slots = 0;
  for (const Op& op : ops) {
    if (slots > kMostSlotsInAPass) {
      passes.emplace_back();
      slots = 0;
    }
    passes.back().push_back(op);
    slots += slots_of(op);
  }
  return passes;
}

std::shared_ptr<kernel::Runner> pass_of(kernel::Gpu& gpu, const Ops& ops,
                                        std::optional<int> dither_bits) {
  const OwnShader shader = own_shader(ops, Amounts::AsUniforms);
  const std::string entry =
      dither_bits ? fmt::format(
                        "vec4 pass(vec4 pixel, vec4 place) {{\n"
                        "  vec4 result = recoloured(pixel);\n"
                        "  return vec4(hx_dither(result.rgb, place.xy, {}.0), result.a);\n}}\n",
                        *dither_bits)
                  : "vec4 pass(vec4 pixel) { return recoloured(pixel); }\n";
  const std::shared_ptr<kernel::Runner> runner =
      runner_of(gpu, shader.source + entry, "pass", dither_bits ? 2 : 1, shader.textures);
  for (const auto& [name, value] : shader.uniforms) runner->set(name, value);
  return runner;
}

}  // namespace

void fill_column(Column& pixels, const Image& strip) {
  pixels.resize(strip.pixel_count());
  for (std::size_t i = 0; i < pixels.size(); ++i) pixels[i] = strip.get(i);
}

Image overwritten(Image strip, const Column& pixels) {
  for (std::size_t i = 0; i < pixels.size(); ++i) strip.set(i, pixels[i]);
  return strip;
}

std::shared_ptr<kernel::Runner> runner_of(kernel::Gpu& gpu, const std::string& source,
                                          const std::string& function, std::size_t columns,
                                          const std::vector<kernel::Texels>& textures) {
  const kernel::Kernel kernel{
      write_snippet(catalog::Catalog::built_in(), calls_in(source), languages::Language::Glsl) +
          source,
      {function},
      {std::vector(columns, catalog::Type::Vec4), catalog::Type::Vec4},
      textures};
  return std::make_shared<kernel::Runner>(gpu, kernel, gpu.usual());
}

Recolour on_gpu(kernel::Gpu& gpu, const Ops& ops, image::Layout layout,
                std::optional<int> dither_bits) {
  const std::vector<Ops> passes = in_passes(ops);
  std::vector<std::shared_ptr<kernel::Runner>> runners;
  runners.reserve(passes.size());
  for (const Ops& pass : passes)
    runners.push_back(pass_of(gpu, pass, &pass == &passes.back() ? dither_bits : std::nullopt));
  return [=, inputs = kernel::Inputs()](Image strip, int first_row) mutable {
    inputs.resize(1);
    fill_column(inputs[0], strip);
    for (std::size_t i = 0; i + 1 < runners.size(); ++i) inputs[0] = runners[i]->run(inputs);
    if (dither_bits) inputs.push_back(places(strip.size(), first_row));
    if (strip.layout() != layout) strip = Image(strip.size(), layout);
    return overwritten(std::move(strip), runners.back()->run(inputs));
  };
}

}  // namespace hexcone::ops
