#include <nlohmann/json.hpp>

#include "base/files.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "helpers/process.hpp"

// --from, --to, LUTs and batches, as the commands take them.
namespace hexcone::tests {
namespace {

class PipelineCommands : public testing::Test {
 protected:
  static std::string refusal_of(const Words& command) {
    const Outcome outcome = run_hexcone(command);
    EXPECT_EQ(outcome.status, 2);
    return outcome.err;
  }

  static glm::vec3 samples_in(const std::string& path) {
    image::Notes notes;
    return whole(image::open_image(path, notes).pixels).get(0);
  }

  ScratchFolder folder;
  std::string white = save_picture(folder / "white.png", flat_picture({4, 4}, {255, 255, 255}));
  std::string frame = save_picture(folder / "frame.png", flat_picture({4, 4}, {115, 99, 84}));
  std::string out = folder / "out.png";
};

TEST_F(PipelineCommands, APictureGoesToHdrAndComesBack) {
  ASSERT_EQ(run_hexcone({"apply", white, out, "--to", "pq"}).status, 0);
  EXPECT_TRUE(near(samples_in(out), glm::dvec3(0.58069), 5e-5));
  EXPECT_TRUE(near(codes_at(open_picture(out), {0, 0}), {255, 255, 255}, 0));
  ASSERT_EQ(run_hexcone({"apply", white, out, "--to", "pq", "--white", "100", "--cpu"}).status, 0);
  EXPECT_TRUE(near(samples_in(out), glm::dvec3(0.50808), 5e-5));
  EXPECT_THAT(refusal_of({"apply", white, out}), HasSubstr("--filter is required"));
  EXPECT_THAT(refusal_of({"apply", white, out, "--to", "oklch"}), HasSubstr("no tag names oklch"));
  EXPECT_THAT(refusal_of({"apply", white, out, "--from", "cmyk"}), HasSubstr("four channels"));
  EXPECT_THAT(refusal_of({"apply", white, out, "--to", "hlg", "--peak", "50"}),
              HasSubstr("from 100 to 5000"));
}

TEST_F(PipelineCommands, FootageGivesTheSameByItsSpaceAndByItsLut) {
  const std::string light = folder / "light.exr";
  ASSERT_EQ(run_hexcone({"apply", frame, light, "--from", "logc3"}).status, 0);
  const Words numbers = split(run_hexcone({"convert", "45.098%", "38.8235%", "32.9412%", "--from",
                                           "logc3", "--to", "linear"})
                                  .out,
                              " \n");
  EXPECT_TRUE(near(samples_in(light),
                   {std::stod(numbers[0]), std::stod(numbers[1]), std::stod(numbers[2])}, 3e-4));
  for (const std::string& lut : {folder / "a.cube", folder / "a.png"}) {
    ASSERT_EQ(run_hexcone({"apply", frame, out, "--from", "logc3", "--filter", "tonemap-agx()",
                           "--lut-out", lut})
                  .status,
              0);
    const std::string again = folder / "again.png";
    ASSERT_EQ(
        run_hexcone({"apply", frame, again, "--from", "logc3", "--filter", "lut(" + lut + ")"})
            .status,
        0);
    EXPECT_TRUE(near(samples_in(again), samples_in(out), 1.01 / 255));
    EXPECT_THAT(refusal_of({"apply", "--filter", "lut(" + lut + ")", "--lut-out", lut}),
                HasSubstr("is an input"));
    EXPECT_EQ(run_hexcone({"apply", "--filter", "none", "--lut-out", lut}).status, 0);
  }
  EXPECT_THAT(refusal_of({"apply", "--filter", "none", "--lut-out", frame}),
              HasSubstr("is not a LUT from hexcone"));
}

TEST_F(PipelineCommands, AFrameWithNoTagIsInTheSpaceOfItsLut) {
  const std::string lut = folder / "look.cube";
  const std::string again = folder / "again.png";
  ASSERT_EQ(run_hexcone({"apply", frame, out, "--from", "slog3", "--filter", "tonemap-agx()",
                         "--lut-out", lut, "--lut-size", "65"})
                .status,
            0);
  for (const std::string& step : {"lut(" + lut + ")", "lut(" + lut + ", slog3, srgb)"}) {
    EXPECT_THAT(run_hexcone({"apply", frame, again, "--filter", step}).err,
                HasSubstr("taken as slog3"));
    EXPECT_TRUE(near(samples_in(again), samples_in(out), 1.01 / 255));
    EXPECT_THAT(run_hexcone({"apply", "--filter", step, "--lut-out", "-", "--lut-size", "2"}).out,
                HasSubstr("It takes slog3 and gives srgb"));
    ASSERT_EQ(run_hexcone({"apply", frame, again, "--filter", step, "--from", "srgb"}).status, 0);
    EXPECT_FALSE(near(samples_in(again), samples_in(out), 10.0 / 255));
  }
  const std::string video = folder / "video.png";
  ASSERT_EQ(run_hexcone({"apply", frame, video, "--to", "bt1886"}).status, 0);
  EXPECT_THAT(run_hexcone({"apply", video, again, "--filter", "lut(" + lut + ")"}).err,
              HasSubstr("pass --from slog3"));
}

TEST_F(PipelineCommands, WhatALutGivesBeyondWhiteIsKeptOrCounted) {
  const std::string lut = folder / "look.cube";
  const std::string light = folder / "light.exr";
  ASSERT_EQ(run_hexcone({"apply", "--from", "slog3", "--to", "acescg", "--lut-out", lut}).status,
            0);
  ASSERT_EQ(run_hexcone({"apply", white, light, "--filter", "lut(" + lut + ")"}).status, 0);
  EXPECT_TRUE(near(samples_in(light), glm::dvec3(38.42), 0.04));  // S-Log3's brightest
  EXPECT_THAT(run_hexcone({"apply", white, out, "--filter", "lut(" + lut + ")"}).err,
              HasSubstr("clipped"));
}

TEST_F(PipelineCommands, AWidePictureIsGradedInPlaceAndStaysWide) {
  const std::string red = save_picture(folder / "red.png", flat_picture({4, 4}, {255, 0, 0}));
  for (const char* space : {"display-p3", "pq"}) {
    ASSERT_EQ(run_hexcone({"apply", red, out, "--from", space, "--to", space}).status, 0);
    for (const char* step : {"contrast(1)", "vibrance(1)", "cdl(1)", "oklch-adjust(1, 1)"}) {
      EXPECT_EQ(run_hexcone({"apply", out, out, "--filter", step, "--cpu"}).status, 0) << step;
      EXPECT_NEAR(samples_in(out).r, 1, 1e-3) << step;
    }
  }
}

TEST_F(PipelineCommands, LikelyMistakesAreNamed) {
  EXPECT_THAT(refusal_of({"convert", "red", "--to", "p3:pq"}), HasSubstr("as in pq:p3"));
  EXPECT_THAT(refusal_of({"convert", "red", "--to", "slog2"}), HasSubstr("another curve"));
  EXPECT_THAT(refusal_of({"convert", "16 128 128", "--from", "ycbcr709-limited"}),
              HasSubstr("divide its codes"));
  EXPECT_THAT(refusal_of({"apply", white, folder / "new/", "--to", "pq"}), HasSubstr("--out-dir"));
  const Outcome lines =
      run({"sh", "-c", R"(printf 'red\noklch(70%% 0.4 0)\n' | "$0" convert --to hex)",
           HEXCONE_PROGRAM});
  EXPECT_THAT(lines.out, testing::StartsWith("#ff0000\n#"));
  EXPECT_THAT(lines.err, HasSubstr("line 2: the colour is outside the gamut"));
}

TEST_F(PipelineCommands, InPlaceAPictureKeepsItsSpace) {
  ASSERT_EQ(run_hexcone({"apply", frame, out, "--to", "hlg"}).status, 0);
  const std::string before = read_file(out);
  ASSERT_EQ(run_hexcone({"apply", out, out, "--filter", "linear-adjust(1, 1, 1)"}).status, 0);
  EXPECT_EQ(read_file(out), before);
  EXPECT_THAT(refusal_of({"apply", out, out, "--to", "pq"}), HasSubstr("its tags would stay"));
  EXPECT_THAT(refusal_of({"apply", out, out, "--from", "pq"}), HasSubstr("nothing would change"));
  EXPECT_EQ(read_file(out), before);
  // LogC3 puts a stop 0.0744 higher, and the frame's tag says sRGB.
  const std::string grey = save_picture(folder / "grey.png", flat_picture({4, 4}, {150, 150, 150}));
  ASSERT_EQ(
      run_hexcone({"apply", grey, grey, "--from", "logc3", "--filter", "linear-adjust(2, 2, 2)"})
          .status,
      0);
  EXPECT_TRUE(near(codes_at(open_picture(grey), {0, 0}), {169, 169, 169}, 0));
  ASSERT_EQ(run_hexcone({"apply", grey, grey, "--from", "logc3", "--to", "srgb"}).status, 0);
  EXPECT_TRUE(near(codes_at(open_picture(grey), {0, 0}), {255, 255, 255}, 0));
}

TEST_F(PipelineCommands, ABatchNamesABadFileAndGoesOn) {
  const std::string results = folder / "new/folder";
  const std::string bad = folder.write("bad.png", "no picture");
  const Outcome outcome = run_hexcone({"apply", "--out-dir", results, white, bad, frame, "--filter",
                                       "invert()", "--format", "tif"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("[2/3] " + bad), HasSubstr("cannot open '" + bad),
                                 HasSubstr("Wrote 2 of 3")));
  EXPECT_TRUE(near(codes_at(open_picture(results + "/white.tif"), {0, 0}), {0, 0, 0}, 0));
  EXPECT_TRUE(near(codes_at(open_picture(results + "/frame.tif"), {0, 0}), {140, 156, 171}, 0));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(results), {}), 2);
  EXPECT_EQ(
      run_hexcone({"apply", "--out-dir", results, white, "--to", "pq", "--format", "tif"}).status,
      0);
}

