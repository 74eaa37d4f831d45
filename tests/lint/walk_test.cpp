#include "lint/walk.hpp"

#include <set>

#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/process.hpp"

namespace hexcone::tests {
namespace {

namespace fs = std::filesystem;

std::set<std::string> walked(const fs::path& top, const std::string& below) {
  std::set<std::string> names;
  for (const lint::FoundFile& file : lint::walk({top / below}).files)
    names.insert(file.path.lexically_relative(top));
  return names;
}

TEST(Walk, LeavesOutWhatGitDoes) {
  const ScratchFolder folder;
  ASSERT_EQ(run({"git", "init", "-q", folder.path()}).status, 0);
  for (const std::string top :
       {"", "a/", "a/b/", "a/b/c/", "build/", "a/build/", "out/keep/", "x y/", "deep/1/2/"}) {
    fs::create_directories(folder.path() / top);
    for (const char* name : {"one.glsl", "two.frag", "t3.hlsl", "tx.hlsl", "#.fx", "!.fx"})
      folder.write(top + name, "");
  }
  folder.write(".gitignore",
               "# one.glsl\r\n/build/\r\n*.frag  "
               "\r\n!a/**/two.frag\r\nt[0-9].*\r\nout/*\r\n!out/keep\r\n\\#*\r\ndeep/**/2\r\nx "
               "y/**\r\none.glsl/");
  folder.write("a/.gitignore", "/one.glsl\n!t?.hlsl\nb/*.fx\n**/c/t[!3].hlsl\n");
  folder.write(".git/info/exclude", "\\!.fx\n");
  for (const char* below : {".", "a/b"}) {
    const Words listed =
        split(run({"git", "-C", folder.path(), "-c", "core.excludesFile=", "ls-files", "--others",
                   "--exclude-standard", below})
                  .out,
              "\n");
    std::set<std::string> expected(listed.begin(), listed.end());
    std::erase_if(expected, [](const std::string& it) { return it.ends_with(".gitignore"); });
    EXPECT_GT(expected.size(), 5);
    EXPECT_EQ(walked(folder.path(), below), expected);
  }
  EXPECT_EQ(walked(folder.path(), "build/two.frag").size(), 1);
}

TEST(Walk, ReadsASetAsGitDoes) {
  const ScratchFolder folder;
  ASSERT_EQ(run({"git", "init", "-q", folder.path()}).status, 0);
  for (const char c : std::string("7aZ_]-:[d !")) folder.write(fmt::format("t{}.glsl", c), "");
  for (const std::string set :
       {"[[:digit:]]", "[![:alpha:]]", "[[:upper:][:blank:]_]", "[[:punct:]]", "[[:digit:]-a]",
        "[:digit:]", "[[:d]", "[]a]", "[\\]]", "[a\\-z]", "[a-]", "[[:nothing:]]", "[[:digit:]"}) {
    folder.write(".gitignore", "t" + set + ".glsl\n.gitignore\n");
    const Words listed =
        split(run({"git", "-C", folder.path(), "-c", "core.excludesFile=", "ls-files", "--others",
                   "--exclude-standard"})
                  .out,
              "\n");
    EXPECT_EQ(walked(folder.path(), "."), std::set(listed.begin(), listed.end())) << set;
  }
}

TEST(Walk, TakesWhatGitTracksInEveryFormOfIndex) {
  for (const auto& [init, then] : {std::pair{"", "true"},
                                   {"--object-format=sha256", "true"},
                                   {"", "git update-index --index-version 4"},
                                   {"", "git update-index --skip-worktree built/deep/kept.glsl"},
                                   {"", "git update-index --split-index"},
                                   {"--separate-git-dir=../store", "true"}}) {
    const ScratchFolder scratch;
    const fs::path top = scratch.path() / "top";
    const std::string script =
        fmt::format(R"(mkdir -p top/built/deep top/inner && cd top && git init -q {} &&
        printf 'built/\n*.frag\n' >.gitignore && long=built/$(printf %0200d 0).glsl &&
        touch a.frag b.frag built/deep/kept.glsl built/deep/made.glsl $long inner/own.frag &&
        git add -f a.frag built/deep/kept.glsl $long && git -C inner init -q && {})",
                    init, then);
    ASSERT_EQ(run({"env", "-C", scratch.path(), "sh", "-c", script}).status, 0) << init << then;
    EXPECT_THAT(walked(top, "."),
                testing::ElementsAre("a.frag", "built/" + std::string(200, '0') + ".glsl",
                                     "built/deep/kept.glsl", "inner/own.frag"))
        << init << then;
    // A folder that is named is taken whole, even after a walk that took only its tracked files.
    EXPECT_EQ(lint::walk({top, top / "built"}).files.size(), 5) << init << then;
    if (!fs::is_directory(top / ".git")) continue;
    scratch.write("top/.git/index", "DIRC");
    EXPECT_THAT(lint::walk({top}).not_read.at(0).cause, HasSubstr("index is damaged"));
  }
}

TEST(Walk, TakesEachFileOnceAndFollowsNoLoop) {
  const ScratchFolder folder;
  const std::string file = folder.write("a.glsl", "");
  folder.write("picture.png", "");
  fs::create_symlink("a.glsl", folder.path() / "b.glsl");
  fs::create_directory_symlink(".", folder.path() / "loop");
  EXPECT_EQ(lint::walk({folder.path(), file}).files.size(), 1);
  EXPECT_THAT(refusal([&] { lint::walk({folder / "absent"}); }),
              HasSubstr("absent': No such file"));
}

}  // namespace
}  // namespace hexcone::tests
