#include "base/random.hpp"
#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "run/kernel/runner.hpp"

namespace hexcone::tests {
namespace {

using namespace kernel;

// T is a value of the wanted type, F a float, V a vec3 and B a condition. What can jump, such as
// floor or a comparison, only gets an exact X or x, so that rounding cannot tip it.
const std::vector<std::string> kForms{"T + T",
                                      "T - F",
                                      "F * T",
                                      "-(T)",
                                      "(T - T) * F",
                                      "T / (1.5 + abs(T))",
                                      "(B ? T : T)",
                                      "abs(T)",
                                      "min(T, T)",
                                      "max(T, F)",
                                      "clamp(T, 0.0, 1.0)",
                                      "clamp(T, -0.5, 0.75)",
                                      "mix(T, T, F)",
                                      "mix(T,\nT, T)",
                                      "sqrt(1.0 + abs(T))",
                                      "inversesqrt(2.0 + abs(T))",
                                      "exp2(min(T, 1.0))",
                                      "exp(min(T, 1.0))",
                                      "log2(2.0 + abs(T))",
                                      "log(2.0 + abs(T))",
                                      "sin(T)",
                                      "cos(T)",
                                      "atan(T, 1.0 + abs(T))",
                                      "fract(X)",
                                      "floor(X)",
                                      "ceil(X)",
                                      "step(x, X)",
                                      "step(X, X)"};
const std::vector<std::string> kFloatForms{"dot(V, V)", "length(V)", "(V).y", "vec3(F).z",
                                           "vec4(V, F).w"};
const std::vector<std::string> kVectorForms{"vec3(F)",        "vec3(F, F, F)",
                                            "(V).bgr",        "vec3((V).zx, F)",
                                            "vec2(F).xyx",    "pow(1.0 + abs(V), vec3(0.5))",
                                            "vec3(B ? F : F)"};
const std::vector<std::string> kConditions{"x < x", "x >= x", "x != x", "!(B)", "B && B", "B || B"};

class ProgramWriter {
 public:
  // `wanted` is F, V or B.
  std::string write(char wanted, int depth) {
    if (depth == 0) return wanted == 'B' ? "c.x > c.y" : exact(wanted);
    std::string text;
    for (const char letter : marked(form_of(wanted))) {
      if (letter == 'X' || letter == '$') {
        text += exact(letter == 'X' ? wanted : 'F');
      } else if (letter >= 'A' && letter <= 'Z') {
        text += write(letter == 'T' ? wanted : letter, depth - 1);
      } else {
        text += letter;
      }
    }
    return text;
  }

 private:
  std::string pick(const std::vector<std::string>& choices) {
    return choices[random_.below(choices.size())];
  }

  std::string exact(char wanted) {
    return wanted == 'F' ? pick({"c.x", "c.g", "c.z * 2.0", "0.25", "HX_K"})
                         : pick({"c", "c.zxy", "c * 4.0", "vec3(0.5)"});
  }

  std::string form_of(char wanted) {
    if (wanted == 'B') return pick(kConditions);
    if (random_.below(3) != 0) return pick(kForms);
    return pick(wanted == 'F' ? kFloatForms : kVectorForms);
  }

  // With '$' for each x that is a word of its own, and not part of `mix` or a swizzle.
  static std::string marked(const std::string& form) {
    std::string text = " " + form + " ";
    for (std::size_t i = 1; i + 1 < text.size(); ++i) {
      const bool is_alone = !is_word_character(text[i - 1]) && !is_word_character(text[i + 1]);
      if (text[i] == 'x' && is_alone) text[i] = '$';
    }
    return std::string(trim(text));
  }

  Random random_{13};
};

TEST(RandomPrograms, GiveTheSameNumbersInGlslAndHlslAndUnderAModel) {
  Gpu gpu;
  Random random(14);
  Column colours;
  const auto on_grid = [&] { return static_cast<float>(random.below(65)) / 32 - 1; };
  while (colours.size() < 256) colours.push_back({on_grid(), on_grid(), on_grid(), 0.0F});
  ProgramWriter writer;
  for (int i = 0; i < 150; ++i) {
    const std::string text = fmt::format(
        "const float HX_K = 0.75;\n/// domain: any  error: 1  mediump: 1  slots: 1\nvec3 hx_f(vec3 "
        "c) {{ return {}; }}",
        writer.write('V', 4));
    const catalog::Catalog catalog({TextFile{"a.glsl", text}});
    const auto run = [&](const Variant& variant) {
      return Runner(gpu, library_kernel(catalog, catalog.functions(), variant.dialect.language),
                    variant)
          .run({colours});
    };
    const Column glsl = run({kDialects[0]});
    for (const Column& other :
         {run({kDialects[2]}), run(modelled_variants(arithmetic::choose_models("strict"))[0])}) {
      for (std::size_t row = 0; row < colours.size(); ++row) {
        ASSERT_TRUE(is_finite(glsl[row]) && is_finite(other[row])) << text;
        const glm::vec3 size = glm::abs(glsl[row]);
        ASSERT_TRUE(near(other[row], glsl[row], 1e-4 * std::max({size.x, size.y, size.z, 1.0F})))
            << text;
      }
    }
  }
}

}  // namespace
}  // namespace hexcone::tests
