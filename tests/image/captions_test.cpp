#include <zlib.h>

#include "helpers/process.hpp"
#include "image/makers.hpp"
#include "image/opening.hpp"

namespace hexcone::tests {
namespace {

using namespace std::string_literals;

std::string dataset(char number, const std::string& text) {
  return "\x1C\x02"s + number + '\0' + static_cast<char>(text.size()) + text;
}

std::string packed(const std::string& text) {
  uLongf size = compressBound(text.size());
  std::string bytes(size, '\0');
  compress(reinterpret_cast<Bytef*>(bytes.data()), &size,
           reinterpret_cast<const Bytef*>(text.data()), text.size());
  return bytes.substr(0, size);
}

class Captions : public Opening {
 protected:
  // ExifTool's reading, so that ours is not checked against itself.
  std::string read_by_exiftool(const std::string& bytes) {
    return run({"exiftool", "-a", "-s", "-s", folder.write("for exiftool", bytes)}).out;
  }

  const std::string iptc = dataset(116, "(c) <Us>") + dataset(120, "A caption") +
                           dataset(25, "one") + dataset(25, "two");
  const std::string jpeg =
      with_marker(with_marker(make_jpeg({3, {1, 2, 3}}), '\xFE', "A comment"), '\xED',
                  "Photoshop 3.0\0008BIM\x04\x04\0\0"s +
                      longs({static_cast<std::uint32_t>(iptc.size())}) + iptc + '\0');
  const std::string png = with_chunk(
      with_chunk(with_chunk(png_bytes(flat_picture({1, 1}, {})), "tEXt", "Copyright\0\xA9 Us"s),
                 "zTXt", "parameters\0\0"s + packed("a prompt"), true),
      "iTXt", "Title\0\0\0de\0Titel\0Gr\xC3\xBCn"s);
};

TEST_F(Captions, IptcAndCommentsReachEveryFormat) {
  for (const char* name : {"a.jpg", "a.png", "a.tif"}) {
    const std::string result = written(jpeg, name);
    EXPECT_THAT(read_by_exiftool(result),
                AllOf(HasSubstr("CopyrightNotice: (c) <Us>"),
                      HasSubstr("Caption-Abstract: A caption"), HasSubstr("Keywords: one, two"),
                      HasSubstr("Comment: A comment"), Not(HasSubstr("Warning"))))
        << name;
    EXPECT_EQ(open(result).metadata.iptc, iptc) << name;
  }
  EXPECT_THAT(read_by_exiftool(written(jpeg, "a.webp")),
              AllOf(HasSubstr("Rights: (c) <Us>"), HasSubstr("Description: A caption"),
                    HasSubstr("Subject: one, two"), HasSubstr("Comment: A comment")));
  for (const char* name : {"a.exr", "a.hdr", "a.tga"}) {
    const std::string result = written(jpeg, name);
    EXPECT_THAT(notes, testing::IsEmpty()) << name;
    EXPECT_THAT(
        written(result, "back.jpg"),
        AllOf(HasSubstr("Copyright: (c) <Us>"), HasSubstr("Keywords: two"), HasSubstr("A comment")))
        << name;
  }
  EXPECT_THAT(read_by_exiftool(edited(jpeg)), HasSubstr("CopyrightNotice: (c) <Us>"));
}

TEST_F(Captions, APngsTextReachesEveryFormat) {
  EXPECT_THAT(read_by_exiftool(written(png, "a.png")),
              AllOf(HasSubstr("Copyright: © Us"), HasSubstr("Parameters: a prompt"),
                    HasSubstr("Title-de: Grün")));
  for (const char* name : {"a.jpg", "a.webp", "a.tif", "a.exr", "a.hdr", "a.tga"})
    EXPECT_THAT(written(png, name),
                AllOf(HasSubstr("© Us"), HasSubstr("parameters: a prompt"), HasSubstr("Grün")))
        << name;
}

TEST_F(Captions, LongTextIsKeptOrNamed) {
  const std::string wordy =
      with_chunk(png, "tEXt", "workflow\0"s + std::string(70000, 'w') + "the end");
  EXPECT_THAT(written(wordy, "a.jpg"), HasSubstr("the end"));
  written(wordy, "a.tga");
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("some text is left out")));
  // Each is under the limit alone.
  const std::string bomb = "k\0\0"s + packed(std::string(9 << 20, 'x'));
  EXPECT_THAT(open(with_chunk(with_chunk(png, "zTXt", bomb), "zTXt", bomb)).extras,
              testing::ElementsAre("text that is damaged or over 16 MB"));
}

TEST_F(Captions, WhatExifToolAddsToAJpegIsKept) {
  const std::string path = folder.write("tagged.jpg", jpeg);
  const std::string description = std::string(90000, 'x') + "the end";
  ASSERT_EQ(run({"exiftool", "-Photoshop:URL=our address", "-Photoshop:CopyrightFlag=True",
                 "-XMP:Description=" + description, path})
                .status,
            0);
  const std::string tagged = read_file(path);
  for (const std::string& result : {written(tagged, "a.jpg"), edited(tagged)})
    EXPECT_THAT(read_by_exiftool(result),
                AllOf(HasSubstr("URL: our address"), HasSubstr("Description: " + description)));
  EXPECT_THAT(written(tagged, "a.png"),
              AllOf(HasSubstr("Copyrighted"), Not(HasSubstr("HasExtendedXMP"))));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("extended XMP is left out")));
}

}  // namespace
}  // namespace hexcone::tests
