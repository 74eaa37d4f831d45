#include "verify/conformance/search.hpp"
#include "base/text.hpp"
#include "helpers/library.hpp"
#include "helpers/scratch_folder.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

Verdict verdict_with(const std::string& name, const std::string& from, const std::string& to,
                     std::size_t rounds, std::uint32_t seed = 0) {
  const Check check = function_check(library().function(name));
  Kernel kernel = library_kernel(library(), check.calls, languages::Language::Glsl);
  kernel.source = replaced(kernel.source, from, to);
  Gpu gpu;
  return run_check(gpu, check, kernel, modelled_variants(arithmetic::choose_models("strict"))[0],
                   {.search_rounds = rounds, .seed = seed})
      .verdict;
}

void expect_only_the_search_to_find(const std::string& name, const std::string& from,
                                    const std::string& to) {
  EXPECT_TRUE(verdict_with(name, from, to, 0).passed());
  EXPECT_FALSE(verdict_with(name, from, to, 3).passed());
}

TEST(Search, FindsAHairlineAtAThresholdOfTheShaders) {
  expect_only_the_search_to_find("linear_to_xyz", "return vec3(",
                                 "return rgb.g == 0.3712 ? rgb : vec3(");
}

TEST(Search, ClimbsANarrowPeak) {
  // At most a tenth over the bound, and only within 0.0025 of one colour.
  expect_only_the_search_to_find(
      "css_hue_rotate", "clamp(luma",
      "clamp(1.65e-3 / (1.0 + 40.0 * distance(srgb, vec3(0.6, 0.7, 0.8) / 2.9)) + luma");
}

TEST(Search, IsTheSameForASeedAndOtherForAnother) {
  const auto worst = [](std::uint32_t seed) {
    return verdict_with("hsl_adjust", "high", "high", 1, seed).worst.input;
  };
  EXPECT_EQ(worst(1), worst(1));
  EXPECT_NE(worst(1), worst(2));
}

TEST(Search, KeepsCodesWhole) {
  const Check check = function_check(library().function("srgb8_to_linear"));
  Search search(check, Precision::Highp, check.method.inputs(), "", 0);
  const Inputs inputs = search.next();
  ASSERT_GT(inputs[0].size(), 500);
  for (const glm::vec4& codes : inputs[0]) ASSERT_EQ(glm::floor(codes), codes);
}

TEST(HardCases, AreAllAmongTheUsualInputs) {
  for (const std::string& line :
       split(project_file("host/verify/conformance/files/hard_cases.txt"), "\n")) {
    if (line.starts_with('#')) continue;
    const std::vector<std::string> words = split(line, " ,");
    const Column first = function_check(library().function(words[0])).method.inputs()[0];
    const auto x = static_cast<float>(parse_number(words[1]).value());
    EXPECT_TRUE(std::any_of(first.begin(), first.begin() + 20, [&](const glm::vec4& it) {
      return it.x == x;
    })) << line;
  }
}

}  // namespace
}  // namespace hexcone::tests
