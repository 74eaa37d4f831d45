#include "pipeline/filter/anaglyph.hpp"

#include <algorithm>
#include <array>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "hexcone/cpu.hpp"
#include "pipeline/ops/engines.hpp"

namespace hexcone::filter {
namespace {

constexpr std::array<std::string_view, 3> kGlasses{"red-cyan", "green-magenta", "amber-blue"};

// The eyes are in one layout.
using Join = std::function<image::Image(image::Image left, const image::Image& right)>;

// The library's own anaglyph takes only opaque bytes.
void join_in_floats(const image::Image& left, const image::Image& right, const Dubois& method) {
  const image::Layout floats{.has_alpha = true, .is_float = true};
  std::array eyes{image::Image(left.size(), floats), image::Image(left.size(), floats)};
  apply(cpu::steps::srgb_to_linear(), left.view(), eyes[0].view());
  apply(cpu::steps::srgb_to_linear(), right.view(), eyes[1].view());
  for (std::size_t i = 0; i < left.pixel_count(); ++i) {
    const float alpha = std::max(eyes[0].get(i).a, eyes[1].get(i).a);
    for (image::Image& eye : eyes) {
      const glm::vec4 light = eye.get(i);
      eye.set(i, {glm::vec3(light) * (alpha > 0 ? light.a / alpha : 1), alpha});
    }
  }
  apply({cpu::Step(method.shader().name(), {eyes[1].view()}), cpu::steps::linear_to_srgb()},
        eyes[0].view(), left.view());
}

Join join_on_cpu(const Dubois& method) {
  return [method](image::Image left, const image::Image& right) {
    if (left.layout() == image::Layout()) {
      cpu::anaglyph(left.bytes(), right.bytes(), left.bytes(),
                    {static_cast<cpu::Glasses>(method.glasses), method.neutral});
    } else {
      join_in_floats(left, right, method);
    }
    return left;
  };
}

Join join_on_gpu(kernel::Gpu& gpu, const Dubois& method) {
  return [runner = ops::runner_of(gpu, anaglyph_source(method.shader()), "anaglyph", 2),
          eyes = kernel::Inputs(2)](image::Image left, const image::Image& right) mutable {
    ops::fill_column(eyes[0], left);
    ops::fill_column(eyes[1], right);
    return ops::overwritten(std::move(left), runner->run(eyes));
  };
}

}  // namespace

std::string anaglyph_source(const catalog::Entry& method) {
  return fill(text_of(embedded::pipeline_shaders(), "anaglyph.glsl"), {{"METHOD", method.name()}});
}

Dubois::Dubois(std::string_view glasses_name, bool is_neutral) : neutral(is_neutral) {
  std::string name(glasses_name);
  std::ranges::replace_if(
      name, [](char c) { return c == '/' || c == ' '; }, '-');
  glasses = index_of_name("kind of glasses", name, {kGlasses.begin(), kGlasses.end()});
}

const catalog::Entry& Dubois::shader() const {
  std::string name = fmt::format("anaglyph_{}{}", kGlasses.at(glasses), neutral ? "_neutral" : "");
  std::ranges::replace(name, '-', '_');
  return catalog::Catalog::built_in().function(name);
}

void check_eyes(glm::ivec2 left, glm::ivec2 right) {
  if (left == right) return;
  throw InputError("the left eye is {}x{} but the right is {}x{}. Crop or scale them to one size.",
                   left.x, left.y, right.x, right.y);
}

image::Strips anaglyph(kernel::Gpu* gpu, image::Strips left, image::Strips right,
                       const Dubois& method) {
  check_eyes(left.size(), right.size());
  const image::Layout layout = left.layout() | right.layout();
  return changed(std::move(left), layout,
                 [layout, join = gpu ? join_on_gpu(*gpu, method) : join_on_cpu(method),
                  other = std::make_shared<image::Strips>(std::move(right))](image::Image strip,
                                                                             int /*first_row*/) {
                   return join(in_layout(std::move(strip), layout),
                               in_layout(other->next(), layout));
                 });
}

}  // namespace hexcone::filter
