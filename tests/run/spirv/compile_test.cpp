#include "helpers/expect.hpp"
#include "run/spirv/cross.hpp"

namespace hexcone::tests {
namespace {

using namespace spirv;

TEST(Spirv, HlslComesOutAsGlslToPaste) {
  const Module module = compile_hlsl(
      "float4 main(float4 c : TEXCOORD0) : SV_Target { return frac(c); }", Stage::Fragment);
  EXPECT_THAT(to_glsl(module, Flavour::Desktop),
              AllOf(HasSubstr("void hx_main()"), HasSubstr("fract("), HasSubstr("hx_in0"),
                    Not(HasSubstr("#version"))));
}

TEST(Spirv, ARefusalHasTheCompilersLog) {
  EXPECT_THAT(refusal([] { compile_glsl("#version 450\nvoid main() { oops; }", Stage::Fragment); }),
              ContainsRegex("0:2: 'oops'"));
}

}  // namespace
}  // namespace hexcone::tests
