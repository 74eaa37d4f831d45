#include "base/files.hpp"
#include "fuzz/targets.hpp"
#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

// The fuzzer's seeds, and what it has found. A name says whether its file is good or bad.
TEST(FuzzCases, AreTakenOrRefused) {
  int count = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(HEXCONE_PROJECT_DIR "/tests/fuzz/cases")) {
    const std::filesystem::path& path = entry.path();
    if (entry.is_directory()) continue;
    EXPECT_EQ(parser_takes(path.parent_path().filename().string(), read_file(path)),
              path.filename().string().starts_with("good"))
        << path;
    ++count;
  }
  EXPECT_GT(count, 8);
}

}  // namespace
}  // namespace hexcone::tests
