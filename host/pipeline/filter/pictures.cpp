#include "pipeline/filter/pictures.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "hexcone/cpu/steps.hpp"
#include "image/clipping.hpp"
#include "pipeline/filter/engines.hpp"

namespace hexcone::filter {
namespace {

constexpr std::array<std::string_view, 3> kGlasses{"red-cyan", "green-magenta", "amber-blue"};

image::Strips run(kernel::Gpu* gpu, image::Strips picture, const Chain& chain,
                  std::optional<int> dither_bits) {
  const image::Layout layout = picture.layout();
  return changed(std::move(picture), layout,
                 gpu ? on_gpu(*gpu, chain, dither_bits) : on_cpu(chain, dither_bits));
}

// By over half an 8-bit code, which is 0.0015 of Oklab's lightness there.
std::size_t count_lighter_than_white(const image::Image& strip) {
  const image::Image oklab(strip.size(), strip.layout());
  apply({cpu::steps::srgb_to_linear(), cpu::steps::linear_to_oklab()}, strip.view(), oklab.view());
  std::size_t count = 0;
  for (std::size_t i = 0; i < oklab.pixel_count(); ++i) count += oklab.get(i).x > 1.0015F ? 1U : 0U;
  return count;
}

image::Strips run_on_floats(kernel::Gpu* gpu, image::Strips picture, const Chain& chain,
                            image::Notes& notes, image::NoteSink on_loss) {
  if (!on_loss) on_loss = image::noting(notes);
  // Only at the first step is all that is brighter than white the picture's own.
  image::NoteSink on_whitening = on_loss;
  for (const Step& step : unclipped(chain)) {
    if (brings_into_srgb(step)) on_loss = image::noting(notes);
    const glm::vec2 reach = encoded_domain_of(step);
    const bool takes_hdr = domain_of(step).y > 1;
    const std::string reason =
        fmt::format("for {}(), which {}", name_of(step),
                    takes_hdr ? "takes bright colours, but none outside sRGB's gamut. gamut-map() "
                                "before it brings those in"
                              : "takes only sRGB. A tone map before it brings in those brighter "
                                "than white, and gamut-map() those that are too vivid");
    picture = clipped(std::move(picture), reach.x, reach.y, reason, on_loss);
    if (is_gamut_map(step)) {
      picture =
          counted(std::move(picture), count_lighter_than_white,
                  "clipped to white by gamut-map(). A tone map brings in those brighter than white",
                  on_whitening);
    }
    picture = run(gpu, std::move(picture), {step}, {});
    on_whitening = image::noting(notes);
  }
  return picture;
}

}  // namespace

// Writing takes the longest, so all before it is given to another thread. A GL context cannot be.
image::Strips apply_filter(kernel::Gpu* gpu, image::Strips picture, const Chain& chain,
                           image::Notes& notes, const FilterOptions& finish) {
  if (gpu) picture = prefetch(std::move(picture));
  if (!picture.layout().is_float) {
    picture = run(gpu, std::move(picture), chain, finish.dither_bits);
  } else {
    picture = finish.is_within_srgb
                  ? run(gpu, std::move(picture), chain, {})
                  : run_on_floats(gpu, std::move(picture), chain, notes, finish.on_loss);
    if (finish.to_stored) picture = finish.to_stored(std::move(picture));
    if (finish.dither_bits) {
      picture = clipped(std::move(picture), 0, 1, "to fit the file, before the dither",
                        image::noting(notes));
      picture = run(gpu, std::move(picture), {}, finish.dither_bits);
    }
  }
  return gpu ? std::move(picture) : prefetch(std::move(picture));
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
                 [layout, join = gpu ? on_gpu(*gpu, method) : on_cpu(method),
                  other = std::make_shared<image::Strips>(std::move(right))](image::Image strip,
                                                                             int /*first_row*/) {
                   return join(in_layout(std::move(strip), layout),
                               in_layout(other->next(), layout));
                 });
}

}  // namespace hexcone::filter
