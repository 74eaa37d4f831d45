#include "support/contained.hpp"

#include <unistd.h>

#include <csignal>

#include "helpers/expect.hpp"
#include "support/markup.hpp"

namespace hexcone::tests {
namespace {

TEST(Contained, PassesOnResultsAndErrors) {
  EXPECT_EQ(run_contained(60, [] { return std::string(200000, 'x'); }), std::string(200000, 'x'));
  EXPECT_EQ(refusal<DriverError>(
                [] { run_contained(60, []() -> std::string { throw DriverError("gone"); }); }),
            "gone");
}

TEST(Contained, SurvivesACrashAndAHang) {
  EXPECT_THAT(
      refusal<Aborted>([] { run_contained(60, [] { return std::to_string(raise(SIGABRT)); }); }),
      HasSubstr("crashed"));
  EXPECT_THAT(refusal<Aborted>([] { run_contained(0.2, [] { return std::to_string(pause()); }); }),
              HasSubstr("did not finish"));
}

TEST(Markup, EscapesAndEncodes) {
  EXPECT_EQ(escape_markup("<a b='\"'>&\x1b\xE9"), "&#60;a b=&#39;&#34;&#39;&#62;&#38;?\xC3\xA9");
  // From RFC 4648.
  EXPECT_EQ(base64("f") + base64("fo") + base64("foobar"), "Zg==Zm8=Zm9vYmFy");
}

}  // namespace
}  // namespace hexcone::tests
