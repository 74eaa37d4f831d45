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
  for (std::size_t at = 0; at < 3 * count; at += 3 * kLanes)
    Triples::store<false, false>(kKernel(Triples::load<false>(from + at)), to + at);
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
