#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "helpers/process.hpp"
#include "image/makers.hpp"

// No command destroys a file.
namespace hexcone::tests {
namespace {

class OutputRule : public testing::Test {
 protected:
  // In the folder, so that names may be relative. Words are parted by spaces.
  Outcome hexcone(const std::string& line) const {
    Words words{"env", "-C", folder.path(), HEXCONE_PROGRAM};
    for (const std::string& word : split(line, " ")) words.push_back(word);
    return run(words);
  }

  void expect_refused(const std::string& line, const std::string& victim,
                      const std::string& cause) {
    const std::string before = read_file(folder / victim);
    const std::size_t count = folder.file_count();
    const Outcome outcome = hexcone(line);
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << line;
    EXPECT_TRUE(read_file(folder / victim) == before) << line;
    EXPECT_EQ(folder.file_count(), count) << line;
  }

  void expect_done(const std::string& line) const {
    const Outcome outcome = hexcone(line);
    EXPECT_EQ(outcome.status, 0) << line << ": " << outcome.err;
  }

  ScratchFolder folder;
  const std::string shader = "vec3 f(vec3 c) { return clamp(c, 0.0, 1.0).gbr; }\n";
  const std::string first = save_picture(folder / "a.png", flat_picture({8, 8}, {255, 0, 0}));
  const std::string second = save_picture(folder / "b.png", flat_picture({8, 8}, {0, 0, 255}));
  const std::string code = folder.write("a.glsl", shader);
};

// Each ends where the name of its output goes.
const std::vector<std::pair<std::string, std::string>> kWriters{
    {"apply a.png --cpu --filter sepia(1)", "png"},
    {"anaglyph --cpu a.png b.png", "png"},
    {"apply --filter sepia(1) --lut-size 2 --lut-out", "cube"},
    {"page", "html"},
    {"verify hue_to_rgb --arithmetic strict --json", "json"},
    {"verify hue_to_rgb --arithmetic strict --junit", "xml"},
    {"verify hue_to_rgb --arithmetic strict --html", "html"},
    {"lint a.glsl --json", "json"},
    {"lint a.glsl --sarif", "json"},
    {"lint a.glsl --write-baseline", "json"}};

TEST_F(OutputRule, OnlyAnEmptyFileOrAnEarlierOutputOfTheSameKindIsReplaced) {
  for (const auto& [command, extension] : kWriters) {
    const std::string name = "out." + extension;
    const std::string line = fmt::format("{} {}", command, name);
    // What another command has left there is not this one's either.
    if (exists(folder.path() / name)) expect_refused(line, name, "pass --force");
    folder.write(name, R"({"someone's": "work"})");
    expect_refused(line, name, "pass --force");
    expect_done(line + " --force");
    expect_done(line);
    folder.write(name, "");
    expect_done(line);
    EXPECT_NE(read_file(folder / name), "") << line;
  }
}

TEST_F(OutputRule, WhatAShellsStarPutsAfterAFlagSurvives) {
  folder.write("b.glsl", shader);
  folder.write("Makefile", "all:\n");
  folder.write("index.html", "<!doctype html>\n<title>hexcone: my notes</title>");
  folder.write("package.json", R"({"version": 1})");
  expect_refused("apply a.png b.png --filter sepia(1)", "b.png", "exists, and is not a picture");
  expect_refused("apply a.png Makefile --filter none", "Makefile", "exists");
  expect_refused("anaglyph a.png b.png", "b.png", "exists");
  expect_refused("page a.png", "a.png", "exists");
  expect_refused("view a.png --screenshot b.png", "b.png", "exists");
  expect_refused("check --json a.glsl b.glsl --function f", "a.glsl", "exists");
  expect_refused("verify --junit a.glsl", "a.glsl", "exists");
  expect_refused("bench --json a.glsl", "a.glsl", "exists");
  expect_refused("lint --html index.html a.glsl", "index.html", "exists");
  expect_refused("lint . --write-baseline package.json", "package.json", "exists");
}

TEST_F(OutputRule, NoOutputIsAnInputEvenByForce) {
  std::filesystem::create_symlink("a.glsl", folder / "link");
  std::filesystem::create_hard_link(code, folder / "twin");
  folder.write("b.glsl", "#include \"a.glsl\"\nvec3 g(vec3 c) { return f(c); }");
  for (const char* line :
       {"check a.glsl --function f --html a.glsl", "check a.glsl --function f --json ./link",
        "check link --function f --junit twin",
        "check b.glsl --function g --as rgb_to_hsv --json a.glsl",
        "bench --file a.glsl --function f --json link", "lint a.glsl --json twin",
        "lint . --sarif a.glsl", "lint b.glsl --html link"})
    expect_refused(std::string(line) + " --force", "a.glsl", "is an input");
  expect_refused("view a.png --screenshot ./a.png --force", "a.png", "is an input");
  expect_refused("anaglyph a.png b.png b.png --force", "b.png", "is an input");
}

TEST_F(OutputRule, NoTwoAreOneFile) {
  std::filesystem::create_symlink("new.json", folder / "link");
  for (const char* other : {"./new.json", "link"})
    expect_refused(std::string("lint . --write-baseline new.json --json ") + other, "a.glsl",
                   "two outputs");
  expect_done("lint . --write-baseline link");
  EXPECT_TRUE(std::filesystem::is_symlink(folder / "link"));
  expect_done("lint . --baseline new.json --write-baseline ./new.json");
}

TEST_F(OutputRule, ReportsInAFolderThatIsLintedAreRenewed) {
  const std::string line =
      "lint . --json r.json --html r.html --sarif r.sarif --write-baseline b.json";
  expect_done(line);
  const std::string report = read_file(folder / "r.json");
  expect_done(line);
  EXPECT_EQ(read_file(folder / "r.json"), report);
}

// tests/cli/stored has what release 0.1.0 wrote, as git may check it out on Windows.
TEST_F(OutputRule, WhatTheLastReleaseWroteIsRenewed) {
  for (const auto& [command, name] :
       {std::pair{"verify hue_to_rgb --arithmetic strict --json", "verify.json"},
        {"verify hue_to_rgb --arithmetic strict --junit", "verify.xml"},
        {"lint a.glsl --json", "lint.json"},
        {"lint a.glsl --sarif", "lint.sarif"},
        {"lint a.glsl --html", "lint.html"},
        {"lint a.glsl --write-baseline", "baseline.json"},
        {"apply --filter none --lut-out", "look.cube"}}) {
    std::string stored;
    for (const std::string& line :
         split(project_file(std::string("tests/cli/stored/") + name), "\n"))
      stored += line + "\r\n";
    folder.write(name, stored);
    expect_done(fmt::format("{} {}", command, name));
    EXPECT_NE(read_file(folder / name), stored);
  }
}

TEST_F(OutputRule, APictureIsOnlyAnEarlierOutputUntilItIsChanged) {
  for (const std::string extension : {"png", "jpg", "webp", "tif", "tga", "hdr", "exr"}) {
    const std::string name = "out." + extension;
    const std::string line = "apply --cpu --filter none a.png " + name;
    expect_done(line);
    expect_done(fmt::format("apply --cpu --filter invert() {0} {0}", name));
    EXPECT_TRUE(near(codes_at(open_picture(folder / name), {0, 0}), {0, 255, 255}, 2)) << name;
    expect_done(line);
    std::string bytes = read_file(folder / name);
    bytes[bytes.size() / 2] ^= 1;
    folder.write(name, bytes);
    expect_refused(line, name, "pass --force");
  }
  // An edit in place does not make a photograph fair game.
  expect_done("apply --cpu --filter invert() b.png b.png");
  expect_refused("apply a.png b.png --filter sepia(1)", "b.png", "pass --force");
}

TEST_F(OutputRule, InPlaceNoGamutOrRangeIsLostUnasked) {
  folder.write("p3", make_jpeg({3, {255, 0, 0}, 1, false, make_profile(ProfileKind::DisplayP3)}));
  folder.write("pq.png", with_chunk(make_png({2, 8, {200, 200, 200}}), "cICP", {9, 16, 0, 1}));
  expect_done("apply a.png hdr.exr --hdr --cpu --filter linear-adjust(4,4,4)");
  expect_done("apply --filter none --lut-out a.cube --lut-size 2");
  for (const std::string name : {"p3", "pq.png", "hdr.exr"}) {
    const glm::vec3 before = open_picture(folder / name).get(0);
    ASSERT_GT(before.r, 1.05) << name;
    const std::string edit = fmt::format("apply {0} {0} --filter ", name);
    for (const char* more : {"", " --cpu", " --force"})
      expect_refused(edit + "lut(a.cube)" + more, name,
                     "100% of the pixels were clipped for lut()");
    // It has only sRGB's gamut to grade in.
    if (name == "hdr.exr") expect_refused(edit + "saturate(1)", name, "clipped for saturate()");
    expect_done(edit + (name == "hdr.exr" ? "none --dither" : "saturate(1) --dither"));
    EXPECT_TRUE(near(open_picture(folder / name).get(0), before, 0.02)) << name;
    expect_done(edit + "tonemap-reinhard()saturate(1)");
    EXPECT_LT(open_picture(folder / name).get(0).r, 1) << name;
  }
  expect_done(
      "apply a.png hdr.exr --hdr --cpu --filter "
      "linear-adjust(4,4,4)tonemap-agx()linear-adjust(9,9,9)");
  expect_refused("apply hdr.exr hdr.exr --cpu --filter gamut-map()", "hdr.exr", "clipped to white");
  folder.write("wide.jpg",
               make_jpeg({3, {0, 200, 0}, 1, false, make_profile(ProfileKind::DisplayP3)}));
  expect_done("apply wide.jpg wide.jpg --cpu --filter white-balance(6000K)");
  EXPECT_LT(open_picture(folder / "wide.jpg").get(0).r, -0.1);
  EXPECT_TRUE(read_file(folder / "p3").starts_with("\xFF\xD8"));
  expect_refused("apply p3 p3 --filter none --format png", "p3", "its format is not png");
}

TEST_F(OutputRule, AReplacedFileKeepsItsModeOwnerAndAttributes) {
  std::filesystem::permissions(first, std::filesystem::perms(0640));
  // Only root can give a file away, and only root's edits would take it.
  const uid_t owner = geteuid() == 0 ? 1234 : geteuid();
  ASSERT_EQ(chown(first.c_str(), owner, static_cast<gid_t>(-1)), 0);
  setxattr(first.c_str(), "user.rating", "5", 1, 0);
  const ssize_t rating_size = getxattr(first.c_str(), "user.rating", nullptr, 0);
  expect_done("apply a.png a.png --cpu --filter invert()");
  struct stat status {};
  ASSERT_EQ(stat(first.c_str(), &status), 0);
  EXPECT_EQ(status.st_mode & 0777, 0640);
  EXPECT_EQ(status.st_uid, owner);
  EXPECT_EQ(getxattr(first.c_str(), "user.rating", nullptr, 0), rating_size);
}

TEST_F(OutputRule, ADraftLeftByTheSameProcessIdBlocksNothing) {
  const Outcome outcome =
      run({"env", "-C", folder.path(), "sh", "-c",
           R"(echo stale >.hexcone-$$.tmp && exec "$0" apply a.png a.png --cpu --filter none)",
           HEXCONE_PROGRAM});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

}  // namespace
}  // namespace hexcone::tests
