#include "verify/conformance/hard_cases.hpp"

#include "base/embedded.hpp"
#include "base/text.hpp"

namespace hexcone::conformance {

Inputs with_hard_cases(const std::string& function, Inputs inputs) {
  static const std::vector<std::string> lines =
      split(text_of(embedded::conformance_files(), "hard_cases.txt"), "\r\n");
  for (const std::string& line : lines) {
    if (!line.starts_with(function + " ")) continue;
    const std::vector<std::string> arguments = split(line.substr(function.size()), ",");
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      glm::vec4 value(0);
      int component = 0;
      for (const std::string& number : split(arguments.at(i), " "))
        value[component++] = static_cast<float>(parse_number(number).value());
      inputs[i].insert(inputs[i].begin(), value);
    }
  }
  return inputs;
}

}  // namespace hexcone::conformance
