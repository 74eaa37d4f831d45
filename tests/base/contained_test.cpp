#include <csignal>
#include <filesystem>
#include <thread>

#include "base/files.hpp"
#include "base/markup.hpp"
#include "base/stopwatch.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/process.hpp"

namespace hexcone::tests {
namespace {

TEST(Contained, PassesOnEachJobsResultOrError) {
  EXPECT_EQ(run({HEXCONE_CONTAINED, "60", "two words", "throw", "long"}).out,
            "two words\ndriver: gone\n" + std::string(200000, 'x') + "\n");
}

TEST(Contained, SurvivesACrashAndAHang) {
  EXPECT_EQ(run({HEXCONE_CONTAINED, "60", "crash", "exit", "next"}).out,
            "aborted: crashed (Aborted)\naborted: crashed (no answer)\nnext\n");
  EXPECT_THAT(run({HEXCONE_CONTAINED, "0.2", "hang"}).out, HasSubstr("aborted: did not finish"));
}

TEST(Contained, WorkThatIsGoingWellGetsItsTimeAgain) {
  EXPECT_EQ(run({HEXCONE_CONTAINED, "2", "slow"}).out, "slow\n");
}

// A process that has ended maps no memory, even if nobody has waited for it.
bool is_running(const std::string& process) try {
  return !read_file("/proc/" + process + "/maps").empty();
} catch (const InputError&) {
  return false;
}

TEST(Contained, TheChildEndsWithItsParent) {
  Process parent({HEXCONE_CONTAINED, "600", "hang"});
  const Stopwatch watch;
  const auto pause = [] { std::this_thread::sleep_for(std::chrono::milliseconds(10)); };
  for (; parent.out_so_far().empty(); pause()) ASSERT_LT(watch.seconds(), 60);
  const std::string child(trim(parent.out_so_far()));
  ASSERT_TRUE(is_running(child));
  kill(parent.id(), SIGKILL);
  for (; is_running(child); pause()) ASSERT_LT(watch.seconds(), 60);
}

TEST(Markup, EscapesAndEncodes) {
  EXPECT_EQ(escape_markup("<a b='\"'>&\x1b\xE9"), "&#60;a b=&#39;&#34;&#39;&#62;&#38;?\xC3\xA9");
  // From RFC 4648.
  EXPECT_EQ(base64("f") + base64("fo") + base64("foobar"), "Zg==Zm8=Zm9vYmFy");
}

TEST(Workers, AHangOrACrashCostsOneStep) {
  Words command{HEXCONE_CONTAINED, "2", "batch", "a,crash,b,hang,c", "!exit", "throw", "long"};
  command.emplace_back("slow");
  command.insert(command.end(), 20, "d");
  const Words lines = split(run(command).out, "\n");
  // The first line is from the step that hangs.
  ASSERT_EQ(lines.size(), 26);
  EXPECT_EQ(lines[1], "a/it crashed (Aborted)/b/it did not finish in 2 seconds/c/");
  EXPECT_EQ(lines[2], "lost: crashed (no answer)");
  EXPECT_EQ(lines[3], "lost: gone");
  EXPECT_EQ(lines[4].size(), 200001);
  EXPECT_EQ(lines[5], "slow/");
  EXPECT_EQ(std::ranges::count(lines, "d/"), 20);
}

}  // namespace
}  // namespace hexcone::tests
