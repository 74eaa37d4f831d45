#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/matrix.hpp>

#include "hexcone/cpu.hpp"
#include "pipeline/ops/engines.hpp"
#include "pipeline/ops/passes.hpp"

// Operations as chains of the CPU library, with loops of our own for what that does not have.
namespace hexcone::ops {
namespace {

using image::Image;

// On a strip of floats, where it lies.
using Loop = std::function<void(const Image& strip)>;

cpu::Operand operand_of(glm::dvec4 numbers, int count) {
  constexpr double kMost = std::numeric_limits<float>::max();
  const glm::vec4 it = glm::clamp(numbers, -kMost, kMost);
  // With one number for all, the channels need not be parted.
  const bool is_even = count == 3 && it.x == it.y && it.y == it.z;
  return cpu::Operand::Numbers{{it.x, it.y, it.z, it.w},
                               static_cast<std::size_t>(is_even ? 1 : count)};
}

cpu::Operand operand_of(glm::dvec3 numbers) { return operand_of({numbers, 0}, 3); }

// Calls it with each pixel's samples, and its index.
template <typename Change>
void for_each_colour(const Image& strip, const Change& change) {
  const std::size_t channels = strip.layout().channels();
  float* samples = strip.floats().data();
  for (std::size_t i = 0, count = strip.pixel_count(); i < count; ++i)
    change(samples + i * channels, i);
}

struct Cell {
  std::ptrdiff_t index;
  float share;

  Cell(float sample, int size) {
    const float place = (sample > 0 ? std::min(sample, 1.0F) : 0) * static_cast<float>(size - 1);
    index = std::min(static_cast<int>(place), size - 2);
    share = place - static_cast<float>(index);
  }
};

void look_up_curves(const Lookup& table, const Image& strip) {
  const glm::vec3* entries = table.entries->data();
  for_each_colour(strip, [&](float* rgb, std::size_t /*pixel*/) {
    for (int c = 0; c < 3; ++c) {
      const Cell cell(rgb[c], table.size);
      const float below = entries[cell.index][c];
      rgb[c] = below + (entries[cell.index + 1][c] - below) * cell.share;
    }
  });
}

void look_up_cube(const Lookup& table, const Image& strip) {
  const glm::vec3* entries = table.entries->data();
  const std::ptrdiff_t green = table.size;
  const std::ptrdiff_t blue = green * green;
  for_each_colour(strip, [&](float* rgb, std::size_t /*pixel*/) {
    const Cell r(rgb[0], table.size);
    const Cell g(rgb[1], table.size);
    const Cell b(rgb[2], table.size);
    const float most = std::max(std::max(r.share, g.share), b.share);
    const float least = std::min(std::min(r.share, g.share), b.share);
    const float middle = r.share + g.share + b.share - most - least;
    const glm::vec3* first = entries + r.index + green * g.index + blue * b.index;
    const glm::vec3* last = first + 1 + green + blue;
    const glm::vec3 second = first[most == r.share ? 1 : most == g.share ? green : blue];
    const glm::vec3 third = last[least == b.share ? -blue : least == g.share ? -green : -1];
    const glm::vec3 result =
        *first * (1 - most) + second * (most - middle) + third * (middle - least) + *last * least;
    std::copy_n(&result.x, 3, rgb);
  });
}

// A chain, then a loop, then a chain, and so on.
class CpuProgram {
 public:
  explicit CpuProgram(const Ops& ops) {
    for (const Op& op : ops) std::visit([&](const auto& it) { add(it); }, op.action);
  }

  // The two may be one picture. `last` is run at the end.
  void run(const Image& from, const Image& to, const cpu::Chain& last = {}) const {
    cpu::Chain ending = chains_.back();
    ending.insert(ending.end(), last.begin(), last.end());
    if (loops_.empty()) return apply(ending, from.view(), to.view());
    std::optional<Image> own;
    const Image& floats =
        to.layout().is_float
            ? to
            : own.emplace(to.size(), to.layout() | image::Layout{.is_float = true});
    for (std::size_t i = 0; i < loops_.size(); ++i) {
      apply(chains_[i], (i == 0 ? from : floats).view(), floats.view());
      loops_[i](floats);
    }
    apply(ending, floats.view(), to.view());
  }

