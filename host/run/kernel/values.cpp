#include "run/kernel/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace hexcone::kernel {

std::string format_value(const Value& value, catalog::Type type) {
  const glm::vec4 single(value);
  const std::array<float, 4> components{single.x, single.y, single.z, single.w};
  return fmt::format("{}", fmt::join(components.begin(), components.begin() + width(type), " "));
}

std::string format_arguments(const Arguments& arguments, const Signature& signature) {
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < signature.arguments.size(); ++i) {
    texts.push_back(format_value(arguments.at(i), signature.arguments[i]));
  }
  return fmt::format("{}", fmt::join(texts, ", "));
}

}  // namespace hexcone::kernel
