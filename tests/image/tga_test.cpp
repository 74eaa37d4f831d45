#include "image/makers.hpp"
#include "image/opening.hpp"

namespace hexcone::tests {
namespace {

// Of two pixels by one. Their bytes are blue, green, red and alpha.
std::string tga_of(int type, int bits, int descriptor, const Bytes& data) {
  std::string file(18, '\0');
  for (const auto& [at, value] :
       {std::pair{2U, type}, {12U, 2}, {14U, 1}, {16U, bits}, {17U, descriptor}})
    file[at] = static_cast<char>(value);
  return file + std::string(data.begin(), data.end());
}

std::string with_alpha_kind(const std::string& tga, char kind) {
  return tga + std::string(494, '\0') + kind + static_cast<char>(tga.size()) +
         std::string(7, '\0') + "TRUEVISION-XFILE." + '\0';
}

using Tga = Opening;

TEST_F(Tga, EveryKindOfPixel) {
  const std::string faint = tga_of(10, 32, 8, {0x81, 10, 20, 40, 51});
  const std::vector<std::pair<std::string, glm::vec4>> cases{
      {tga_of(2, 24, 0, {1, 2, 3, 4, 5, 6}), {3, 2, 1, 255}},
      {tga_of(2, 24, 0x10, {1, 2, 3, 4, 5, 6}), {6, 5, 4, 255}},
      {tga_of(2, 16, 0, {0, 0x7C, 0, 0}), {255, 0, 0, 255}},
      {tga_of(3, 8, 0, {7, 9}), {7, 7, 7, 255}},
      {tga_of(1, 8, 0, {0, 0, 0, 1, 2, 3, 1, 0}).replace(1, 7, {1, 1, 0, 0, 2, 0, 24}),
       {3, 2, 1, 255}},
      {tga_of(3, 8, 0, {'i', 'd', 7, 9}).replace(0, 1, 1, 2), {7, 7, 7, 255}},
      {faint, {40, 20, 10, 51}},
      {with_alpha_kind(faint, 4), {200, 100, 50, 51}},
      {with_alpha_kind(faint, 0), {40, 20, 10, 51}},
      {with_alpha_kind(tga_of(10, 32, 8, {0x81, 1, 2, 3, 0}), 0), {3, 2, 1, 255}},
      {with_alpha_kind(tga_of(10, 32, 0, {0x81, 1, 2, 3, 9}), 1), {3, 2, 1, 255}},
      {tga_of(2, 16, 1, {0, 0x7C, 0, 0x80}), {255, 0, 0, 0}},
      {tga_of(2, 16, 1, {0, 0x7C, 0, 0}), {255, 0, 0, 255}},
      {tga_of(10, 32, 0, {0x81, 1, 2, 3, 0}), {3, 2, 1, 255}},
      {tga_of(10, 32, 0, {0x81, 1, 2, 3, 9}), {3, 2, 1, 9}}};
  int index = 0;
  for (const auto& [file, right] : cases)
    EXPECT_TRUE(glm::round(pixels_of(file).get(0) * 255.0F) == right) << "case " << index++;
}

TEST_F(Tga, AnIndexBeyondThePaletteIsNoted) {
  const auto notes_on = [&](int type, int bits, Bytes pixels) {
    pixels.insert(pixels.begin(), {'i', 'd', 9, 9, 9, 8, 8, 8});
    pixels_of(tga_of(type, bits, 0, pixels).replace(0, 2, {2, 1}).replace(5, 3, {2, 0, 24}));
    return notes;
  };
  const auto is_noted = testing::ElementsAre(HasSubstr("its palette lacks"));
  EXPECT_THAT(notes_on(1, 8, {0, 1}), testing::IsEmpty());
  EXPECT_THAT(notes_on(1, 8, {0, 2}), is_noted);
  EXPECT_THAT(notes_on(9, 8, {0x81, 1}), testing::IsEmpty());
  EXPECT_THAT(notes_on(9, 8, {0x81, 2}), is_noted);
  EXPECT_THAT(notes_on(1, 16, {0, 0, 1, 0}), testing::IsEmpty());
  EXPECT_THAT(notes_on(1, 16, {0, 0, 0, 1}), is_noted);
}

TEST_F(Tga, RowsRunUpUnlessItSaysDown) {
  const auto column = [](int descriptor) {
    return tga_of(3, 8, descriptor, {0, 255}).replace(12, 3, {1, 0, 2});
  };
  EXPECT_EQ(colour_of(column(0)).r, 1);
  EXPECT_EQ(colour_of(column(0x20)).r, 0);
}

TEST_F(Tga, AHeaderCannotClaimMemory) {
  const std::string file = tga_of(10, 24, 0, {0xFF, 1, 2, 3});
  EXPECT_THAT(refusal_of(std::string(file).replace(12, 4, "\1\x40\1\x40")),
              HasSubstr("268 megapixels"));
  EXPECT_THAT(refusal([&] { open(std::string(file).replace(12, 4, "\1\x3F\1\x3F")); }),
              HasSubstr("truncated"));
}

TEST_F(Tga, InPlaceOnlyItsColoursChange) {
  const auto column = [](const Bytes& data) {
    return tga_of(2, 24, 0x30, data).replace(12, 3, {1, 0, 2});
  };
  EXPECT_EQ(edited(column({1, 2, 3, 4, 5, 6})), column({254, 253, 252, 251, 250, 249}));
  const auto named = [](const Bytes& data) {
    return with_alpha_kind(tga_of(2, 32, 0, data).replace(0, 1, 1, 2), 2);
  };
  EXPECT_EQ(edited(named({'i', 'd', 1, 2, 3, 7, 4, 5, 6, 0})),
            named({'i', 'd', 254, 253, 252, 7, 251, 250, 249, 0}));
  const auto indexed = [](const Bytes& data) {
    return tga_of(1, 8, 0, data).replace(1, 7, {1, 1, 0, 0, 2, 0, 24});
  };
  EXPECT_EQ(edited(indexed({0, 0, 0, 1, 2, 3, 1, 0})),
            indexed({255, 255, 255, 254, 253, 252, 1, 0}));
  EXPECT_EQ(edited(tga_of(11, 8, 0, {0x81, 5})), tga_of(11, 8, 0, {0x81, 250}));
  EXPECT_THAT(loss_in(tga_of(2, 16, 0, {0, 0x7C, 0, 0})), HasSubstr("16 bits"));
}

}  // namespace
}  // namespace hexcone::tests
