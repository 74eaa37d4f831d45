#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "helpers/scratch_folder.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/ops/any_pipeline.hpp"
#include "pipeline/ops/reference.hpp"
#include "verify/conformance/suite.hpp"

// What holds for any pipeline, on seeded ones.
namespace hexcone::tests {
namespace {

using catalog::Space;
using catalog::Value;

TEST(EveryStep, KeepsHighlightsApartOrCountsThemAsLost) {
  for (const auto& [name, step] : filter::known_steps()) {
    const filter::Look look{example_chain(step), &catalog::linear(), &catalog::linear(), {}};
    if (brings_into_srgb(step)) continue;
    const ops::Ops list = lowered(look).ops;
    const bool is_counted = std::ranges::any_of(list, [](const ops::Op& op) {
      const auto* watch = std::get_if<ops::Watch>(&op.action);
      return watch != nullptr && watch->is_loss && watch->high.x < 1.01;
    });
    const Value dimmer = ops::evaluate(links_of(list), {2, 2, 2, 0});
    EXPECT_TRUE(is_counted || !near(dimmer, ops::evaluate(links_of(list), {3, 3, 3, 0}), 1e-3))
        << name;
  }
}

TEST(EveryStep, AGradeBeforeAToneMapIsNotClipped) {
  const filter::Look look{filter::parse_filter("cdl(2) cdl(0.5) tonemap-reinhard()")};
  const filter::Look plain{filter::parse_filter("tonemap-reinhard()")};
  const Value colour(0.9, 0.7, 0.2, 0);
  EXPECT_TRUE(near(ops::evaluate(links_of(lowered(look).ops), colour),
                   ops::evaluate(links_of(lowered(plain).ops), colour), 1e-9));
}

TEST_F(AnyPipeline, ThereAndBackChangesNothing) {
  for (const Space* a : spaces) {
    for (const Space* b : spaces) {
      const catalog::Levels levels = any_levels();
      const Value colour = along(catalog::srgb(), *a, levels, any_srgb());
      EXPECT_TRUE(
          near(along(*b, *a, levels, along(*a, *b, levels, colour)), colour, 1e-8 * a->scale))
          << a->name << " to " << b->name;
    }
  }
}

TEST_F(AnyPipeline, ADetourChangesNothing) {
  for (int i = 0; i < 4000; ++i) {
    const Space& a = any_space();
    const Space& b = any_space();
    const Space& c = any_space();
    const catalog::Levels levels = any_levels();
    const Value colour = along(catalog::srgb(), a, levels, any_srgb());
    EXPECT_TRUE(near(along(b, c, levels, along(a, b, levels, colour)), along(a, c, levels, colour),
                     1e-8 * c.scale))
        << a.name << " to " << b.name << " to " << c.name;
  }
}

// Each is held to the reference, within what the contracts allow at that colour.
TEST_F(AnyPipeline, TheSnippetTheGpuTheCpuAndTheLutAgree) {
  constexpr int kPoints = 6;
  image::Image lattice({kPoints * kPoints, kPoints}, {.is_16_bit = true, .is_float = true});
  kernel::Column colours;
  for (int i = 0; i < kPoints * kPoints * kPoints; ++i) {
    colours.emplace_back(
        glm::vec3(i / glm::ivec3(1, kPoints, kPoints * kPoints) % kPoints) / (kPoints - 1.0F), 0);
    lattice.set(colours.size() - 1, colours.back());
  }
  const ScratchFolder folder;
  std::size_t compared = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const filter::Look look = any_look();
    SCOPED_TRACE(text_of(look));
    const conformance::Check check = check_of(look);
    const auto applied = [&](kernel::Gpu* device, const filter::Look& it) {
      image::Notes notes;
      return whole(
          recoloured(device, strips_of(lattice), lowered(it), notes, {.layout = lattice.layout()}));
    };
    const kernel::Column snippet =
        kernel::Runner(gpu, filter_snippet(look, languages::Language::Glsl), {}).run({colours});
    const image::Image on_gpu = applied(&gpu, look);
    const image::Image on_cpu = applied(nullptr, look);
    // A LUT has no alpha.
    filter::Look baked = look;
    if (!changes_alpha(lowered(look).ops)) {
      baked.chain = filter::parse_filter(fmt::format(
          "lut('{}')", folder.write(std::to_string(trial), baked_lut(look, {kPoints}).bytes)));
    }
    const image::Image by_lut = applied(trial % 2 == 0 ? &gpu : nullptr, baked);
    for (std::size_t i = 0; i < colours.size(); ++i) {
      const double allowed = check.allowance({colours[i]}, kernel::Precision::Highp);
      if (allowed > 2e-3) continue;
      const Value right = check.reference.evaluate({colours[i]});
      const double size = std::max({1.0, std::abs(right.r), std::abs(right.g), std::abs(right.b)});
      ASSERT_TRUE(near(snippet[i], right, allowed * size));
      ASSERT_TRUE(near(on_gpu.get(i), right, allowed * size));
      ASSERT_TRUE(near(on_cpu.get(i), right, allowed * size));
      ++compared;
      // A LUT of a signal stops at 0 and 1, and has six decimals.
      if (clamp(right, 0.0, 1.0) != right) continue;
      ASSERT_TRUE(near(by_lut.get(i), right, allowed + 1e-5));
    }
  }
  EXPECT_GT(compared, 60 * colours.size() / 2);
}

TEST_F(AnyPipeline, PassesItsProofUnderTheModels) {
  const std::vector<kernel::Variant> variants =
      kernel::modelled_variants(arithmetic::choose_models("loose-mixed", 1));
  for (int trial = 0; trial < 6; ++trial) {
    const filter::Look look = any_look();
    const auto kernel_of = [&](const conformance::Check& /*check*/,
                               const kernel::Variant& /*variant*/) { return look_snippet(look); };
    EXPECT_TRUE(
        conformance::run_checks(gpu, {check_of(look)}, kernel_of, variants, {.search_rounds = 0})
            .passed())
        << text_of(look);
  }
}

TEST_F(AnyPipeline, ItsProofFailsForAWhiteThatIsATenthOfAPercentOff) {
  const filter::Look look{filter::parse_filter("tonemap-agx()"), &catalog::parse_space("slog3"),
                          &catalog::parse_space("pq")};
  for (const double white : {203.0, 203.203}) {
    filter::Look other = look;
    other.levels.white = white;
    const kernel::Kernel kernel = filter_snippet(other, languages::Language::Glsl);
    EXPECT_EQ(run_check(gpu, check_of(look), kernel, {}, {.search_rounds = 0}).verdict.passed(),
              white == 203);
  }
}

}  // namespace
}  // namespace hexcone::tests