TEST_F(PipelineCommands, ABatchLosesNoFile) {
  const std::string results = folder / "results";
  const std::string twin = save_picture(folder / "White.jpg", flat_picture({4, 4}, {}));
  EXPECT_THAT(refusal_of({"apply", "--out-dir", results, frame, white, twin, "--filter", "none",
                          "--format", "png"}),
              HasSubstr("would both be written"));
  EXPECT_FALSE(std::filesystem::exists(results));
  const std::string before = read_file(white);
  EXPECT_THAT(
      refusal_of({"apply", "--out-dir", folder / ".", white, "--filter", "invert()", "--force"}),
      HasSubstr("is an input"));
  EXPECT_THAT(refusal_of({"apply", frame, white, twin, "--filter", "none"}),
              HasSubstr("--out-dir"));
  std::filesystem::create_directory(results);
  const std::string theirs = folder.write("results/frame.png", before);
  EXPECT_THAT(refusal_of({"apply", "--out-dir", results, frame, white, "--filter", "none"}),
              HasSubstr("Wrote 1 of 2"));
  EXPECT_EQ(read_file(theirs), before);
  EXPECT_EQ(read_file(white), before);
}

TEST_F(PipelineCommands, ConvertReadsAColourFromEachLine) {
  const Outcome outcome =
      run_hexcone({"convert", "--to", "hsv"}, {}, "\xEF\xBB\xBFred\r\n\r\nnonsense\r\n#00f");
  EXPECT_EQ(outcome.out, "0 1 1\n\n\n0.666667 1 1\n");
  EXPECT_THAT(outcome.err, HasSubstr("line 3: "));
  EXPECT_EQ(outcome.status, 2);
  const Words lines = split(
      run_hexcone({"convert", "--from", "srgb", "--to", "pq", "--json"}, {}, "1 1 1\n1 1\n").out,
      "\n");
  EXPECT_NEAR(nlohmann::json::parse(lines.at(0))["channels"][2].get<double>(), 0.58069, 5e-6);
  EXPECT_THAT(nlohmann::json::parse(lines.at(1))["error"].get<std::string>(),
              HasSubstr("takes 3 numbers"));
  EXPECT_EQ(
      nlohmann::json::parse(run_hexcone({"convert", "red", "--json"}).out)["spaces"]["srgb8"][0],
      255);
  EXPECT_THAT(refusal_of({"convert", "--to", "hsv"}), HasSubstr("there is no colour"));
  EXPECT_THAT(refusal_of({"convert", "512", "512", "512", "--from", "pq"}),
              HasSubstr("from 0 to 1"));
}

