#include "verify/bench/cost.hpp"

#include "helpers/library.hpp"
#include "verify/bench/contenders.hpp"

namespace hexcone::tests {
namespace {

using namespace bench;

TEST(Cost, EveryFunctionHasItsContractsSlotsAndNoBranch) {
  for (const Architecture& architecture : choose_architectures({"amd"})) {
    const CostMeter meter(architecture);
    for (const catalog::Entry* function : library().functions()) {
      const Cost cost =
          meter.measure(kernel::library_kernel(library(), {function}, languages::Language::Glsl));
      EXPECT_EQ(cost.branches, 0) << function->name() << " on " << architecture.name;
      if (architecture.name == "RDNA2") {
        // Mesa 26.2 differs by 3 of 51 slots, and by 7 of 226.
        const int margin =
            meter.mesa() == kContractsMesa ? 0 : std::max(3, function->contract->slots / 20);
        EXPECT_NEAR(cost.slots, function->contract->slots, margin) << function->name();
      }
    }
  }
}

TEST(Cost, AConstantWhiteSavesSixSlotsInReinhard) {
  const catalog::Entry& function = library().function("tonemap_reinhard_extended");
  const kernel::Kernel whole =
      kernel::library_kernel(library(), {&function}, languages::Language::Glsl);
  const CostMeter meter;
  const Cost constant = meter.measure(
      {whole.source + "vec3 f(vec3 c) { return hx_tonemap_reinhard_extended(c, 4.0); }",
       {"f"},
       {{catalog::Type::Vec3}}});
  EXPECT_GE(meter.measure(whole).slots - constant.slots, 6);
}

TEST(Cost, CountsAKnownShader) {
  const Cost cost = CostMeter().measure({"vec3 f(vec3 c) { return sqrt(c) * c.gbr; }",
                                         {"f"},
                                         {{catalog::Type::Vec3}, catalog::Type::Vec3}});
  EXPECT_EQ(cost.transcendentals, 3);
  EXPECT_EQ(cost.slots, 15);
}

TEST(Cost, SeesTheTextbooksBranches) {
  const Cost cost = CostMeter().measure(library_races()[0].contenders[1].kernel);
  EXPECT_GT(cost.branches, 0);
  EXPECT_GT(cost.scalars, 0);
  EXPECT_EQ(cost.whole(), cost.slots + cost.branches.value_or(0) + cost.scalars.value_or(0));
}

}  // namespace
}  // namespace hexcone::tests
