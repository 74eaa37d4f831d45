#pragma once

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <glm/common.hpp>
#include <glm/vec3.hpp>
#include <glm/vector_relational.hpp>

namespace hexcone::tests {

inline testing::AssertionResult near(const glm::dvec3& actual, const glm::dvec3& expected,
                                     double tolerance) {
  if (glm::all(glm::lessThanEqual(glm::abs(actual - expected), glm::dvec3(tolerance)))) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure()
         << fmt::format("({}, {}, {}) is not within {} of ({}, {}, {})", actual.x, actual.y,
                        actual.z, tolerance, expected.x, expected.y, expected.z);
}

}  // namespace hexcone::tests