 private:
  void add(const Call& call) {
    std::vector<cpu::Operand> operands;
    for (const glm::dvec4& amount : call.amounts) {
      const catalog::Type type = call.function->definition.parameters.at(operands.size() + 1).type;
      operands.push_back(operand_of(amount, width(type)));
    }
    // Where they give the same, the usual function is the one that the CPU library has tuned.
    const catalog::Entry& function = *call.function;
    const cpu::Step step(is_as_exact(function) ? function.meaning().approximates : function.name(),
                         operands);
    if (!call.is_key()) return chains_.back().push_back(step);
    add_loop([step](const Image& strip) {
      std::vector<float> alphas(strip.pixel_count());
      for_each_colour(strip,
                      [&](const float* rgba, std::size_t pixel) { alphas[pixel] = rgba[3]; });
      apply(step, strip.view(), strip.view());
      for_each_colour(strip, [&](float* rgba, std::size_t pixel) { rgba[3] *= alphas[pixel]; });
    });
  }

  void add(const Opacity& it) {
    add_loop([factor = static_cast<float>(it.factor)](const Image& strip) {
      for_each_colour(strip, [&](float* rgba, std::size_t /*pixel*/) { rgba[3] *= factor; });
    });
  }

  void add(const Masked& it) {
    add_loop([mask = CpuProgram(it.mask), inside = CpuProgram(it.inside),
              outside = CpuProgram(it.outside)](const Image& strip) {
      const Image shares(strip.size(), strip.layout());
      const Image changed(strip.size(), strip.layout());
      mask.run(strip, shares);
      inside.run(strip, changed);
      outside.run(strip, strip);
      const std::size_t channels = strip.layout().channels();
      const std::span<const float> others = changed.floats();
      const std::span<const float> greys = shares.floats();
      for_each_colour(strip, [&](float* samples, std::size_t pixel) {
        const std::size_t first = pixel * channels;
        for (std::size_t c = 0; c < channels; ++c)
          samples[c] = std::lerp(samples[c], others[first + c], greys[first]);
      });
    });
  }

  void add(const Affine& it) {
    const glm::dmat3 rows = transpose(it.matrix);
    chains_.back().push_back(
        it.is_diagonal() ? cpu::steps::scale(operand_of(it.diagonal()), operand_of(it.offset))
                         : cpu::steps::matrix(operand_of(rows[0]), operand_of(rows[1]),
                                              operand_of(rows[2]), operand_of(it.offset)));
  }

  void add(const Clamp& it) {
    chains_.back().push_back(cpu::steps::clamp(operand_of(it.low), operand_of(it.high)));
  }

  void add(const Lookup& it) {
    add_loop(std::bind_front(it.is_3d ? look_up_cube : look_up_curves, it));
  }

  void add(const Watch& /*watch*/) {}

  void add(const Fade& it) {
    const CpuProgram inner(it.inner);
    if (!inner.loops_.empty()) throw std::logic_error("only a chain can be faded");
    chains_.back().push_back(cpu::Step::faded(inner.chains_[0], static_cast<float>(it.opacity)));
  }

  void add(const Headroom& it) {
    add_loop([inner = CpuProgram(it.inner), lifts = it.lifts](const Image& strip) {
      std::vector<std::pair<float, float>> scales(strip.pixel_count());
      for_each_colour(strip, [&](float* rgb, std::size_t pixel) {
        const float least = lifts ? std::min({rgb[0], rgb[1], rgb[2], 0.0F}) : 0;
        const float span = std::max({rgb[0], rgb[1], rgb[2], 1.0F}) - least;
        for (int c = 0; c < 3; ++c) rgb[c] = (rgb[c] - least) / span;
        scales[pixel] = {least, span};
      });
      inner.run(strip, strip);
      for_each_colour(strip, [&](float* rgb, std::size_t pixel) {
        for (int c = 0; c < 3; ++c) rgb[c] = rgb[c] * scales[pixel].second + scales[pixel].first;
      });
    });
  }

  void add_loop(Loop loop) {
    loops_.push_back(std::move(loop));
    chains_.emplace_back();
  }

  std::vector<cpu::Chain> chains_{1};
  std::vector<Loop> loops_;
};

}  // namespace

Recolour on_cpu(const Ops& ops, image::Layout layout, std::optional<int> dither_bits) {
  return [program = CpuProgram(ops), layout, dither_bits](Image strip, int first_row) {
    cpu::Chain last;
    if (dither_bits) {
      last.push_back(cpu::steps::dither(cpu::Operand::Position{static_cast<std::size_t>(first_row)},
                                        static_cast<float>(*dither_bits)));
    }
    if (strip.layout() == layout) {
      program.run(strip, strip, last);
      return strip;
    }
    Image result(strip.size(), layout);
    program.run(strip, result, last);
    return result;
  };
}

}  // namespace hexcone::ops
