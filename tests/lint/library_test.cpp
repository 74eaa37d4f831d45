#include <fmt/format.h>

#include <map>
#include <set>

#include "base/text.hpp"
#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "library/languages/language.hpp"
#include "library/pairings/pairings.hpp"
#include "lint/linting.hpp"
#include "lint/mutants.hpp"

// `lint` on the library's own shaders: as they are, without their names, and with faults.
namespace hexcone::tests {
namespace {

TEST(OwnShaders, HaveNoErrorInAnyLanguage) {
  // The topics' files only repeat these.
  const ScratchFolder folder;
  std::filesystem::copy(HEXCONE_PROJECT_DIR "/shaders", folder.path());
  std::filesystem::copy(HEXCONE_PROJECT_DIR "/shaders/src", folder / "src");
  const Json report = lint_report(folder.path());
  EXPECT_EQ(report["not_read"], Json::array());
  EXPECT_EQ(report["not_run"], Json::array());
  std::map<std::string, std::size_t> found;
  for (const Json& function : report["functions"]) {
    const std::string name = function["function"];
    const auto entry = std::ranges::find(library().entries(), name, &catalog::Entry::name);
    for (const Json& finding : function["findings"]) {
      // A helper may be a piece of a curve, which holds only where it is used. A cheaper form may
      // need 32 bits.
      const bool may_warn =
          !entry->contract || (finding["rule"] == "fp16" && !entry->contract->bounds.mediump);
      EXPECT_TRUE(finding["severity"] == "note" || (finding["severity"] == "warning" && may_warn))
          << function;
    }
    if (!entry->contract) continue;
    const std::string twin = entry->meaning().approximates + entry->meaning().mirrors;
    EXPECT_EQ("hx_" + function.value("conversion", ""), twin.empty() ? name : twin);
    ++found[name];
  }
  // The source, and each language but C++, which is no shader.
  for (const catalog::Entry* function : library().functions())
    EXPECT_EQ(found[function->name()], languages::kLanguages.size()) << function->name();
}

TEST(OwnShaders, AreRecognisedWithoutTheirNames) {
  const ScratchFolder folder;
  const std::string text = project_file("shaders/hexcone.glsl");
  const Json named = lint_report(folder.write("named.glsl", text));
  std::map<int, std::string> conversions;
  for (const Json& function : lint_report(folder.write("a.glsl", without_names(text)))["functions"]
                                  .get<std::vector<Json>>())
    conversions[function["line"]] = function["conversion"];
  std::map<std::string, std::string> others;
  for (const Json& function : named["functions"]) {
    const auto entry = std::ranges::find(
        library().entries(), function["function"].get<std::string>(), &catalog::Entry::name);
    if (entry->contract && conversions[function["line"]] != function.value("conversion", ""))
      others[entry->short_name()] = conversions[function["line"]];
  }
  // A product or a sum is everyday arithmetic, unless its name is about colour.
  for (const char* plain :
       {"anaglyph_colour", "blend_add", "blend_darken", "blend_lighten", "blend_multiply",
        "bt1886_to_linear", "css_brightness", "exposure", "p010_full_to_ycbcr", "p010_to_ycbcr",
        "premultiply", "rgbm_to_linear", "yuv420p10_full_to_ycbcr", "yuv420p10_to_ycbcr"}) {
    EXPECT_EQ(others.at(plain), "");
    others.erase(plain);
  }
  // Only a name tells apart two with one formula, such as lch_to_lab and oklch_to_oklab.
  const auto result_of = [](const std::string& name) {
    return glm::dvec3(pairings::reference_of(library().function(name))
                          .evaluate({catalog::Value(0.7, 0.2, 0.4, 0)}));
  };
  for (const auto& [name, taken_for] : others) {
    ASSERT_NE(taken_for, "") << name;
    EXPECT_TRUE(near(result_of(name), result_of(taken_for), 1e-12)) << name << ": " << taken_for;
  }
}

// Prints the table that docs/lint.md has, and each mutant that was missed.
std::map<std::string, double> shares_caught() {
  const ScratchFolder folder;
  std::map<std::string, Mutant> mutants;
  for (const catalog::Entry* function : library().functions()) {
    for (const Mutant& mutant : visible_mutants_of(*function, 2)) {
      const std::string name = fmt::format("{}.{}", function->short_name(), mutants.size());
      mutants[folder.write(name + ".named.glsl", mutant.text)] = mutant;
      mutants[folder.write(name + ".nameless.glsl", without_names(mutant.text))] = mutant;
    }
  }
  std::set<std::string> caught;
  std::map<std::string, std::string> said;
  for (const Json& function : lint_report(folder.path())["functions"].get<std::vector<Json>>()) {
    for (const Json& finding : function["findings"]) {
      if (finding["severity"] == "error") caught.insert(function["file"]);
      said[function["file"]] +=
          fmt::format(" [{}: {}]", finding.value("severity", ""), finding.value("what", ""));
    }
  }
  std::map<std::string, std::pair<double, double>> counts;
  for (const auto& [path, mutant] : mutants) {
    const std::string naming = path.ends_with(".named.glsl") ? "named" : "nameless";
    for (const std::string& row : {naming, naming + ", " + mutant.kind}) {
      counts[row].first += static_cast<double>(caught.count(path));
      ++counts[row].second;
    }
    if (!caught.contains(path))
      fmt::print("missed {}: {}{}\n", path.substr(path.rfind('/') + 1), mutant.change, said[path]);
  }
  std::map<std::string, double> shares;
  for (const auto& [row, count] : counts) {
    fmt::print("{}: {} of {}\n", row, count.first, count.second);
    shares[row] = count.first / count.second;
  }
  return shares;
}

// docs/lint.md says why the others are not.
TEST(Mutants, OfEveryFunctionAreMostlyErrors) {
  std::map<std::string, double> shares = shares_caught();
  EXPECT_GE(shares["named"], 0.96);
  EXPECT_GE(shares["nameless"], 0.74);
}

}  // namespace
}  // namespace hexcone::tests
