#include "base/encoding.hpp"
#include "base/files.hpp"
#include "base/table.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/scratch_folder.hpp"

namespace hexcone::tests {
namespace {

using namespace std::string_literals;

TEST(Text, ParsesWholeFiniteNumbersOnly) {
  EXPECT_EQ(parse_number("+.5"), 0.5);
  EXPECT_EQ(parse_number("-1e-3"), -0.001);
  for (const char* bad : {"", "1x", "nan", "inf", "1e999", "+-1", "0,5"}) {
    EXPECT_FALSE(parse_number(bad)) << bad;
  }
}

TEST(Text, FillLeavesKeysInsideValuesAlone) {
  EXPECT_EQ(fill("@A@ @B@", {{"A", "@B@"}, {"B", "b"}}), "@B@ b");
}

TEST(Text, WritesShortExponents) {
  EXPECT_EQ(short_scientific(1e-6), "1e-6");
  EXPECT_EQ(short_scientific(0.01549), "1.5e-2");
  EXPECT_EQ(short_scientific(0), "0");
}

TEST(Text, OnlyACloseWordIsSuggested) {
  const std::vector<std::string> known{"divides", "hsv", "hlsl", "grayscale"};
  for (const char* far : {"viridis", "rgb", "glsl_", "scale"})
    EXPECT_EQ(nearest(far, known), "") << far;
  EXPECT_EQ(nearest("hvs", known), "hsv");
  EXPECT_EQ(nearest("greyscal", known), "grayscale");
  EXPECT_EQ(nearest("a", {}), "");
}

TEST(Text, AFloatLiteralAlwaysHasAPoint) {
  EXPECT_EQ(float_literal(2), "2.0");
  EXPECT_EQ(float_literal(0.1), "0.1");
  EXPECT_EQ(float_literal(-1e-6), "-1.0e-06");
  EXPECT_EQ(float_literal(1.0 / 3, 3), "0.333");
}

TEST(Table, AlignsColumns) {
  EXPECT_EQ(format_table({{"a", "bb", "c"}, {"long", "b", ""}}), "a     bb  c\nlong  b\n");
}

TEST(Encoding, ReadsWhatEditorsSave) {
  for (const std::string& saved :
       {"a\né"s, "\xEF\xBB\xBF"s + "a\r\né", "\xFF\xFE"s + "a\0\n\0\xE9\0"s,
        "\xFE\xFF\0"s + "a\0\n\0\xE9"s, "a\0\n\0\xE9\0"s, "\0a\0\n\0\xE9"s,
        "\xFF\xFE\0\0"s + "a\0\0\0\n\0\0\0\xE9\0\0\0"s}) {
    EXPECT_EQ(decode_text(saved), "a\né");
  }
}

TEST(Encoding, ACodePageKeepsAllItsAscii) {
  EXPECT_EQ(decode_text("/*\xE9*/\ra\xE9\r"), "/*\uFFFD*/\na\uFFFD\n");
  EXPECT_EQ(decode_text("\xEF\xBB\xBF//\xE9"), "//\uFFFD");
}

TEST(Encoding, OneTerminatorIsNoPartOfTheText) {
  EXPECT_EQ(decode_text("void\0"s), "void");
  EXPECT_EQ(decode_text("void\0\0"s), "void\0"s);
  EXPECT_EQ(as_utf8("caf\xE9"), "café");
}

TEST(Encoding, AMarkAloneIsAnEmptyFile) {
  for (const char* saved : {"", "\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"})
    EXPECT_EQ(decode_text(saved), "");
}

TEST(Encoding, ReadsSurrogatePairsAndSurvivesHalfOfOne) {
  // U+1F3A8, as RFC 2781 encodes it.
  EXPECT_EQ(decode_text("/\0/\0\x3C\xD8\xA8\xDF"s), "//\xF0\x9F\x8E\xA8");
  const std::string broken = decode_text("/\0/\0\x3C\xD8"s);
  EXPECT_EQ(as_utf8(broken), broken);
}

TEST(Files, ReplacesThroughALinkAndLeavesNothingBehind) {
  const ScratchFolder folder;
  std::filesystem::create_symlink(folder.write("real", "old"), folder / "link");
  write_file(folder / "link", "new");
  require_writable(folder / "other");
  EXPECT_EQ(read_file(folder / "real"), "new");
  EXPECT_TRUE(std::filesystem::is_symlink(folder / "link"));
  EXPECT_EQ(folder.file_count(), 2);
}

TEST(Files, NamesTheCause) {
  const ScratchFolder folder;
  EXPECT_THAT(refusal([&] { write_file(folder / "no/file", ""); }), HasSubstr("No such file"));
  EXPECT_THAT(refusal([&] { write_file(folder.path(), ""); }), HasSubstr("Is a directory"));
  EXPECT_THAT(refusal([&] { write_file("/dev/full", "x"); }), HasSubstr("No space left"));
  EXPECT_THAT(refusal([&] { read_file(folder.path()); }), HasSubstr("Is a directory"));
}

TEST(Files, ADraftIsAsPrivateAsItsDestinationFromTheStart) {
  namespace fs = std::filesystem;
  const ScratchFolder folder;
  fs::permissions(folder.write("secret", "old"), fs::perms(0600));
  write_file(folder / "secret", [&](const Sink& /*sink*/) {
    EXPECT_EQ(folder.file_count(), 2);
    for (const fs::directory_entry& file : fs::directory_iterator(folder.path()))
      EXPECT_EQ(file.status().permissions(), fs::perms(0600));
  });
}

}  // namespace
}  // namespace hexcone::tests
