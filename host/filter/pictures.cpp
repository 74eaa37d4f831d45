#include "filter/pictures.hpp"

#include <algorithm>
#include <array>

#include "filter/engines.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::filter {
namespace {

constexpr std::array<std::string_view, 3> kGlasses{"red-cyan", "green-magenta", "amber-blue"};

}  // namespace

// Writing takes the longest, so all before it is given to another thread. A GL context cannot be.
image::Strips apply_filter(kernel::Gpu* gpu, image::Strips picture, const Chain& chain,
                           std::optional<int> dither_bits) {
  const image::Layout layout = picture.layout();
  if (gpu) return changed(made_ahead(std::move(picture)), layout, on_gpu(*gpu, chain, dither_bits));
  return made_ahead(changed(std::move(picture), layout, on_cpu(chain, dither_bits)));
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
  return changed(made_ahead(std::move(left)), layout,
                 [layout, join = gpu ? on_gpu(*gpu, method) : on_cpu(method),
                  other = std::make_shared<image::Strips>(made_ahead(std::move(right)))](
                     image::Image strip, int /*first_row*/) {
                   return join(in_layout(std::move(strip), layout),
                               in_layout(other->next(), layout));
                 });
}

}  // namespace hexcone::filter
