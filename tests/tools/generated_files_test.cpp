#include "tools/generate/generated_files.hpp"

#include "helpers/expect.hpp"
#include "helpers/scratch_folder.hpp"
#include "tools/generate/error_table.hpp"
#include "tools/manual/tables.hpp"

namespace hexcone::tests {
namespace {

TEST(GeneratedFiles, AreCurrent) {
  const std::vector<TextFile> files = generate::generated_files(HEXCONE_PROJECT_DIR);
  ASSERT_GE(files.size(), 5);
  for (const TextFile& file : files) {
    EXPECT_TRUE(project_file(file.name) == file.text) << file.name << ": run `./run generate`";
  }
}

TEST(MeasuredTables, AreCurrent) {
  for (const catalog::Entry* function : generate::unmeasured_functions(HEXCONE_PROJECT_DIR))
    ADD_FAILURE() << function->name() << " is stale in docs/errors.md: run `./run generate`";
  for (const manual::MeasuredTable& table :
       {manual::kRoundTripTimes, manual::kEditTimes, manual::kCurveTimes, manual::kPeers,
        manual::kCpuSpeed})
    EXPECT_TRUE(is_current(HEXCONE_PROJECT_DIR, table)) << "run `" << table.command << "`";
}

TEST(MeasuredTables, HaveEveryCheaperCurve) {
  const std::string page = project_file("docs/cost.md");
  for (const catalog::Entry* function : catalog::Catalog::built_in().functions()) {
    if (function->meaning().approximates.empty() || function->definition.parameters.size() != 1)
      continue;
    EXPECT_THAT(page, HasSubstr("\n| `" + function->short_name() + "` |")) << manual::kRunPeers;
  }
}

TEST(MeasuredTables, GoStaleWithTheCodeButNotWithItsComments) {
  const ScratchFolder project;
  const manual::MeasuredTable table{"page.md", "times", "", "."};
  project.write("page.md", "Before.\n<!-- times 0 -->\nOld.\n<!-- end -->\n");
  project.write("a.cpp", "int a = 1;");
  EXPECT_FALSE(is_current(project.path(), table));
  publish(project.path(), table, "New.\n");
  EXPECT_THAT(read_file(project / "page.md"),
              ContainsRegex("^Before.\n<.*>\nNew.\n<!-- end -->\n$"));
  project.write("a.cpp", "int a  = 1;  // One.");
  EXPECT_TRUE(is_current(project.path(), table));
  project.write("a.cpp", "int a = 2;");
  EXPECT_FALSE(is_current(project.path(), table));
}

TEST(MeasuredTables, AFunctionWithAnotherStampIsMeasuredAgain) {
  const ScratchFolder project;
  std::filesystem::create_directory(project / "docs");
  project.write("docs/errors.md",
                replaced(project_file("docs/errors.md"), "`mix_hsv`<!-- ", "`mix_hsv`<!-- 0"));
  EXPECT_THAT(generate::unmeasured_functions(project.path()),
              testing::Contains(&catalog::Catalog::built_in().function("mix_hsv")));
  const auto stamp = [](const char* name) {
    return manual::stamp_of(catalog::Catalog::built_in().functions({name}));
  };
  EXPECT_NE(stamp("rgb_to_hcy"), stamp("rgb_to_hcy709"));
}

}  // namespace
}  // namespace hexcone::tests
