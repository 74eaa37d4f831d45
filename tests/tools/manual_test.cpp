#include <regex>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "helpers/process.hpp"
#include "library/pairings/adapt.hpp"
#include "tools/illustrate/guide.hpp"
#include "verify/conformance/suite.hpp"

// What the manual shows must be so.
namespace hexcone::tests {
namespace {

using namespace kernel;

std::vector<std::string> code_blocks(const std::string& page, const std::string& language) {
  const std::string text = project_file(page);
  const std::string fence = "```" + language + "\n";
  std::vector<std::string> blocks;
  for (std::size_t at = 0; (at = text.find(fence, at)) != std::string::npos;) {
    at += fence.size();
    blocks.push_back(text.substr(at, text.find("```", at) - at));
  }
  return blocks;
}

TEST(Manual, TheReadmesShaderTurnsTheHue) {
  const Kernel kernel{
      fmt::format("{}vec3 f(vec3 colour) {{\n{}return colour; }}",
                  project_file("shaders/hexcone.glsl"), code_blocks("README.md", "glsl").at(0)),
      {"f"},
      {{catalog::Type::Vec3}}};
  Gpu gpu;
  EXPECT_TRUE(near(evaluate(gpu, kernel, {}, {Value(200, 100, 50, 0)}), {200, 190, 50}, 1e-3));
}

TEST(Manual, TheGuidesRecipesDoTheirJobs) {
  std::string source = project_file("shaders/hexcone.glsl");
  for (const std::string& block : code_blocks("docs/guide.md", "glsl")) source += block;
  Gpu gpu;
  const auto expect = [&](const std::string& call, Value right, double tolerance) {
    const Kernel kernel{fmt::format("{}vec4 f(float unused) {{ return vec4({}); }}", source, call),
                        {"f"},
                        {{catalog::Type::Float}, catalog::Type::Vec4}};
    const Value result = evaluate(gpu, kernel, {}, {});
    EXPECT_TRUE(near(result, right, tolerance)) << call;
    EXPECT_NEAR(result.a, right.a, 1e-6) << call;
  };
  expect("recolour(0.5 * vec4(0.8, 0.4, 0.2, 1.0), 0.1)", {0.4, 0.38, 0.1, 0.5}, 1e-6);
  expect("in_team_colour(vec4(0.5, 0.0, 0.5, 0.25), vec3(0.2, 0.4, 1.0))", {0.1, 0.2, 0.5, 0.25},
         1e-6);
  // Half of this is the screen, and half a grey of 0.6.
  expect("without_screen(vec3(0.3, 0.8, 0.3), vec3(0.0, 1.0, 0.0))", {0.18, 0.18, 0.18, 0.3}, 1e-6);
  expect("graded(vec3(1.0)), 0", {1, 1, 1, 0}, 1e-6);
  // matplotlib's last colour.
  expect("heat_map(30.0, 10.0, 20.0), 0", {0.993248, 0.906157, 0.143936, 0}, 3.0 / 255);
  expect("blend_layers(vec4(0.25, 0.75, 1.0, 0.5), vec4(0.8, 0.8, 0.0, 0.5))",
         {0.3625, 0.6125, 0.5, 0.75}, 1e-6);
  // Half way in Oklab is a light of 0.125.
  expect("gradient(vec3(0.0), vec3(1.0), 0.5, vec2(0.5)), 0", {glm::dvec3(0.38857), 0}, 0.5 / 255);
  // PBR Neutral of (4, 2, 0.5), encoded.
  expect("for_screen(vec3(2.0, 1.0, 0.25), 1.0), 0", {0.99261, 0.82095, 0.65186, 0}, 1e-4);
  // BT.2408's reference white.
  expect("for_hdr10(vec3(1.0), 203.0), 0", {glm::dvec3(0.58069), 0}, 5e-5);
  expect("for_scrgb(vec3(0.5), 160.0), 0", {1, 1, 1, 0}, 1e-6);
  expect("decode_8_bit_hd(vec3(125.5, 128.0, 128.0) / 255.0), 0", {glm::dvec3(0.189465), 0}, 1e-5);
  // Code 573 is 203.7 cd/m2.
  expect("decode_hdr10(vec3(573.0, 512.0, 512.0) * 64.0 / 65535.0), 0",
         {glm::dvec3(203.7 / 203), 0}, 5e-4);
}

TEST(Manual, TheGuidesPicturesAreWhatItsCommandsMake) {
  const ScratchFolder folder;
  const std::filesystem::path project = HEXCONE_PROJECT_DIR;
  const auto pictures = illustrate::guide_pictures(project, HEXCONE_PROGRAM, folder.path());
  EXPECT_EQ(pictures.size(), 5);
  for (const auto& [name, made] : pictures) {
    const image::Image stored = illustrate::read_picture(project / name);
    ASSERT_EQ(stored.size(), made.size()) << name;
    for (std::size_t i = 0; i < made.pixel_count(); ++i)
      ASSERT_TRUE(near(stored.get(i), made.get(i), 2.1 / 255))
          << name << ": run `./run illustrate`";
    EXPECT_LT(file_size(project / name), 80'000) << name;
  }
}

TEST(Manual, TheReadmesSlotsAreThoseMeasured) {
  std::smatch slots;
  const std::string readme = project_file("README.md");
  ASSERT_TRUE(std::regex_search(
      readme, slots, std::regex(R"(HSV and back takes (\d+) slots on AMD RDNA2\D+(\d+)\D+(\d+))")));
  EXPECT_THAT(project_file("docs/cost.md"),
              ContainsRegex(slots.format("`hsv_to_rgb` . hexcone . $1 [^\n]*\n"
                                         ".  . textbook . $3 [^\n]*\n"
                                         ".  . LYGIA . $2 ")));
}

TEST(Manual, CommandsPrintWhatIsShown) {
  const std::vector<std::string> blocks = code_blocks("docs/colours.md", "console");
  ASSERT_FALSE(blocks.empty());
  for (const std::string& block : blocks) {
    const std::size_t end = block.find('\n');
    const std::string command = replaced(block.substr(0, end), "$ hexcone", "\"$0\"");
    EXPECT_THAT(run({"sh", "-c", command, HEXCONE_PROGRAM}).out,
                testing::StartsWith(block.substr(end + 1)));
  }
}

TEST(Manual, TheNewConversionNeedsNothingButItsReference) {
  std::vector<TextFile> files = embedded::library_shaders();
  // In case someone is following the example.
  std::erase_if(files, [](const TextFile& it) { return it.name == "cmy.glsl"; });
  files.push_back({"cmy.glsl", code_blocks("CONTRIBUTING.md", "glsl").at(0)});
  const catalog::Catalog grown(files);
  const catalog::Spaces spaces(grown);
  const catalog::Entries calls = functions_between(spaces.named("cmy"), spaces.named("hsv"));
  EXPECT_EQ(catalog::nested_calls(calls, "c"), "hx_rgb_to_hsv(hx_cmy_to_rgb(c))");

  const conformance::Check check =
      conformance::function_check(*calls[0], pairings::by([](glm::dvec3 it) { return 1.0 - it; }),
                                  conformance::method_for(*calls[0], spaces, {}));
  Gpu gpu;
  EXPECT_TRUE(
      run_check(gpu, check, library_kernel(grown, check.calls, languages::Language::Glsl), {})
          .verdict.passed());
}

TEST(Manual, EachFolderIncludesOnlyWhatTheArchitectureSays) {
  namespace fs = std::filesystem;
  const std::string page = project_file("docs/architecture.md");
  const fs::path host = HEXCONE_PROJECT_DIR "/host";
  for (const fs::path& folder : fs::directory_iterator(host)) {
    if (!is_directory(folder)) continue;
    const std::size_t row = page.find("\n| `" + folder.filename().string() + "` |");
    ASSERT_NE(row, std::string::npos) << folder;
    const std::vector<std::string> cells =
        split(page.substr(row, page.find("|\n", row) - row), "|\n");
    const std::string allowed = cells.front() + cells.back();
    for (const fs::path& file : fs::recursive_directory_iterator(folder)) {
      if (!is_regular_file(file)) continue;
      for (const std::string& line : split(read_file(file), "\n")) {
        if (!line.starts_with("#include \"")) continue;
        const std::string used = split(line, "\"/").at(1);
        EXPECT_THAT(allowed, HasSubstr("`" + (used == "hexcone" ? "cpu" : used) + "`")) << file;
      }
    }
  }
}

TEST(Manual, EveryLinkWithinTheProjectLeadsSomewhere) {
  const std::filesystem::path root = HEXCONE_PROJECT_DIR;
  std::vector<std::filesystem::path> pages{root / "README.md", root / "CHANGELOG.md",
                                           root / "CONTRIBUTING.md", root / "examples/README.md"};
  for (const std::filesystem::path& path : std::filesystem::directory_iterator(root / "docs")) {
    if (path.extension() == ".md") pages.push_back(path);
  }
  const std::regex link(R"(\]\((?!https://)([^)#]*)#?([^)]*)\))");
  for (const std::filesystem::path& page : pages) {
    const std::string text = read_file(page);
    for (auto it = std::sregex_iterator(text.begin(), text.end(), link);
         it != std::sregex_iterator(); ++it) {
      const std::filesystem::path target =
          it->str(1).empty() ? page : page.parent_path() / it->str(1);
      ASSERT_TRUE(exists(target)) << it->str() << " in " << page;
      if (it->str(2).empty()) continue;
      std::string anchors = lower_case(read_file(target));
      std::erase_if(anchors, [](char c) { return c == '.' || c == ',' || c == '`' || c == '/'; });
      std::ranges::replace(anchors, ' ', '-');
      EXPECT_NE(anchors.find("#-" + it->str(2) + "\n"), std::string::npos)
          << it->str() << " in " << page;
    }
  }
}

}  // namespace
}  // namespace hexcone::tests
