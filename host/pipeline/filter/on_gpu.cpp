#include "base/embedded.hpp"
#include "library/languages/writer.hpp"
#include "pipeline/filter/chain.hpp"
#include "pipeline/filter/engines.hpp"

namespace hexcone::filter {
namespace {

using image::Image;
using kernel::Column;

// The column is kept from strip to strip, since new memory would take longer than the shader.
void fill_column(Column& pixels, const Image& strip) {
  pixels.resize(strip.pixel_count());
  for (std::size_t i = 0; i < pixels.size(); ++i) pixels[i] = strip.get(i);
}

Image overwritten(Image strip, const Column& pixels) {
  for (std::size_t i = 0; i < pixels.size(); ++i) strip.set(i, pixels[i]);
  return strip;
}

// As gl_FragCoord would have them, and wrapped into the domain of the dither.
Column places(glm::ivec2 size, int first_row) {
  constexpr int kWrap = 16384;
  Column all;
  for (int y = first_row; y < first_row + size.y; ++y) {
    for (int x = 0; x < size.x; ++x) all.push_back(glm::vec4(x % kWrap, y % kWrap, 0, 0) + 0.5F);
  }
  return all;
}

std::shared_ptr<kernel::Runner> runner_of(kernel::Gpu& gpu, const std::string& source,
                                          const std::string& function, std::size_t columns) {
  const kernel::Kernel kernel{
      write_library(catalog::Catalog::built_in(), languages::Language::Glsl) + source,
      {function},
      {std::vector(columns, catalog::Type::Vec4), catalog::Type::Vec4}};
  return std::make_shared<kernel::Runner>(gpu, kernel, gpu.usual());
}

}  // namespace

Recolour on_gpu(kernel::Gpu& gpu, const Chain& chain, std::optional<int> dither_bits) {
  const std::string source = chain_source(chain);
  const auto runner =
      dither_bits ? runner_of(gpu, source + text_of(embedded::filter_shaders(), "dither.glsl"),
                              "dithered", 2)
                  : runner_of(gpu, source, "filtered", 1);
  for (const auto& [name, value] : chain_uniforms(chain)) runner->set(name, value);
  if (dither_bits) runner->set("depth", glm::vec4(static_cast<float>(*dither_bits)));
  return
      [runner, inputs = kernel::Inputs(dither_bits ? 2 : 1)](Image strip, int first_row) mutable {
        fill_column(inputs[0], strip);
        if (inputs.size() == 2) inputs[1] = places(strip.size(), first_row);
        return overwritten(std::move(strip), runner->run(inputs));
      };
}

Join on_gpu(kernel::Gpu& gpu, const Dubois& method) {
  return [runner = runner_of(gpu, anaglyph_source(method.shader()), "anaglyph", 2),
          eyes = kernel::Inputs(2)](Image left, const Image& right) mutable {
    fill_column(eyes[0], left);
    fill_column(eyes[1], right);
    return overwritten(std::move(left), runner->run(eyes));
  };
}

}  // namespace hexcone::filter
