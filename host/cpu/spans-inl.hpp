// Runs a kernel that treats all values alike over spans. Highway includes this once for each
// instruction set.
#if defined(HEXCONE_CPU_SPANS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEXCONE_CPU_SPANS_INL
#undef HEXCONE_CPU_SPANS_INL
#else
#define HEXCONE_CPU_SPANS_INL
#endif

#include "cpu/samples.hpp"
#include "cpu/vectors-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {

HWY_INLINE std::uintptr_t address(const void* pointer) {
  return reinterpret_cast<std::uintptr_t>(pointer);
}

// Fewer values than one step takes, through padded copies.
template <typename Kernel, typename In, typename Out>
HWY_NOINLINE void convert_few(const Kernel& kernel, const In* from, Out* to, std::size_t count) {
  std::array<In, Kernel::kStep> input{};
  std::array<Out, Kernel::kStep> output{};
  std::copy_n(from, count, input.begin());
  kernel.template step<false>(input.data(), output.data());
  std::copy_n(output.begin(), count, to);
}

// Runs `step` that many times.
template <bool kStream, typename Kernel, typename In, typename Out>
HWY_INLINE void run_steps(const Kernel& kernel, const In* from, Out* to, std::size_t steps) {
  constexpr std::ptrdiff_t kStep = Kernel::kStep;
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
  constexpr std::size_t kStep = Kernel::kStep;
  const Kernel kernel;
  const In* from = input.data();
  Out* to = output.data();
  const bool streams = sizeof(Out) == sizeof(float) && address(from) != address(to) &&
                       output.size_bytes() >= kLeastStreamedBytes;
  std::size_t head = 0;
  while (streams && address(to + head) % sizeof(Floats) != 0) ++head;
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