TEST_F(PipelineCommands, VerifyHoldsAPipelineToItsReference) {
  const Outcome on_device =
      run_hexcone({"verify", "--from", "pq", "--to", "srgb", "--filter", "tonemap-agx()"});
  EXPECT_THAT(on_device.out,
              AllOf(HasSubstr("hx_filter"), HasSubstr("hlsl"), HasSubstr(" 0 failed")));
  const Outcome modelled = run_hexcone(
      {"verify", "--from", "vlog", "--to", "hlg", "--arithmetic", "loose", "--json", "-"});
  EXPECT_EQ(modelled.status, 0);
  EXPECT_EQ(nlohmann::json::parse(modelled.out)["rows"][0]["function"], "hx_convert_vlog_to_hlg");
  const std::string lut = folder / "a.cube";
  run_hexcone({"apply", "--filter", "hsv-adjust(40deg)", "--lut-out", lut});
  const Outcome with_lut = run_hexcone({"verify", "--filter", "lut(" + lut + ")"});
  EXPECT_THAT(with_lut.out, AllOf(HasSubstr("2 passed, 0 failed"), HasSubstr("hlsl, since")));
  EXPECT_THAT(refusal_of({"verify", "rgb_to_hsv", "--to", "pq"}), HasSubstr("take no NAME"));
}

}  // namespace
}  // namespace hexcone::tests
