#include "run/arithmetic/edits.hpp"

#include <gtest/gtest.h>

#include <glm/vec3.hpp>

namespace hexcone::tests {
namespace {

using namespace arithmetic;

Machine machine_that_gives(const std::string& expression) {
  const std::string source =
      "#version 450\nlayout(location = 0) in vec4 c;\nlayout(location = 0) out vec4 o;\n"
      "void main() { o = vec4(" +
      expression + ", 0); }";
  return {spirv::compile_glsl(source, spirv::Stage::Fragment), Model{.name = "strict"}};
}

glm::vec3 result_at(Machine machine, glm::vec3 input) {
  return machine.run(std::array{Machine::Column{glm::vec4(input, 0)}})[0];
}

TEST(Edits, TransposeAMatrixHoweverItIsWritten) {
  for (const char* product :
       {"c.rgb * mat3(1, 2, 3, 4, -5, 6, 7, 8, 9)",
        "dot(c.rgb, vec3(1, 2, 3)), dot(c.rgb, vec3(4, -5, 6)), dot(c.rgb, vec3(7, 8, 9))",
        "c.r * 1 + 2 * c.g + 3 * c.b, 4 * c.r - 5 * c.g + 6 * c.b, 9 * c.b + 8 * c.g + 7 * c.r"}) {
    const Machine machine = machine_that_gives(product);
    EXPECT_EQ(result_at(machine, {1, 10, 100}), glm::vec3(321, 554, 987));
    EXPECT_EQ(result_at(with_transposed(machine, matrices_in(machine)), {1, 10, 100}),
              glm::vec3(741, 752, 963))
        << product;
  }
}

TEST(Edits, GatheringConstantsLosesAnEpsilon) {
  const Machine machine = machine_that_gives("1.0 - c.rgb + 1e-10");
  EXPECT_EQ(result_at(machine, {1, 0, 2}), glm::vec3(1e-10F, 1, -1));
  EXPECT_EQ(result_at(with_constants_gathered(machine), {1, 0, 2}), glm::vec3(0, 1, -1));
}

}  // namespace
}  // namespace hexcone::tests
