#pragma once

#include <hwy/aligned_allocator.h>

#include <glm/vec3.hpp>
#include <limits>
#include <memory>

#include "base/random.hpp"
#include "hexcone/cpu.hpp"
#include "tools/cpu_bench/jobs.hpp"

namespace hexcone::bench {

template <typename Value>
inline constexpr double kFullScale = std::is_integral_v<Value> ? std::numeric_limits<Value>::max()
                                                               : 1.0;

// Rgb, Rgba, Bgra or Planar, with no gaps.
template <typename Value>
struct Buffer {
  std::span<Value> values;
  Size size;
  cpu::Layout layout;

  cpu::View view() const { return {values, size.width, size.height, layout}; }

  glm::dvec3 operator[](std::size_t pixel) const {
    const bool is_planar = layout == cpu::Layout::Planar;
    const std::size_t step = is_planar ? size.pixels() : 1;
    const Value* at = &values[is_planar ? pixel : pixel * (values.size() / size.pixels())];
    const glm::dvec3 stored = glm::dvec3(at[0], at[step], at[2 * step]) / kFullScale<Value>;
    return layout == cpu::Layout::Bgra ? glm::dvec3(stored.z, stored.y, stored.x) : stored;
  }
};

using RightAnswer = std::function<glm::dvec3(std::size_t pixel)>;

// In codes for integers. The first channel may wrap round at `turn`.
template <typename Out>
WorstError error_of(const Buffer<Out>& output, const RightAnswer& right,
                    glm::dvec3 unit = glm::dvec3(1),
                    double turn = std::numeric_limits<double>::infinity()) {
  return [=] {
    double worst = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(output.size.pixels(), 100000); ++i) {
      const glm::dvec3 off = output[i] / unit - right(i);
      worst = std::max(
          {worst, std::abs(std::remainder(off.x, turn)), std::abs(off.y), std::abs(off.z)});
    }
    return worst * kFullScale<Out>;
  };
}

// Lists the entrants of one size, and owns their pictures.
class Field {
 public:
  Field(std::vector<Entrant>& entrants, std::string name, Size size, bool has_peers)
      : entrants_(entrants), name_(std::move(name)), size_(size), has_peers_(has_peers) {}

  Size size() const { return size_; }

  template <typename Value>
  Buffer<Value> noise(cpu::Layout layout = cpu::Layout::Rgb) {
    const bool has_alpha = layout == cpu::Layout::Rgba || layout == cpu::Layout::Bgra;
    const std::size_t count = size_.pixels() * (has_alpha ? 4 : 3);
    auto buffer = hwy::AllocateAligned<Value>(count);
    const std::span<Value> values(buffer.get(), count);
    buffers_.emplace_back(buffer.release(), hwy::AlignedFreer());
    for (Value& value : values)
      value =
          static_cast<Value>(random_.fraction() * (kFullScale<Value> + std::is_integral_v<Value>));
    return {values, size_, layout};
  }

  // Starts a job with the library's own entry. Those that follow are compared with it.
  void begin(const std::string& job, const WorstError& error, const Work& work) {
    begin_for_each_set(job, error, [&](Set) { return work; });
  }
  void begin_for_each_set(const std::string& job, const WorstError& error,
                          const std::function<Work(Set)>& work_for) {
    job_ = job;
    add_for_each_set(std::string(kOurs), error, work_for);
  }

  // Once for each instruction set.
  void add_ours(const std::string& name, const WorstError& error, const Work& work) {
    add_for_each_set(name, error, [&](Set) { return work; });
  }
  void add_for_each_set(const std::string& name, const WorstError& error,
                        const std::function<Work(Set)>& work_for) {
    for (const Set set : sets_here()) {
      if (has_peers_ || name == kOurs) keep(name, set, error, work_for(set));
    }
  }
  // For a peer that has no code wider than AVX2.
  void add(const std::string& name, const WorstError& error, const Work& work) {
    if (has_peers_) keep(name, Set::Widest, error, work);
  }

 private:
  void keep(const std::string& name, Set set, const WorstError& error, const Work& work) {
    entrants_.push_back({job_, name_, name, set, [work, buffers = buffers_] { work(); }, error});
  }

  std::vector<Entrant>& entrants_;
  std::string name_;
  Size size_;
  bool has_peers_;
  std::string job_;
  Random random_{1};
  std::vector<std::shared_ptr<void>> buffers_;
};

}  // namespace hexcone::bench
