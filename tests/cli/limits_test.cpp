#include <zlib.h>

#include "base/files.hpp"
#include "helpers/expect.hpp"
#include "helpers/pictures.hpp"
#include "helpers/process.hpp"

// Each limit of docs/files.md, passed under a cap on memory.
namespace hexcone::tests {
namespace {

std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

class Limits : public testing::Test {
 protected:
  static void expect_refusal(Words command, const std::string& message,
                             std::size_t megabytes = 400) {
    command.insert(command.begin(), HEXCONE_PROGRAM);
    // AddressSanitizer reserves terabytes, so there its own cap has to serve.
    if (HEXCONE_SANITIZED == 0)
      command.insert(command.begin(), {"prlimit", fmt::format("--as={}", megabytes << 20)});
    const Outcome outcome =
        run(command,
            {fmt::format("ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=16:hard_rss_limit_mb={}",
                         megabytes)});
    EXPECT_EQ(outcome.status, 2) << message;
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }

  Words apply(const std::string& bytes, const std::string& filter = "none") const {
    return {"apply", folder_.write("in", bytes), folder_ / "out.png", "--filter", filter};
  }

  Words check(const std::string& text) const { return {"check", folder_.write("a.glsl", text)}; }

  // Each level of macro doubles the text.
  static std::string macro_bomb(int levels) {
    std::string text = "#define M0 " + std::string(1000, 'x') + "\n";
    for (int i = 1; i <= levels; ++i) text += fmt::format("#define M{0} M{1} M{1}\n", i, i - 1);
    return text + fmt::format("M{}\n", levels);
  }

  const ScratchFolder folder_;
  const std::string png_ = png_bytes(flat_picture({1, 1}, {}));
};

TEST_F(Limits, Pixels) {
  std::string png = std::string(png_).replace(16, 8, std::string{0, 0, 0x40, 1, 0, 0, 0x40, 0});
  const uLong sum = crc32(0, reinterpret_cast<const Bytef*>(&png[12]), 17);
  for (std::size_t i = 0; i < 4; ++i) png[29 + i] = static_cast<char>(sum >> (24 - 8 * i));
  expect_refusal(apply(png), "268 megapixels");
}

TEST_F(Limits, PngChunkThatClaimsGigabytes) {
  // Those four letters are a length of 1.8 GB.
  expect_refusal(apply(std::string(png_).insert(33, "nnnntEXt")), "truncated");
}

TEST_F(Limits, SidesThatAreWritten) {
  for (const auto& [name, most] :
       {std::pair{"a.webp", 16383}, {"a.jpg", 65500}, {"a.tga", 65535}}) {
    const std::string wide = save_picture(folder_ / "wide.png", flat_picture({most + 1, 1}, {}));
    expect_refusal({"apply", wide, folder_ / name, "--filter", "none", "--cpu"},
                   fmt::format("at most {} a side", most));
  }
}

TEST_F(Limits, JpegScans) {
  std::string jpeg = read_file(save_picture(folder_ / "a.jpg", flat_picture({1, 1}, {})));
  const std::size_t scan = jpeg.find("\xFF\xDA");
  expect_refusal(apply(jpeg.insert(scan, repeated(jpeg.substr(scan, jpeg.size() - 2 - scan), 500))),
                 "over 500 scans");
}

TEST_F(Limits, PictureFromAStream) {
  expect_refusal({"apply", "/dev/zero", folder_ / "out.png", "--filter", "none"}, "limit of 256 MB",
                 900);
}

TEST_F(Limits, Filters) {
  expect_refusal(apply(png_, repeated("sepia(1) ", 65)), "at most 64 steps");
  expect_refusal(apply(png_, "contrast(10001)"), "from 0 to 10000");
  expect_refusal({"apply", "--filter", "none", "--lut-out", "-", "--lut-size", "130"}, "to 129");
}

TEST_F(Limits, Luts) {
  const auto step = [&](const std::string& text) {
    return "lut(" + folder_.write("a.cube", text) + ") ";
  };
  expect_refusal(apply(png_, step("LUT_3D_SIZE 145\n")), "144");
  expect_refusal(apply(png_, step("LUT_1D_SIZE 65537\n")), "65536");
  expect_refusal(apply(png_, repeated(step("LUT_1D_SIZE 2\n0 0 0\n1 1 1\n"), 6)), "at most 5");
  const std::string large = step("");
  std::filesystem::resize_file(folder_ / "a.cube", (128 << 20) + 1);
  expect_refusal(apply(png_, large), "limit of 128 MB");
}

TEST_F(Limits, ColoursOnStdin) {
  const Outcome outcome = run({"sh", "-c", R"("$0" convert < /dev/zero)", HEXCONE_PROGRAM});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("limit of 16 MB"));
}

TEST_F(Limits, AnEarlierReport) {
  expect_refusal({"verify", "--against", "/dev/zero"}, "limit of 64 MB");
}

TEST_F(Limits, ShaderSize) {
  expect_refusal({"check", "/dev/zero"}, "limit of 16 MB");
  folder_.write("large.h", std::string(1 << 20, ' '));
  expect_refusal(check(repeated("#include \"large.h\"\n", 17)), "with all that it includes");
  expect_refusal(check(repeated(";", 2100000)), "over 2,000,000 tokens", 600);
}

TEST_F(Limits, Includes) {
  expect_refusal(check("#include \"a.glsl\""), "includes itself");
  for (int i = 1; i <= 65; ++i)
    folder_.write(fmt::format("{}.h", i), i < 65 ? fmt::format("#include \"{}.h\"", i + 1) : "");
  expect_refusal(check("#include \"1.h\""), "deeper than 64");
  EXPECT_EQ(run_hexcone(check("#include \"2.h\"\nfloat f(float x) { return x; }")).status, 0);
}

TEST_F(Limits, Macros) {
  expect_refusal(check(macro_bomb(16)), "macros expanded", 600);
  expect_refusal(check(macro_bomb(40)), "macros expanded");
  // Names that are pasted together cannot be counted ahead.
  std::string pasted = "#define M0() " + std::string(1000, 'x') + "\n";
  for (int i = 1; i <= 40; ++i)
    pasted += fmt::format("#define M{0}() M##{1}() + M##{1}()\n", i, i - 1);
  expect_refusal(check(pasted + "vec3 f(vec3 c) { return M40(); }"), "took over 1 GB", 4000);
}

TEST_F(Limits, NestingInTheSubset) {
  folder_.write("a.glsl", "const float HX_A = " + std::string(100000, '(') + "1.0;");
  expect_refusal({"verify", "--shaders", folder_.path()}, "nests deeper than 64");
}

TEST_F(Limits, Counts) {
  expect_refusal({"bench", "--rounds", "1001"}, "from 1 to 1000");
  expect_refusal({"view", "a.png", "b.png", "c.png"}, "two");
}

}  // namespace
}  // namespace hexcone::tests
