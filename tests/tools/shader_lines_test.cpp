#include "tools/fit/shader_lines.hpp"

#include <cmath>

#include "helpers/expect.hpp"
#include "helpers/scratch_folder.hpp"
#include "tools/fit/fast_srgb.hpp"

namespace hexcone::tests {
namespace {

TEST(Shaders, HoldTheFittedConstantsAndTheFastPairIsWithinHalfACode) {
  const std::vector<fit::ShaderLines> all = fit::shader_lines();
  ASSERT_FALSE(all.empty());
  for (const fit::ShaderLines& lines : all) {
    EXPECT_THAT(project_file("shaders/src/" + lines.file + ".glsl"), HasSubstr(lines.text))
        << lines.name;
  }
  // In this test too, so that the long fit is made once.
  const fit::FastSrgb fit = fit::fit_fast_srgb();
  for (int code = 0; code <= 65535; ++code) {
    const double encoded = code / 65535.0;
    ASSERT_LT(255 * std::abs(fit.encode(fit.decode(encoded)) - encoded), 0.5) << code;
  }
}

}  // namespace
}  // namespace hexcone::tests
