#include "base/text.hpp"

#include <fmt/ranges.h>
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "helpers/scratch_folder.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/text.hpp"
#include "pipeline/ops/reference.hpp"

namespace hexcone::tests {
namespace {

const std::string kIdentityCorners = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n";

class Luts : public testing::Test {
 protected:
  filter::Chain chain_of(const std::string& bytes, const std::string& more = "") {
    return filter::parse_filter(
        fmt::format("lut({}{})", folder.write(std::to_string(++count), bytes), more));
  }

  static std::string baked(const char* text, int points, std::optional<lut::Layout> layout = {}) {
    return filter::baked_lut({filter::parse_filter(text)}, {points, layout}).bytes;
  }

  // By the reference, the CPU, the GPU and the snippet.
  void expect_gives(const filter::Look& look, glm::vec3 colour, glm::dvec3 right,
                    double tolerance = 2e-6) {
    const ops::Pipeline pipeline = lowered(look);
    EXPECT_TRUE(near(ops::evaluate(links_of(pipeline.ops), {colour, 0}), right, tolerance));
    image::Image picture({1, 1}, {.is_float = true});
    picture.set(0, {colour, 1});
    for (kernel::Gpu* device : {&gpu, static_cast<kernel::Gpu*>(nullptr)}) {
      const image::Image result = whole(
          recoloured(device, strips_of(picture), pipeline, notes, {.layout = picture.layout()}));
      EXPECT_TRUE(near(result.get(0), right, tolerance));
    }
    const kernel::Kernel snippet = filter_snippet(look, languages::Language::Glsl);
    EXPECT_TRUE(
        near(evaluate(gpu, snippet, {kernel::glsl_of(gl::Api::Es)}, {catalog::Value(colour, 0)}),
             right, tolerance));
  }

