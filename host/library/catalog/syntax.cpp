#include "library/catalog/syntax.hpp"

#include <array>

#include "base/error.hpp"

namespace hexcone::catalog {
namespace {

constexpr std::array<std::string_view, 5> kTypeNames{"bool", "float", "vec2", "vec3", "vec4"};

}  // namespace

std::string_view glsl_name(Type type) { return kTypeNames.at(static_cast<std::size_t>(type)); }

std::optional<Type> type_named(std::string_view name) {
  for (std::size_t i = 0; i < kTypeNames.size(); ++i) {
    if (kTypeNames[i] == name) return static_cast<Type>(i);
  }
  return std::nullopt;
}

std::vector<int> swizzle_components(std::string_view swizzle, Type type) {
  if (width(type) < 2 || swizzle.size() > 4) return {};
  for (const std::string_view set : {"xyzw", "rgba"}) {
    const std::string_view letters = set.substr(0, static_cast<std::size_t>(width(type)));
    if (swizzle.find_first_not_of(letters) != std::string_view::npos) continue;
    std::vector<int> components;
    for (const char letter : swizzle) components.push_back(static_cast<int>(letters.find(letter)));
    return components;
  }
  return {};
}

void refuse(const Location& where, std::string_view reason) {
  throw InputError("{}:{}: {}", where.file, where.line, reason);
}

std::string glsl_signature(const Definition& function) {
  std::string parameters;
  for (const Variable& parameter : function.parameters) {
    if (!parameters.empty()) parameters += ", ";
    parameters += fmt::format("{} {}", glsl_name(parameter.type), parameter.name);
  }
  return fmt::format("{} {}({})", glsl_name(function.type), function.name, parameters);
}

}  // namespace hexcone::catalog
