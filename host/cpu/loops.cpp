#include "cpu/generated/functions.hpp"
#include "cpu/generated/powers.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/loops.cpp"
#include <hwy/foreach_target.h>

#include "cpu/maths-inl.hpp"
#include "cpu/pixels-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

template <auto kKernel>
void loop_over_triples(float* const* planes, const std::uint32_t* which, std::size_t count) {
  const float* from = planes[which[0]];
  float* to = planes[which[1]];
  const bool streams = which[2] == kStreams;
  if (count == 0) return;
  // Each turn parts the next pixels and joins the last, so that none of the three waits for
  // another.
  constexpr std::size_t kStep = 3 * kLanes;
  Values<3> next = Triples::load<false>(from);
  Values<3> last = next;
  for (std::size_t at = 0; at < 3 * count; at += kStep) {
    if (streams) fetch_ahead<kStep>(from + at);
    const Values<3> current = next;
    next = Triples::load<false>(from + std::min(at + kStep, 3 * count - kStep));
    if (at != 0) Triples::store<false>(last, to + at - kStep, streams);
    last = kKernel(current);
  }
  Triples::store<false>(last, to + 3 * count - kStep, streams);
}

// Only where vectors are wide enough for the passes over the tile to be what takes the time.
template <auto kKernel>
constexpr Loop interleaved() {
  if constexpr (kLanes >= 8) return loop_over_triples<kKernel>;
  return nullptr;
}

#include "cpu/generated/kernels.inc"

}  // namespace

Loop find_generated_loop(std::size_t function) { return kLoops.at(function)[0]; }
Loop find_interleaved_loop(std::size_t function) { return kLoops.at(function)[1]; }

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(find_generated_loop);
HWY_EXPORT(find_interleaved_loop);

Loop interleaved_loop(std::size_t function) {
  return HWY_DYNAMIC_DISPATCH(find_interleaved_loop)(function);
}

Loop generated_loop(std::size_t function) {
  return HWY_DYNAMIC_DISPATCH(find_generated_loop)(function);
}

}  // namespace hexcone::cpu
#endif
