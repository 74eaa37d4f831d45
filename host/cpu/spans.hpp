#pragma once

#include <cstddef>
#include <span>

namespace hexcone::cpu {

void check_sizes(const char* function, std::size_t input, std::size_t output, std::size_t channels);
void check_overlap(const char* function, std::span<const std::byte> input,
                   std::span<const std::byte> output);

// Throws std::invalid_argument unless the one can be converted into the other.
template <typename In, typename Out>
void check_spans(const char* function, std::span<const In> input, std::span<Out> output,
                 std::size_t channels = 1) {
  check_sizes(function, input.size(), output.size(), channels);
  check_overlap(function, std::as_bytes(input), std::as_bytes(output));
}

}  // namespace hexcone::cpu
