#include "tools/generate/generated_files.hpp"

#include "helpers/expect.hpp"
#include "helpers/scratch_folder.hpp"
#include "support/text.hpp"

namespace hexcone::tests {
namespace {

TEST(GeneratedFiles, AreCurrent) {
  const std::vector<TextFile> files = generate::generated_files();
  ASSERT_GE(files.size(), 5);
  for (const TextFile& file : files) {
    EXPECT_TRUE(project_file(file.name) == file.text) << file.name << ": run `./run generate`";
  }
}

TEST(Readme, ShowsTheLibrarysOwnCode) {
  const std::string readme = project_file("README.md");
  const std::size_t start = readme.find("```glsl\n") + 8;
  const std::vector<std::string> lines =
      split(readme.substr(start, readme.find("```", start) - start), "\n");
  ASSERT_GT(lines.size(), 10);
  const std::string library = project_file("shaders/hexcone.glsl");
  for (const std::string& line : lines) EXPECT_NE(library.find(line), std::string::npos) << line;
}

}  // namespace
}  // namespace hexcone::tests
