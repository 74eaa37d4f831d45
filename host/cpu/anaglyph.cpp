#include "hexcone/cpu/anaglyph.hpp"

#include <cstring>
#include <stdexcept>

#include "cpu/dubois.hpp"
#include "cpu/fitted.hpp"
#include "cpu/parts.hpp"
#include "cpu/spans.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cpu/anaglyph.cpp"
#include <hwy/foreach_target.h>

#include "cpu/pixels-inl.hpp"

#if !HEXCONE_AVX512
#include "cpu/anaglyph_floats-inl.hpp"
#endif
#if HEXCONE_AVX512 || HWY_TARGET == HWY_AVX2
#include "cpu/anaglyph_words-inl.hpp"
#endif
#if HEXCONE_AVX512
#include "cpu/anaglyph_avx512-inl.hpp"
#elif HWY_TARGET == HWY_AVX2
#include "cpu/anaglyph_avx2-inl.hpp"
#endif

HWY_BEFORE_NAMESPACE();
namespace hexcone::cpu::HWY_NAMESPACE {
namespace {

#if HEXCONE_AVX512 || HWY_TARGET == HWY_AVX2
namespace method = words;
#else
namespace method = floats;
#endif
using method::kStep;
using method::Light;
using std::uint8_t;

template <bool kNeutral, std::size_t kGlasses>
HWY_INLINE Light blend(const uint8_t* left, const uint8_t* right) {
  const Values<2, Light> eyes = method::load(left, right);
  return {method::channel<kNeutral, kDubois[kGlasses][0]>(eyes[0], eyes[1]),
          method::channel<kNeutral, kDubois[kGlasses][1]>(eyes[0], eyes[1]),
          method::channel<kNeutral, kDubois[kGlasses][2]>(eyes[0], eyes[1])};
}

template <bool kNeutral, std::size_t kGlasses>
void blend_all(const uint8_t* left, const uint8_t* right, uint8_t* result, std::size_t size) {
  constexpr std::size_t kAhead = 1024;
  std::size_t done = 0;
  if (size >= kStep) {
    // Each step's long chain of encoding runs beside the next step's decoding.
    Light light = blend<kNeutral, kGlasses>(left, right);
    for (done = kStep; done + kStep <= size; done += kStep) {
      hwy::Prefetch(left + std::min(done + kAhead, size));
      hwy::Prefetch(right + std::min(done + kAhead, size));
      const Light next = blend<kNeutral, kGlasses>(left + done, right + done);
      method::store(light, result + done - kStep);
      light = next;
    }
    method::store(light, result + done - kStep);
  }
  for (; done < size; done += kStep) {
    const std::size_t count = std::min(kStep, size - done);
    std::array<std::array<uint8_t, kStep>, 2> padded{};
    std::copy_n(left + done, count, padded[0].begin());
    std::copy_n(right + done, count, padded[1].begin());
    method::store(blend<kNeutral, kGlasses>(padded[0].data(), padded[1].data()), padded[0].data());
    std::copy_n(padded[0].begin(), count, result + done);
  }
}

}  // namespace

auto anaglyph_kernel(std::size_t glasses, bool neutral) -> decltype(&blend_all<false, 0>) {
  constexpr std::array kClamped{blend_all<false, 0>, blend_all<false, 1>, blend_all<false, 2>};
  constexpr std::array kNeutral{blend_all<true, 0>, blend_all<true, 1>, blend_all<true, 2>};
  return neutral ? kNeutral[glasses] : kClamped[glasses];
}

}  // namespace hexcone::cpu::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace hexcone::cpu {

HWY_EXPORT(anaglyph_kernel);

void anaglyph(std::span<const std::uint8_t> left, std::span<const std::uint8_t> right,
              std::span<std::uint8_t> result, const AnaglyphOptions& options) {
  check_spans("anaglyph", left, result, 3);
  check_spans("anaglyph", right, result, 3);
  const auto glasses = static_cast<std::size_t>(options.glasses);
  if (glasses > 2) throw std::invalid_argument("hexcone::cpu::anaglyph: there are no such glasses");
  const auto kernel = HWY_DYNAMIC_DISPATCH(anaglyph_kernel)(glasses, options.neutral);

  in_parts(result.size() / 3, options.threads, [&](std::size_t start, std::size_t end) {
    kernel(left.data() + 3 * start, right.data() + 3 * start, result.data() + 3 * start,
           3 * (end - start));
  });
}

}  // namespace hexcone::cpu
#endif
