#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace hexcone::cpu {

// Throws std::invalid_argument.
[[noreturn]] void refuse(std::string_view function, const std::string& reason);

void check_sizes(std::string_view function, std::size_t input, std::size_t output,
                 std::size_t channels);
void check_overlap(std::string_view function, std::span<const std::byte> input,
                   std::span<const std::byte> output);

// Throws std::invalid_argument unless the one can be converted into the other.
template <typename In, typename Out>
void check_spans(std::string_view function, std::span<const In> input, std::span<Out> output,
                 std::size_t channels = 1) {
  check_sizes(function, input.size(), output.size(), channels);
  check_overlap(function, std::as_bytes(input), std::as_bytes(output));
}

// By the shader function with that index, which takes a colour and gives one.
void convert_span(std::size_t function, std::span<const float> from, std::span<float> to);

}  // namespace hexcone::cpu
