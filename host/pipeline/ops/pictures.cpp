#include "pipeline/ops/pictures.hpp"

#include "image/clipping.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/engines.hpp"
#include "pipeline/ops/passes.hpp"

namespace hexcone::ops {
namespace {

using image::Strips;

Strips run_on(kernel::Gpu* gpu, Strips picture, const Ops& ops, image::Layout layout,
              std::optional<int> dither_bits = {}) {
  if (ops.empty() && !dither_bits) return in_layout(std::move(picture), layout);
  return changed(std::move(picture), layout,
                 gpu ? on_gpu(*gpu, ops, layout, dither_bits) : on_cpu(ops, layout, dither_bits));
}

std::size_t count_outside(glm::vec3 low, glm::vec3 high, const image::Image& strip) {
  const std::span<const float> samples = strip.floats();
  std::size_t count = 0;
  for (std::size_t at = 0; at < samples.size(); at += strip.layout().channels()) {
    const glm::vec3 it(samples[at], samples[at + 1], samples[at + 2]);
    count += any(lessThan(it, low)) || any(greaterThan(it, high)) ? 1U : 0U;
  }
  return count;
}

Strips through(kernel::Gpu* gpu, Strips picture, const Pipeline& pipeline, image::Notes& notes,
               const Finish& finish) {
  const image::Layout integers =
      (picture.layout() | finish.layout | image::Layout{.has_alpha = changes_alpha(pipeline.ops)})
          .in_integers();
  const image::Layout floats = integers | image::Layout{.is_float = true};
  Ops part;
  for (const Op& op : optimised(pipeline.ops)) {
    const auto* watch = std::get_if<Watch>(&op.action);
    if (watch == nullptr) {
      part.push_back(op);
      continue;
    }
    picture = counted(run_on(gpu, std::move(picture), std::exchange(part, {}), floats),
                      std::bind_front(count_outside, watch->low, watch->high), watch->fate,
                      watch->is_loss && finish.on_loss ? finish.on_loss : image::noting(notes));
  }
  if (pipeline.gives.is_within(kUnit) && !finish.layout.is_float && !finish.to_stored) {
    picture = run_on(gpu, std::move(picture), part, integers, finish.dither_bits);
  } else {
    picture = run_on(gpu, std::move(picture), part, floats);
    if (finish.to_stored) picture = finish.to_stored(std::move(picture));
    if (finish.dither_bits) {
      picture = clipped(std::move(picture), 0, 1, "to fit the file, before the dither",
                        image::noting(notes));
      picture = run_on(gpu, std::move(picture), {}, integers, finish.dither_bits);
    }
  }
  return picture;
}

}  // namespace

// Writing takes the longest, so all before it is given to another thread. A GL context cannot be.
Strips recoloured(kernel::Gpu* gpu, Strips picture, const Pipeline& pipeline, image::Notes& notes,
                  const Finish& finish) {
  if (gpu) return through(gpu, prefetch(std::move(picture)), pipeline, notes, finish);
  return prefetch(through(gpu, std::move(picture), pipeline, notes, finish));
}

Strips converted(Strips picture, const image::Colours& from, const catalog::Space& to,
                 image::Notes& notes, const catalog::Levels& levels, image::Layout layout) {
  return through(nullptr, std::move(picture), route(*from.space, to, signal_of(from), levels),
                 notes, {.layout = layout});
}

}  // namespace hexcone::ops
