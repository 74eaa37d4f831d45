#include "fit/shader_lines.hpp"

#include "helpers/expect.hpp"
#include "helpers/scratch_folder.hpp"

namespace hexcone::tests {
namespace {

TEST(Shaders, HoldTheFittedAndDerivedConstants) {
  const std::vector<fit::ShaderLines> all = fit::shader_lines();
  ASSERT_FALSE(all.empty());
  for (const fit::ShaderLines& lines : all) {
    EXPECT_THAT(project_file("shaders/src/" + lines.file + ".glsl"), HasSubstr(lines.text))
        << lines.name;
  }
}

}  // namespace
}  // namespace hexcone::tests
