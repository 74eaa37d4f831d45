// What every kernel uses. Highway includes this once for each instruction set.
#if defined(HEXCONE_CPU_VECTORS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEXCONE_CPU_VECTORS_INL
#undef HEXCONE_CPU_VECTORS_INL
#else
#define HEXCONE_CPU_VECTORS_INL
#endif

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::ScalableTag<float>;
using IntTag = hn::RebindToSigned<FloatTag>;
using Floats = hn::Vec<FloatTag>;
using Ints = hn::Vec<IntTag>;
inline constexpr FloatTag kFloats;
inline constexpr IntTag kInts;
inline constexpr std::size_t kLanes = hn::MaxLanes(FloatTag());

// Three channels of kLanes pixels.
struct Pixels {
  Floats x, y, z;
};

HWY_INLINE Floats all(float value) { return hn::Set(kFloats, value); }
HWY_INLINE Ints all_ints(std::int32_t value) { return hn::Set(kInts, value); }

// Min and Max pass NaN on with some instruction sets, so this is for numbers only.
HWY_INLINE Floats saturate(Floats x) { return hn::Min(hn::Max(x, all(0)), all(1)); }

// Into [least, 1], with NaN as least.
HWY_INLINE Floats confine(Floats x, float least = 0) {
#if HWY_ARCH_X86 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
  return hn::Min(hn::Max(x, all(least)), all(1));  // x86 gives the second operand for NaN
#else
  return hn::Min(hn::IfThenElse(x > all(least), x, all(least)), all(1));
#endif
}

// The highest power comes first.
template <std::size_t kCount>
HWY_INLINE Floats horner(const std::array<float, kCount>& coefficients, Floats x) {
  Floats sum = all(coefficients[0]);
  HWY_UNROLL(8)
  for (std::size_t i = 1; i < kCount; ++i) sum = hn::MulAdd(sum, x, all(coefficients[i]));
  return sum;
}

HWY_INLINE Floats dot(const Pixels& pixels, float x, float y, float z) {
  return hn::MulAdd(pixels.z, all(z), hn::MulAdd(pixels.y, all(y), pixels.x * all(x)));
}

// A streaming store skips the cache, and so saves reading what it is about to replace.
template <bool kStream>
HWY_INLINE void store(Floats values, float* to) {
  if constexpr (kStream) {
    hn::Stream(values, kFloats, to);
  } else {
    hn::StoreU(values, kFloats, to);
  }
}

HWY_INLINE std::uintptr_t address(const void* pointer) {
  return reinterpret_cast<std::uintptr_t>(pointer);
}

// Fewer values than one step takes, through padded copies.
template <typename Kernel, typename In, typename Out>
HWY_NOINLINE void convert_few(const Kernel& kernel, const In* from, Out* to, std::size_t count) {
  std::array<In, Kernel::kChannels * kLanes> input{};
  std::array<Out, Kernel::kChannels * kLanes> output{};
  std::copy_n(from, count, input.begin());
  kernel.template step<false>(input.data(), output.data());
  std::copy_n(output.begin(), count, to);
}

// Runs `step` that many times, each on kLanes pixels of kChannels values.
template <bool kStream, typename Kernel, typename In, typename Out>
HWY_INLINE void run_steps(const Kernel& kernel, const In* from, Out* to, std::size_t steps) {
  constexpr std::ptrdiff_t kStep = Kernel::kChannels * kLanes;
  constexpr std::size_t kStepsAhead = 2048 / (kStep * sizeof(In));
  std::ptrdiff_t stride = kStep;
  // A load waits for any earlier store to the same place in another page. Going backwards keeps the
  // loads clear of an output that is a little further into its page than the input.
  const std::uintptr_t lead = (address(to) - address(from)) % 4096;
  if (sizeof(In) == sizeof(Out) && lead != 0 && lead < 2048 && steps != 0) {
    from += (steps - 1) * kStep;
    to += (steps - 1) * kStep;
    stride = -kStep;
  }
  std::ptrdiff_t at = 0;
  for (; steps > kStepsAhead; --steps, at += stride) {
    const In* ahead = from + at + stride * std::ptrdiff_t{kStepsAhead};
    for (std::size_t i = 0; i < kStep; i += 64 / sizeof(In)) hwy::Prefetch(ahead + i);
    kernel.template step<kStream>(from + at, to + at);
  }
  for (; steps != 0; --steps, at += stride) kernel.template step<false>(from + at, to + at);
}

// Converts spans of any length and alignment.
template <typename Kernel, typename In, typename Out>
HWY_NOINLINE void convert_all(std::span<const In> input, std::span<Out> output) {
  constexpr std::size_t kStep = Kernel::kChannels * kLanes;
  // A smaller result may still be in the cache when its reader comes.
  constexpr std::size_t kLeastStreamedBytes = std::size_t{8} << 20;
  const Kernel kernel;
  const In* from = input.data();
  Out* to = output.data();
  const bool streams = sizeof(Out) == sizeof(float) && address(from) != address(to) &&
                       output.size_bytes() >= kLeastStreamedBytes;
  std::size_t head = 0;
  while (streams && address(to + head) % sizeof(Floats) != 0) head += Kernel::kChannels;
  const std::size_t steps = (input.size() - head) / kStep;
  if (streams) {
    convert_few(kernel, from, to, head);
    run_steps<true>(kernel, from + head, to + head, steps);
    hwy::FlushStream();
  } else {
    run_steps<false>(kernel, from, to, steps);
  }
  const std::size_t done = head + steps * kStep;
  if (done != input.size()) convert_few(kernel, from + done, to + done, input.size() - done);
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
