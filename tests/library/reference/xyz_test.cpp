#include <glm/matrix.hpp>

#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/scratch_folder.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::tests {
namespace {

using namespace reference;

glm::dvec3 first_row(const glm::dmat3& matrix) { return glm::transpose(matrix)[0]; }

TEST(Xyz, TheDerivationGivesBothPublishedMatrices) {
  // CSS Color 4's exact fractions, and Michał Nazarewicz's figures for a more precise D65.
  EXPECT_TRUE(near(first_row(to_xyz_matrix(kRec709)),
                   {506752.0 / 1228815, 87881.0 / 245763, 12673.0 / 70218}, 1e-15));
  reference::Gamut precise = kRec709;
  precise.white = {0.312713, 0.329016};
  EXPECT_TRUE(near(first_row(to_xyz_matrix(precise)),
                   {0.4124108464885388, 0.3575845678529519, 0.18045380393360833}, 1e-15));
}

TEST(Xyz, TheShadersConstantsAreTheDerivations) {
  const std::string source = project_file("shaders/src/xyz.glsl");
  for (const glm::dmat3& m : {to_xyz_matrix(kRec709), glm::inverse(to_xyz_matrix(kRec709))}) {
    for (int row = 0; row < 3; ++row) {
      EXPECT_THAT(source, HasSubstr(fmt::format("vec3({:.9f}, {:.9f}, {:.9f})", m[0][row],
                                                m[1][row], m[2][row])));
    }
  }
}

}  // namespace
}  // namespace hexcone::tests
