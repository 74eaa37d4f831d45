#pragma once

#include <functional>
#include <glm/mat3x3.hpp>
#include <type_traits>
#include <utility>

#include "library/pairings/pairings.hpp"

// Functions of doubles and glm's vectors, as References.
namespace hexcone::pairings {

inline constexpr std::size_t kDoubleSize = sizeof(double);

template <typename Number>
inline constexpr auto kTypeOf = static_cast<catalog::Type>(sizeof(Number) / kDoubleSize);

template <typename Number>
Number narrow(const Value& value) {
  if constexpr (std::is_same_v<Number, double>) {
    return value.x;
  } else {
    return Number(value);
  }
}

inline Value widen(double value) { return {value, 0, 0, 0}; }

inline Value widen(const glm::dvec2& value) { return {value, 0, 0}; }

inline Value widen(const glm::dvec3& value) { return {value, 0}; }

inline Value widen(const glm::dvec4& value) { return value; }

template <typename Result, typename... Parameters>
Reference adapt(const std::function<Result(Parameters...)>& function) {
  const auto call = [function]<std::size_t... kIndex>(const Arguments& arguments,
                                                      std::index_sequence<kIndex...>) {
    return widen(function(narrow<Parameters>(arguments[kIndex])...));
  };
  return {{{kTypeOf<Parameters>...}, kTypeOf<Result>}, [call](const Arguments& arguments) {
            return call(arguments, std::index_sequence_for<Parameters...>());
          }};
}

template <typename Function>
Reference by(Function function) {
  return adapt(std::function(function));
}

// Of a colour, with the function's further arguments fixed.
template <typename Function, typename... Settings>
Reference given(Function function, Settings... settings) {
  return by([=](glm::dvec3 it) { return function(it, settings...); });
}

template <typename Curve>
Reference each_channel(Curve curve) {
  return by([=](glm::dvec3 it) { return glm::dvec3(curve(it.x), curve(it.y), curve(it.z)); });
}

inline Reference times(const glm::dmat3& matrix) {
  return by([=](glm::dvec3 it) { return matrix * it; });
}

}  // namespace hexcone::pairings
