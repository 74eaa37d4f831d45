#include "base/platform/child.hpp"

#include <cstdlib>

namespace hexcone::platform {

std::optional<std::string> own_job() {
  const char* const value = std::getenv(kJobVariable);
  if (value == nullptr) return std::nullopt;
  const std::string_view text(value);
  return std::string(text.substr(text.find(' ') + 1));
}

}  // namespace hexcone::platform
