#include "cpu/generated/functions.hpp"
#include "cpu/generated/powers.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/loops.cpp"
#include <hwy/foreach_target.h>

#include "cpu/maths-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

#include "cpu/generated/kernels.inc"

}  // namespace

Loop find_generated_loop(std::size_t function) { return kLoops.at(function); }

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(find_generated_loop);

Loop generated_loop(std::size_t function) {
  return HWY_DYNAMIC_DISPATCH(find_generated_loop)(function);
}

}  // namespace hexcone::cpu
#endif
