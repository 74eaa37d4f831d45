#include "cpu/spans.hpp"

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <string>

#include "cpu/generated/functions.hpp"
#include "cpu/samples.hpp"
#include "hexcone/cpu/apply.hpp"

namespace hexcone::cpu {

void refuse(std::string_view function, const std::string& reason) {
  throw std::invalid_argument("hexcone::cpu::" + std::string(function) + ": " + reason);
}

void check_sizes(std::string_view function, std::size_t input, std::size_t output,
                 std::size_t channels) {
  if (input != output) {
    refuse(function, "an input has " + std::to_string(input) + " values, but the output has " +
                         std::to_string(output));
  }
  if (input % channels != 0) {
    refuse(function, std::to_string(input) + " values are not whole pixels of " +
                         std::to_string(channels) + " channels");
  }
}

void check_overlap(std::string_view function, std::span<const std::byte> input,
                   std::span<const std::byte> output) {
  if (input.data() == output.data() && input.size() == output.size()) return;
  const std::less<> before;
  if (before(input.data(), output.data() + output.size()) &&
      before(output.data(), input.data() + input.size())) {
    refuse(function, "the output overlaps an input without being the same span");
  }
}

void convert_span(std::size_t function, std::span<const float> from, std::span<float> to) {
  const Function& known = kFunctions.at(function);
  const std::size_t channels = known.is_by_channel ? 1 : 3;
  const std::size_t pixels = from.size() / channels;
  check_spans(known.name, from, to, channels);
  const Loop loop = known.is_by_channel ? fastest_loop(function) : interleaved_loop(function);
  if (loop == nullptr || from.size_bytes() > kMostNearBytes) {
    const Layout layout = known.is_by_channel ? Layout::Grey : Layout::Rgb;
    return apply(Step(known.name), {from, pixels, 1, layout}, {to, pixels, 1, layout});
  }
  // Making a program of it would take longer than a row of pixels does.
  constexpr std::array<std::uint32_t, 3> kWhich{0, 1, 0};
  const std::size_t in_groups = pixels - pixels % kPixelsInGroup;
  loop(std::array{const_cast<float*>(from.data()), to.data()}.data(), kWhich.data(), in_groups);
  if (in_groups == pixels) return;
  std::array<float, 3 * kPixelsInGroup> rest{};
  std::ranges::copy(from.subspan(in_groups * channels), rest.begin());
  loop(std::array{rest.data(), rest.data()}.data(), kWhich.data(), kPixelsInGroup);
  std::copy_n(rest.begin(), (pixels - in_groups) * channels, &to[in_groups * channels]);
}

}  // namespace hexcone::cpu
