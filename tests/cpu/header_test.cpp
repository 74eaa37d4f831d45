#include <array>
#include <glm/glm.hpp>

#include "cpu/generated/functions.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "hexcone.hpp"

// What the C++ header has beside the contracts.
namespace hexcone::tests {
namespace {

// Black, white and grey are where a shader drops a NaN with a select.
constexpr std::array<hx_vec4, 5> kColours{
    {{0, 0, 0, 0}, {1, 1, 1, 1}, {0.5, 0.5, 0.5, 1}, {0.9, 0.4, 0.1, 0.5}, {0, 0, 1, 1}}};

template <typename Type>
constexpr Type first_of(hx_vec4 value) {
  if constexpr (hx_width<Type> == 1) return value.x;
  if constexpr (hx_width<Type> == 2) return value.pick<0, 1>();
  if constexpr (hx_width<Type> == 3) return value.pick<0, 1, 2>();
  if constexpr (hx_width<Type> == 4) return value;
}

template <typename Result, typename... Arguments>
constexpr auto on_each_colour(Result (*function)(Arguments...),
                              const std::array<hx_vec4, 5>& colours) {
  std::array<hx_vec4, 5> results{};
  for (std::size_t i = 0; i < results.size(); ++i) {
    const Result result = function(first_of<Arguments>(colours[i])...);
    results[i] = {hx_at<0>(result), hx_at<1>(result), hx_at<2>(result), hx_at<3>(result)};
  }
  return results;
}

template <auto kFunction>
void expect_the_same_while_compiling(const char* name) {
  static constexpr std::array kCompiled = on_each_colour(kFunction, kColours);
  const std::array run = on_each_colour(kFunction, kColours);
  for (std::size_t i = 0; i < run.size(); ++i)
    EXPECT_LE(hx_length(run[i] - kCompiled[i]), 2e-5F * hx_max(1.0F, hx_length(run[i])))
        << name << " " << i;
}

TEST(Header, EveryFunctionRunsWhileCompiling) {
#define HEXCONE_EXPECT(name) expect_the_same_while_compiling<hx_##name>(#name);
  HEXCONE_SHADER_FUNCTIONS(HEXCONE_EXPECT)
}

TEST(Header, BuiltInsThatTheLibraryHardlyUsesRunWhileCompiling) {
  constexpr hx_vec4 kY(1, -2, 0.001, -3);
  constexpr hx_vec4 kX(2, 0.5, -4, -1);
  constexpr std::array kResults{hx_atan(kY, kX),    hx_sin(9 * kY),  hx_cos(kX), hx_exp(kY),
                                hx_log(hx_abs(kY)), hx_step(kY, kX), hx_ceil(kY)};
  const glm::vec4 y = kY;
  const glm::vec4 x = kX;
  const std::array right{atan(y, x),  sin(9.0F * y), cos(x), exp(y),
                         log(abs(y)), step(y, x),    ceil(y)};
  for (std::size_t i = 0; i < right.size(); ++i)
    EXPECT_LT(distance(right[i], glm::vec4(kResults[i])), 2e-6) << i;
}

TEST(Header, TakesAndGivesOtherVectors) {
  struct Own {
    float x, y, z;
  };
  glm::vec3 colour(0, 0.5F, 0);
  colour = hx_rgb_to_hsv(colour);
  EXPECT_TRUE(near(colour, {1.0 / 3, 1, 0.5}, 1e-7));
  const glm::dvec3 wide = hx_hsv_to_rgb(glm::dvec3(0, 1, 1));
  EXPECT_TRUE(near(wide, {1, 0, 0}, 0));
  const glm::vec4 inks = hx_rgb_to_cmyk({1, 0, 0});
  EXPECT_EQ(inks, glm::vec4(0, 1, 1, 0));
  const Own own = hx_css_invert(Own{1, 0, 0.25F}, 1);
  EXPECT_EQ(own.z, 0.75F);
  // Alpha is never dropped unasked, and codes are not taken for colours.
  static_assert(!std::is_convertible_v<glm::vec4, hx_vec3> &&
                !std::is_convertible_v<hx_vec4, glm::vec3>);
  static_assert(!std::is_convertible_v<glm::u8vec3, hx_vec3> &&
                !std::is_convertible_v<float, hx_vec3>);
}

}  // namespace
}  // namespace hexcone::tests
