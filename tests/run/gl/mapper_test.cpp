#include "run/gl/mapper.hpp"

#include <cmath>

#include "helpers/expect.hpp"
#include "run/gl/devices.hpp"

namespace hexcone::tests {
namespace {

gl::ProgramSource program(const std::string& body) {
  return {"#version 330\nin vec2 hx_corner; void main() { gl_Position = vec4(hx_corner, 0, 1); }",
          "#version 330\nuniform sampler2D hx_input0, hx_input1; out vec4 result;\n"
          "vec4 at(sampler2D s) { return texelFetch(s, ivec2(gl_FragCoord.xy), 0); }\n"
          "void main() { " +
              body + " }"};
}

class Mapper : public testing::Test {
  std::unique_ptr<gl::Context> context_ = gl::open_context(gl::Api::Desktop);
};

TEST_F(Mapper, MapsEveryRowAtAnyLength) {
  gl::Mapper mapper(program("result = at(hx_input0) - at(hx_input1);"));
  for (const std::size_t length : {0UL, 1UL, 512UL, 513UL, 2 * gl::Mapper::kTileSize + 7}) {
    std::vector<gl::Column> columns(2);
    gl::Column expected;
    for (std::size_t i = 0; i < length; ++i) {
      columns[0].emplace_back(i, 1, 2, -3);
      columns[1].emplace_back(1, i, 0.5, 0);
      expected.push_back(columns[0][i] - columns[1][i]);
    }
    EXPECT_TRUE(mapper.run(columns) == expected) << length;
  }
}

TEST_F(Mapper, UnwrittenPixelsAreNan) {
  const std::vector<gl::Column> columns{{glm::vec4(1)}};
  EXPECT_TRUE(std::isnan(gl::Mapper(program("discard;")).run(columns)[0].x));
}

TEST_F(Mapper, FailuresThrow) {
  EXPECT_THAT(refusal([] { gl::Program{program("result = missing;")}; }),
              AllOf(HasSubstr("does not compile"), HasSubstr("missing")));
  EXPECT_THAT(refusal<DriverError>([] { gl::Texture({1 << 30, 1}); }), HasSubstr("a texture"));
}

TEST(Device, SoftwareIsRecognised) {
  EXPECT_TRUE(gl::is_software_renderer("zink (llvmpipe (LLVM 15.0.6, 256 bits))"));
  EXPECT_FALSE(gl::is_software_renderer("AMD Radeon RX 6800 (navi21, LLVM 15.0.6)"));
}

}  // namespace
}  // namespace hexcone::tests
