#include "cpu/spans.hpp"

#include <functional>
#include <stdexcept>
#include <string>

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

}  // namespace hexcone::cpu
