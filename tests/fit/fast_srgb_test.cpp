#include "fit/fast_srgb.hpp"

#include "helpers/expect.hpp"
#include "helpers/scratch_folder.hpp"

namespace hexcone::tests {
namespace {

TEST(FastSrgb, TheShadersHoldTheFittedConstants) {
  const fit::FastSrgb fit = fit::fit_fast_srgb();
  const fit::FastEncode& encode = fit.encode;
  const fit::FastDecode& decode = fit.decode;
  const std::string source = project_file("shaders/src/srgb_fast.glsl");
  EXPECT_THAT(source,
              HasSubstr(fmt::format("(({:.7f} * srgb + {:.7f}) * srgb + {:.7f}) * srgb + {:.7f};",
                                    decode.a, decode.b, decode.c, decode.d)));
  EXPECT_THAT(source, HasSubstr(fmt::format("max(slope, {:.7f})", decode.slope)));
  EXPECT_THAT(source,
              HasSubstr(fmt::format("({:.5f} * abs(rgb) + {:.7f})", encode.scale, encode.offset)));
  EXPECT_THAT(source, HasSubstr(fmt::format("(({:.7f} * root + {:.7f}) * root - {:.7f})", encode.a,
                                            encode.b, -encode.c)));
  EXPECT_LT(fit.round_trip_error, 0.5);
}

}  // namespace
}  // namespace hexcone::tests
