#include "helpers/expect.hpp"
#include "library/catalog/catalog.hpp"

namespace hexcone::tests {
namespace {

using catalog::Catalog;

const std::string kContract = "/// Sums.\n/// domain: any  error: 1e-6  mediump: 1e-3  slots: 1\n";

std::string refusal_of(const std::string& source) {
  return refusal([&] { Catalog({{"a.glsl", source}}); });
}

TEST(Subset, RefusesWithFileLineAndReason) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"if (c.r > 0.0) return c; return c;", "declarations and one return"},
      {"c = c; return c;", "declarations and one return"},
      {"mat3 m = mat3(1.0); return c;", "but found 'mat3'"},
      {"return c * 2;", "is an int"},
      {"return c * 2.0f;", "no suffix"},
      {"return mod(c, 2.0);", "'mod' is neither defined"},
      {"return c < c ? c : c;", "compare scalars"},
      {"return mix(c, c, c.r > 0.0);", "turn a condition into a number"},
      {"return c.xy;", "is a vec2, where a vec3 is needed"},
      {"return c.xyw;", "has no '.xyw'"},
      {"return c + c.xy;", "cannot take (vec3, vec2)"},
      {"return d;", "no variable or constant is named 'd'"},
      {"vec3 linear = c; return linear;", "reserved"},
      {"vec3 c = vec3(1.0); return c;", "declared twice"},
      {"return hx_f(c);", "used before it is defined"},
      {"#define A", "no preprocessor"},
      {"/* return c;", "never closed"},
      {"return " + std::string(500, '(') + "c" + std::string(500, ')') + ";", "nests deeper"},
  };
  for (const auto& [body, reason] : cases) {
    EXPECT_THAT(refusal_of(fmt::format("{}vec3 hx_f(vec3 c) {{\n{}\n}}", kContract, body)),
                AllOf(HasSubstr("a.glsl:"), HasSubstr(reason)));
  }
  EXPECT_THAT(refusal_of(kContract + "vec3 hx_f(vec3 c) {\n\nreturn 2 * c; }"), HasSubstr(":5: "));
}

TEST(Subset, RefusesBadNames) {
  EXPECT_THAT(refusal_of("float luma(float x) { return x; }"), HasSubstr("named like hx_"));
  EXPECT_THAT(refusal_of("const float PI = 3.0;"), HasSubstr("HX_CONSTANT"));
  EXPECT_THAT(refusal_of("float hx_f(float x) { return x; } vec2 hx_f(vec2 x) { return x; }"),
              HasSubstr("no overloads"));
}

TEST(Contract, IsReadAsData) {
  const Catalog catalog({TextFile{"a.glsl", R"(
/// Does
/// little.
/// domain: c.yz in [-1, 2]   error: 0.51 code   beyond: 1e-5   mediump: 4e-3   slots: 7
/// round-trip: hx_f   error: 3e-6   mediump: 5e-3
vec3 hx_f(vec3 c) { return c; })"}});
  const catalog::Contract& contract = catalog.function("F").contract.value();
  EXPECT_EQ(contract.summary, "Does little.");
  ASSERT_EQ(contract.domain.size(), 2);
  EXPECT_EQ(contract.domain[1].component, 2);
  EXPECT_EQ(contract.domain[1].low, -1);
  EXPECT_DOUBLE_EQ(contract.bounds.highp.value, 0.002);
  EXPECT_EQ(contract.beyond.value().value, 1e-5);
  EXPECT_EQ(contract.slots, 7);
  EXPECT_EQ(contract.round_trip.value().bounds.highp.value, 3e-6);
}

TEST(Contract, MistakesAreRefused) {
  const std::string function = kContract + "vec3 hx_f(vec3 c) { return c; }";
  EXPECT_THAT(refusal_of(replaced(function, "slots: 1", "")), HasSubstr("needs a field 'slots:'"));
  EXPECT_THAT(refusal_of(replaced(function, "1e-6", "tiny")), HasSubstr("a number is needed"));
  EXPECT_THAT(refusal_of(replaced(function, "any", "d in [0, 1]")), HasSubstr("needs a domain"));
  EXPECT_THAT(refusal_of(replaced(function, "any", "any speed: 1")), HasSubstr("unknown field"));
  EXPECT_THAT(refusal_of("/// round-trip: hx_g error: 1 mediump: 1\n" + function),
              HasSubstr("'hx_g', which is not defined"));
}

TEST(Names, AreFoundLooselyOrSuggested) {
  const Catalog& library = Catalog::built_in();
  EXPECT_EQ(library.function("HX_RGB_to_hsv").name(), "hx_rgb_to_hsv");
  EXPECT_THAT(refusal([&] { library.function("rgb2hsl"); }), HasSubstr("mean rgb_to_hsl?"));
  EXPECT_THAT(refusal([&] { library.function("hue_arc"); }), HasSubstr("no function is named"));
}

}  // namespace
}  // namespace hexcone::tests
