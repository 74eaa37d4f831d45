#include <algorithm>

#include "cpu/generated/functions.hpp"
#include "cpu/geometry.hpp"
#include "cpu/program.hpp"

namespace hexcone::cpu {
namespace {

Affine after(const Affine& second, const Affine& first) {
  Affine both{};
  for (std::size_t row = 0; row < 3; ++row) {
    both[row][3] = second[row][3];
    for (std::size_t i = 0; i < 12; ++i)
      both[row][i % 4] += second[row][i / 4] * first[i / 4][i % 4];
  }
  return both;
}

// In codes, and in the order in which each side stores its channels.
Affine between_bytes(const Affine& affine, Layout from, Layout to) {
  Affine stored{};
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t i = 0; i < 4; ++i)
      stored[row][i] = affine[channel_at(to, row)][channel_at(from, i)] * (i == 3 ? 255.0F : 1.0F);
  }
  return stored;
}

bool suits_affine_loop(const ConstView& picture) {
  return picture.sample() == Sample::Byte && picture.layout() != Layout::Grey &&
         picture.layout() != Layout::PlanarAlpha;
}

bool is_float_rgb(const ConstView& picture) {
  return picture.sample() == Sample::Float && picture.layout() == Layout::Rgb;
}

}  // namespace

std::optional<Affine> Program::affine_of(const Chain& chain) {
  Affine all{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};
  for (const Step& step : chain) {
    const std::optional<Affine>& own = kFunctions[step.function_].affine;
    if (!own) return {};
    all = after(*own, all);
  }
  // Larger results would overflow the loop's integers.
  const auto is_small = [](const auto& row) {
    return std::ranges::all_of(row, [](float it) { return it > -1e4F && it < 1e4F; });
  };
  return std::ranges::all_of(all, is_small) ? std::optional(all) : std::nullopt;
}

bool Program::take_shortcut(const Chain& chain, const ConstView& from) {
  Call call{};
  auto next = call.which.begin();
  if (chain.size() == 1 && is_float_rgb(from) && is_float_rgb(to_)) {
    call.loop = interleaved_loop(chain[0].function_);
    call.can_stream = true;
  } else if (suits_affine_loop(from) && suits_affine_loop(to_)) {
    const std::optional<Affine> whole = affine_of(chain);
    call.loop = whole ? affine_loop(samples_of(from.layout()), samples_of(to_.layout())) : nullptr;
    if (whole && call.loop != nullptr) {
      affine = between_bytes(*whole, from.layout(), to_.layout());
      *next++ = value_in(plane_count++);
      const Loop rough =
          rough_affine_loop(samples_of(from.layout()), samples_of(to_.layout()), *affine);
      const bool may_be_rough = !chain.empty() && std::ranges::all_of(chain, &Step::is_rough_);
      if (may_be_rough && rough != nullptr) call.loop = rough;
    }
  }
  if (call.loop == nullptr) return false;
  check_views(from, to_);
  is_in_place = coincide(from, to_, 0);
  const auto add_raw = [&](std::vector<Plane>& planes, const ConstView& picture) {
    for (std::size_t plane = 0; plane < planes_of(picture.layout()); ++plane, plane_count += 4) {
      *next = value_in(plane_count);
      planes.push_back({const_cast<std::byte*>(picture.plane(plane).first_row),
                        picture.plane(plane).row_bytes,
                        picture.sample(),
                        samples_of(picture.layout()),
                        {*next++},
                        true});
    }
  };
  add_raw(inputs, from);
  add_raw(outputs, to_);
  calls.push_back(call);
  return true;
}

}  // namespace hexcone::cpu
