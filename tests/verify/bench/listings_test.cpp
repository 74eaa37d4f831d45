#include "verify/bench/listings.hpp"

#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

using namespace bench;

TEST(Listings, AdrenosRepeatsCountAndItsWaitsDoNot) {
  const Cost cost = read_listing(Vendor::Adreno,
                                 "MESA: info: SIMD0\n"
                                 "MESA: info: ; num_ubos: 0\n"
                                 "MESA: info: @const(c0.x)\t0x40c00000\n"
                                 "MESA: info: (rpt2)flat.b (ei)r0.x, (r)0, (r)0\n"
                                 "MESA: info: (sat)(rpt2)add.f r0.x, (r)r0.x, c1.x\n"
                                 "MESA: info: (rpt4)nop\n"
                                 "MESA: info: predt\n"
                                 "MESA: info: (ss)(nop3) rcp r0.x, r0.x\n"
                                 "MESA: info: (ss)end\n"
                                 "MESA: info: ; FRAG prog 7/1: 113 instr\n");
  EXPECT_EQ(cost.slots, 5);
  EXPECT_EQ(cost.transcendentals, 1);
  EXPECT_EQ(cost.branches, 1);
}

TEST(Listings, MalisEndsAtTheStore) {
  const Cost cost = read_listing(Vendor::Mali,
                                 "block0 {\n}\nblock1 {\n   r1 = FRCP.f32 r0\n} from block0\n\n"
                                 "   LD_VAR_BUF_IMM.f32 @r0:r1, ^r61, index:0x0\n"
                                 "   FRCP.f32 r1, r0\n"
                                 "   ATEST.wait @r60, ^r60, r3, atest_datum.w0\n"
                                 "   FADD.f32 r0, r1, r0\n"
                                 "   BLEND.slot1.v4.f32.end @r0:r1:r2:r3\n"
                                 "   BRANCHZI.eq.absolute 0x0, blend_descriptor_0.w1\n");
  EXPECT_EQ(cost.slots, 2);
  EXPECT_EQ(cost.transcendentals, 1);
  EXPECT_EQ(cost.branches, 0);
}

TEST(Listings, NvidiasIsOnlyATotal) {
  const Cost cost = read_listing(Vendor::Nvidia,
                                 "type: 4, local: 0, gpr: 8, inst: 42, bytes: 672\n"
                                 "type: 0, local: 0, gpr: 8, inst: 7, bytes: 112\n");
  EXPECT_EQ(cost.slots, 42);
  EXPECT_FALSE(cost.branches);
}

TEST(Listings, NoCodeIsNoCount) {
  for (const Vendor vendor : {Vendor::Nvidia, Vendor::Mali, Vendor::Adreno})
    EXPECT_THROW(read_listing(vendor, "a warning\n"), DriverError);
}

}  // namespace
}  // namespace hexcone::tests
