#include "base/random.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "run/kernel/runner.hpp"
#include "run/kernel/translation.hpp"

// The models run other people's shaders too, so they must know the whole language.
namespace hexcone::tests {
namespace {

using namespace kernel;
using languages::Language;

Variant under(std::string_view model, std::string_view language = "") {
  return modelled_variants(arithmetic::choose_models(model), language).at(0);
}

Kernel kernel_of(const std::string& source) { return {source, {"f"}, {{catalog::Type::Vec3}}}; }

glm::dvec3 result_under(std::string_view model, const std::string& body, glm::dvec3 input) {
  Gpu gpu;
  return evaluate(gpu, kernel_of("vec3 f(vec3 c) { " + body + " }"), under(model),
                  {Value(input, 0)});
}

void expect_as_on_the_driver(const std::string& source, Language language = Language::Glsl) {
  Random random(1);
  Column colours;
  // On a grid, so that no comparison hangs on rounding.
  const auto on_grid = [&] { return static_cast<float>(random.below(64)) / 16 - 2 + 1.0F / 64; };
  while (colours.size() < 300) colours.push_back({on_grid(), on_grid(), on_grid(), 0.0F});
  Gpu gpu;
  const Kernel kernel = kernel_of(source);
  const Column driven = Runner(gpu, translated(kernel, language), {}).run({colours});
  const Column modelled =
      Runner(gpu, kernel, under("strict", language_name(language))).run({colours});
  ASSERT_NE(driven[0], driven[1]);
  for (std::size_t i = 0; i < colours.size(); ++i) {
    const glm::vec3 size = glm::abs(driven[i]);
    ASSERT_TRUE(near(modelled[i], driven[i], 1e-3 * std::max({size.x, size.y, size.z, 1.0F})))
        << format_value(colours[i], catalog::Type::Vec3);
  }
}

TEST(StrictModel, TanhOfALargeNumberIsOne) {
  EXPECT_TRUE(near(result_under("strict", "return tanh(c);", {1024, -1024, 0}), {1, -1, 0}, 0));
}

TEST(StrictModel, Branches) {
  expect_as_on_the_driver(R"(
    float g(inout float x) { x += 1.0; if (x > 1.5) return 7.0; x *= 2.0; return x; }
    vec3 f(vec3 c) {
      if (c.x > 0.0 && g(c.y) > 1.0 || g(c.z) < 0.0) c.x = 5.0; else if (c.y < c.z) return c.zyx;
      switch (int(c.z * 2.0)) {
        case -1: c.y += 1.0;
        case 0: c.y *= 3.0; break;
        case 2: return -c;
        default: c.xy = c.yx;
      }
      return any(lessThan(c, vec3(-1.0))) != all(notEqual(c, c.yzx)) ? c : c * 0.5;
    })");
}

TEST(StrictModel, Loops) {
  expect_as_on_the_driver(R"(
    float wrapped(float x) { while (x < 0.0) x += 0.25; do { x -= 0.5; } while (x > 0.0); return x; }
    vec3 f(vec3 c) {
      for (int i = 0; i < 3; ++i) {
        if (c[i] > 1.5) continue;
        for (int j = 0; j <= i; ++j) { if (c[j] < -1.5) break; c[i] += wrapped(c[j]); }
        if (c.x > 1.0 && i == 1) return c * 2.0;
        float kept = c.x; c.x = c.y; c.y = kept;
      }
      return c;
    })");
}

TEST(StrictModel, ArraysStructsAndMatrices) {
  expect_as_on_the_driver(R"(
    struct S { vec2 pair[2]; mat2x3 wide; };
    const float kTable[4] = float[](0.5, -1.0, 3.0, 2.0);
    mat3 m = mat3(2.0, 0.1, 0.2, 0.3, 3.0, 0.4, 0.5, 0.7, 4.0);
    vec3 f(vec3 c) {
      S s = S(vec2[](c.xy, c.yz), mat2x3(c, c.zxy));
      int i = int(c.x + 2.0);
      s.pair[i % 2][i / 2] = kTable[i];
      m[i % 3] += 0.1 * c;
      return s.wide * s.pair[0] + (transpose(s.wide) * c).xyy + c * m + inverse(m) * c
          + (m * outerProduct(c, c.yzx))[1] * determinant(m) + (c + 1.0)[i % 3];
    })");
}

TEST(StrictModel, Integers) {
  expect_as_on_the_driver(R"(
    vec3 f(vec3 c) {
      ivec3 n = ivec3(c * 9.0);
      uvec3 u = floatBitsToUint(c) >> 20u ^ uvec3(abs(n)) << 2u;
      ivec3 mixed = clamp(n * n.yzx - n / 3, -40, 40) + sign(n) + (~n & 5 | n >> 1) + min(n, n.zxy);
      return vec3(mixed) + vec3(max(u % 7u, u / 900u)) + uintBitsToFloat(floatBitsToUint(c) + 0x800000u)
          + vec3(greaterThanEqual(n, n.yzx)) + vec3(lessThan(u, u.yzx));
    })");
}

TEST(StrictModel, BuiltIns) {
  for (const std::string value :
       {"mod(c, 0.75) + fract(c) + trunc(c) + ceil(c) + round(c) + sign(c)",
        "smoothstep(-1.0, 1.0, c) + step(0.5, c) + mix(c, c.yzx, c.z) + clamp(c, -0.5, 1.5)",
        "sin(c) + cos(c.yzx) + tan(c / 2.0) + radians(c) + degrees(c) / 50.0",
        "asin(c / 2.0) + acos(c.yzx / 2.0) + atan(c) + atan(c, c.yzx)",
        "exp(c) + log(abs(c)) + sinh(c) + cosh(c.yzx) + tanh(c)",
        "pow(abs(c), c.yzx) + sqrt(abs(c)) + inversesqrt(abs(c)) + exp2(c) + log2(abs(c))",
        "normalize(c) + cross(c, c.yzx) + reflect(c, c.zxy) + length(c) + distance(c, c.yzx)",
        "modf(c, whole) - 2.0 * whole + mix(c, -c, bvec3(true, false, c.x > 0.0))"}) {
    SCOPED_TRACE(value);
    expect_as_on_the_driver("vec3 f(vec3 c) { vec3 whole; return " + value + "; }");
  }
}

TEST(StrictModel, Hlsl) {
  expect_as_on_the_driver(R"(
    static const float3x3 m = {1, 2, 3, 4, 5, 6, 7, 8, 10};
    void g(float x, out float y) { y = fmod(x, 0.75) + frac(x); }
    float3 f(float3 c) {
      [unroll] for (int i = 0; i < 3; i++) g(c[i], c[i]);
      return saturate(mul(m, c) / 9) + lerp(c, rcp(c.yzx + 5), c > 0.3) + mad(c, c, 1);
    })",
                          Language::Hlsl);
}

TEST(StrictModel, KeepsTheNanThatACompilerWouldDrop) {
  EXPECT_TRUE(std::isnan(result_under("strict", "return c / c;", {0, 1, 1}).x));
  EXPECT_TRUE(std::isnan(result_under("strict", "if (c.x > 0.0) discard; return c;", {1, 1, 1}).x));
}

TEST(Model, FusesOnlyWhereItSays) {
  const double x = 1 + 0x1p-12;
  const std::string body = "float square = c.x * c.x; return vec3(c.y - square);";
  EXPECT_EQ(result_under("loose-high", body, {x, 1, 0}).x, -0x1p-11);
  EXPECT_EQ(result_under("loose-high-fma", body, {x, 1, 0}).x, -0x1p-11 - 0x1p-24);
}

TEST(Model, OnAPhoneKeepsWhatIsMarkedHighp) {
  EXPECT_EQ(result_under("phone", "return (c + 1.0) - 1.0;", {0x1p-12, 0, 0}).x, 0);
  EXPECT_EQ(result_under("phone", "highp vec3 h = c; return (h + 1.0) - 1.0;", {0x1p-12, 0, 0}).x,
            0x1p-12);
}

TEST(Model, RefusesWhatItCannotRun) {
  for (const auto& [body, cause] :
       {std::pair<std::string, const char*>{"while (c.x < 2.0) c.y += 1.0; return c;", "loops"},
        {"return vec3(dvec3(c) * 2.0lf);", "64-bit"},
        {"return dFdx(c);", "instruction"},
        {"return refract(c, c, 1.0);", "built-in"},
        {"float a[70000]; a[int(c.x)] = 1.0; return vec3(a[1]);", "too large"},
        {"float a[60000]; a[int(c.x)] = 1.0; return vec3(a[1]);", "100000 operations"}}) {
    EXPECT_THAT(refusal([&text = body] {
                  result_under("strict", text, {0, 0, 0});
                }),
                HasSubstr(cause));
  }
}

}  // namespace
}  // namespace hexcone::tests