  ScratchFolder folder;
  int count = 0;
  kernel::Gpu gpu;
  image::Notes notes;
};

TEST_F(Luts, AnIdentityOfAnySizeChangesNoCode) {
  std::string curve = "LUT_1D_SIZE 1000\n";
  for (int i = 0; i < 1000; ++i) curve += fmt::format("{0} {0} {0}\n", i / 999.0);
  const auto expect_unchanged = [&](const std::string& bytes, image::Layout layout) {
    const image::Image picture = noise_picture({256, 128}, layout);
    for (kernel::Gpu* device : {&gpu, static_cast<kernel::Gpu*>(nullptr)})
      EXPECT_TRUE(same_pixels(with_filter(device, picture, chain_of(bytes), notes), picture))
          << count;
  };
  for (const std::string& cube : {baked("none", 2), baked("none", 16), baked("none", 33), curve})
    expect_unchanged(cube, {.has_alpha = true, .is_16_bit = true});
  for (const int points : {16, 32, 33})
    expect_unchanged(baked("none", points, lut::Layout::GreenUp), {});
  expect_unchanged(baked("none", 36, lut::Layout::Hald), {});
}

TEST_F(Luts, AreInterpolatedTetrahedrally) {
  // Only the white corner is lit, so the result is the least channel. Trilinear would give the
  // product.
  const filter::Look look{
      chain_of("LUT_3D_SIZE 2\n0 0 0\n0 0 0\n0 0 0\n0 0 0\n0 0 0\n0 0 0\n0 0 0\n1 1 1\n")};
  expect_gives(look, {0.5, 0.5, 0.5}, {0.5, 0.5, 0.5});
  expect_gives(look, {0.9, 0.3, 0.6}, {0.3, 0.3, 0.3});
  // Each of the six tetrahedra, and each tie between two.
  const filter::Look corners{
      chain_of("LUT_3D_SIZE 2\n0 0 0\n1 0 0\n0 1 0\n0 0 0\n0 0 1\n0 0 0\n0 0 0\n0 0 0\n")};
  for (int i = 0; i < 27; ++i) {
    const glm::dvec3 it = 0.25 * glm::dvec3(i / glm::ivec3(1, 3, 9) % 3 + 1);
    const glm::dvec3 others(std::max(it.g, it.b), std::max(it.r, it.b), std::max(it.r, it.g));
    expect_gives(corners, it, max(it - others, 0.0));
  }
}

TEST_F(Luts, HaveDomainsCurvesAndShapers) {
  const auto hdr = [&](const std::string& text) {
    return filter::Look{.chain = chain_of(text), .signal = {}};
  };
  expect_gives(hdr("TITLE \"a # b\"\nDOMAIN_MIN -1 0 0\nDOMAIN_MAX 1 2 4\nLUT_3D_SIZE 2\n" +
                   kIdentityCorners),
               {0, 1, 9}, {0.5, 0.5, 1});
  expect_gives(hdr("LUT_1D_SIZE 3\n0 1 0\n0.25 0.5 2\n1 0 0\n"), {0.75, 0.25, 0.5},
               {0.625, 0.75, 2});
  expect_gives(hdr("LUT_1D_SIZE 3\nLUT_1D_INPUT_RANGE 0 4\nLUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE 0 "
                   "2\n0 0 0\n1.5 1.5 1.5\n2 2 2\n" +
                   kIdentityCorners),
               {1, 2, 3}, {0.375, 0.75, 0.875});
  expect_gives(hdr("LUT_IN_VIDEO_RANGE\nLUT_3D_SIZE 2\n" + kIdentityCorners), {0, 1, 1},
               glm::dvec3(64, 940, 940) / 1023.0);
  expect_gives(hdr("LUT_OUT_VIDEO_RANGE\nLUT_3D_SIZE 2\n" + kIdentityCorners),
               glm::dvec3(64, 940, 940) / 1023.0, {0, 1, 1});
}

TEST_F(Luts, AreReadHoweverTheyWereSaved) {
  const std::string plain = "# caf\xE9\n\nlut_3d_size\t2 # a side\n" +
                            replaced(kIdentityCorners, "1 0 0", " +1.  0e0\t.0 ");
  std::string wide = "\xFF\xFE";
  for (const char c : plain) wide += {c, 0};
  const auto with_ends = [&](const char* end) {
    return fmt::to_string(fmt::join(split(plain, "\n"), end));
  };
  for (const std::string& bytes :
       {plain, wide, with_ends("\r\n"), with_ends("\r"), "\xEF\xBB\xBF" + plain})
    expect_gives({chain_of(bytes)}, {0.75, 0.5, 0.25}, {0.75, 0.5, 0.25});
}

TEST_F(Luts, APicturesLayoutIsToldFromItsColours) {
  const auto picture_of = [](glm::ivec2 size, int points, bool inverts, const auto& place_of) {
    image::Image picture(size, {.is_16_bit = true});
    for (int i = 0; i < size.x * size.y; ++i) {
      const glm::ivec3 it = i / glm::ivec3(1, points, points * points) % points;
      const glm::vec3 colour = glm::vec3(it) / static_cast<float>(points - 1);
      picture.set(picture.index(place_of(it, i)), {inverts ? 1.0F - colour : colour, 1});
    }
    return png_bytes(picture);
  };
  const glm::vec3 colour(0.9, 0.2, 0.5);
  for (const bool inverts : {false, true}) {
    const std::string unreal = picture_of({256, 16}, 16, inverts, [](glm::ivec3 it, int) {
      return glm::ivec2(16 * it.b + it.r, it.g);
    });
    const std::string unity = picture_of({256, 16}, 16, inverts, [](glm::ivec3 it, int) {
      return glm::ivec2(16 * it.b + it.r, 15 - it.g);
    });
    const std::string tall = picture_of({16, 256}, 16, inverts, [](glm::ivec3 it, int) {
      return glm::ivec2(it.r, 16 * it.b + it.g);
    });
    const std::string grid = picture_of({64, 64}, 16, inverts, [](glm::ivec3 it, int) {
      return glm::ivec2(it.b % 4 * 16 + it.r, it.b / 4 * 16 + it.g);
    });
    const std::string hald = picture_of(
        {64, 64}, 16, inverts, [](glm::ivec3, int i) { return glm::ivec2(i % 64, i / 64); });
    for (const std::string& bytes : {unreal, unity, tall, grid, hald})
      expect_gives({chain_of(bytes)}, colour, inverts ? 1.0F - colour : colour, 2e-5);
    expect_gives({chain_of(unity, ", green-down")}, colour,
                 inverts ? glm::dvec3(0.1, 0.2, 0.5) : glm::dvec3(0.9, 0.8, 0.5), 2e-5);
  }
}

TEST_F(Luts, AreWrittenAsEachEngineTakesThem) {
  const auto corners_of = [&](const char* engine) {
    const lut::Taker& taker = lut::taker_named(engine);
    const image::Image strip =
        open_picture(folder.write(engine, baked("none", taker.points, taker.layout)));
    return std::tuple(strip.size(), codes_at(strip, {0, 0}),
                      codes_at(strip, {taker.points - 1, taker.points - 1}),
                      codes_at(strip, strip.size() - 1));
  };
  using Codes = glm::ivec3;
  EXPECT_TRUE(corners_of("unreal") ==
              std::tuple(glm::ivec2(256, 16), Codes(0), Codes(255, 255, 0), Codes(255)));
  EXPECT_TRUE(corners_of("godot") ==
              std::tuple(glm::ivec2(1089, 33), Codes(0), Codes(255, 255, 0), Codes(255)));
  EXPECT_TRUE(corners_of("unity") == std::tuple(glm::ivec2(1024, 32), Codes(0, 255, 0),
                                                Codes(255, 0, 0), Codes(255, 0, 255)));
}

TEST_F(Luts, RedChangesFastestAndTheErrorIsStated) {
  const lut::Baked lut = filter::baked_lut({filter::parse_filter("invert()")}, {2});
  EXPECT_THAT(lut.bytes, HasSubstr("# invert(100%)\nLUT_3D_SIZE 2\n1.000000 1.000000 1.000000\n"
                                   "0.000000 1.000000 1.000000\n1.000000 0.000000 1.000000\n"));
  EXPECT_EQ(split(lut.bytes, "\n").size(), 3 + 8);
  EXPECT_THAT(lut.note, HasSubstr("0.0 at most"));
  // Mid-grey becomes white, where two points can only give mid-grey.
  EXPECT_THAT(filter::baked_lut({filter::parse_filter("brightness(2)")}, {2}).note,
              HasSubstr("127.5 at most"));
  EXPECT_THAT(refusal([&] { baked("none", 130); }), HasSubstr("from 2 to 129"));
}

TEST_F(Luts, TakeTheSpacesThatTheyOrTheFilterName) {
  const catalog::Space& log = catalog::parse_space("logc3");
  const filter::Look look{filter::parse_filter("tonemap-agx()"), &log};
  const glm::vec3 signal(0.5, 0.25, 0.375);
  const glm::dvec3 right = ops::evaluate(links_of(lowered(look).ops), {signal, 0});
  const std::string ours = baked_lut(look, {9}).bytes;
  const std::string theirs = ours.substr(ours.find("LUT_3D"));
  expect_gives({chain_of(ours), &log}, signal, right, 1e-5);
  expect_gives({chain_of(theirs, ", logc3, srgb"), &log}, signal, right, 1e-5);
  EXPECT_EQ(&expected_input(chain_of(ours)), &log);
  EXPECT_EQ(&expected_input(chain_of(theirs, ", logc3, srgb")), &log);
  expect_gives({chain_of(theirs)}, signal, right, 1e-5);
}

TEST_F(Luts, ABadOneGetsItsLineAndTheCause) {
  const std::string size = "LUT_3D_SIZE 2\n";
  for (const auto& [bytes, message] : std::initializer_list<std::pair<std::string, std::string>>{
           {"", "it is empty"},
           {"# only this\n", "line 1: it has no LUT_3D_SIZE"},
           {size + "0 0 0\n0 0\n", "line 3: an entry needs 3 numbers, not 2"},
           {size + "0 0 0\nnan 0 0\n", "line 3: 'nan' is not a number"},
           {size + "0,5 0 0\n", "line 2: '0,5' is not a number. Write a point"},
           {size + "0 0 0\n", "line 2: it ends after 1 of the 8 entries"},
           {size + kIdentityCorners + "0 0 0\n", "line 10: it has more than the 8 entries"},
           {kIdentityCorners, "line 1: an entry comes before"},
           {size + size, "line 2: it has LUT_3D_SIZE a second time"},
           {"LUT_3D_SIZE 145\n", "line 1: LUT_3D_SIZE must be a whole number from 2 to 144"},
           {"LUT_1D_SIZE 65537\n", "from 2 to 65536"},
           {"LUT_3D_SIZE 2\nDOMAIN_MIN 0 1 0\n" + std::string(kIdentityCorners),
            "line 3: the domain's maximum must be above"},
           {"LUT_2D_SIZE 2\n", "line 1: 'LUT_2D_SIZE' is no keyword"},
           {png_bytes(flat_picture({30, 20}, {})), "it is 30x20 pixels, which is no strip"}})
    EXPECT_THAT(refusal([&, &value = bytes] { chain_of(value); }),
                AllOf(HasSubstr("cannot read the LUT"), HasSubstr(message)));
  for (const auto& [text, message] : {std::pair{"lut()", "needs a file"},
                                      {"lut(absent.cube)", "there is no such file"},
                                      {"lut(.)", "it is not a file"},
                                      {"lut(a.cube", "never closed"},
                                      {"lut(a.cube, slog3)", "write lut(FILE, slog3, srgb)"},
                                      {"lut(a, b.cube)", "no space is named 'b.cube'"}})
    EXPECT_THAT(refusal([value = text] { filter::parse_filter(value); }), HasSubstr(message));
}

TEST_F(Luts, AFilesNameIsKeptAsTypedAndStaysText) {
  const std::string cube = "LUT_3D_SIZE 2\n" + kIdentityCorners;
  const std::string plain = folder.write("My Look (v2).CUBE", cube);
  EXPECT_EQ(filter::parse_filter("sepia(1) LUT( " + plain + " ) sepia(1)").at(1).lut->path, plain);
  const std::string odd = folder.write("a, \"b\"\n#error here *\\", cube);
  const filter::Chain chain = filter::parse_filter("lut('" + odd + "')");
  EXPECT_EQ(filter::parse_filter(filter::filter_text(chain)), chain);
  expect_gives({chain}, {0.5, 0.25, 1}, {0.5, 0.25, 1});
  expect_gives({chain_of(filter::baked_lut({chain}, {2}).bytes)}, {0.5, 0.25, 1}, {0.5, 0.25, 1});
}

TEST_F(Luts, ASnippetSaysHowToBindOrThatItCannot) {
  const filter::Look look{chain_of(baked("sepia(1)", 17))};
  EXPECT_THAT(filter_snippet(look, languages::Language::Wgsl).source,
              HasSubstr("Bind a 3D texture of 17x17x17 to hx_lut1_texture"));
  EXPECT_THAT(refusal([&] { filter_snippet(look, languages::Language::Sksl); }),
              HasSubstr("a snippet in SkSL cannot"));
}

}  // namespace
}  // namespace hexcone::tests
