#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "base/random.hpp"
#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "library/reference/gamut_mapping.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/xyz.hpp"
#include "verify/conformance/suite.hpp"

// Properties, on seeded inputs that `verify` does not use.
namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

class Property : public testing::Test {
 protected:
  Column run(const catalog::Entries& calls, const Inputs& inputs) {
    return Runner(gpu_, library_kernel(library(), calls, languages::Language::Glsl), {})
        .run(inputs);
  }

  Inputs usual_inputs(const Check& check) {
    Inputs inputs(check.signature().arguments.size());
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const Box& box = check.method.usual.at(i);
      while (inputs[i].size() < 2000) {
        const Value shares{random_.fraction(), random_.fraction(), random_.fraction(), 0};
        inputs[i].emplace_back(glm::mix(box.low, box.high, shares));
      }
    }
    return inputs;
  }

 private:
  Gpu gpu_;
  Random random_{2026};
};

TEST_F(Property, RoundTripsComeBack) {
  int count = 0;
  for (const Check& check : make_checks(library(), library().functions())) {
    // Codes only come back if they are whole.
    if (!check.is_round_trip() || function_check(*check.calls[1]).method.rounds) continue;
    const Inputs inputs = admit(check, Precision::Highp, usual_inputs(check));
    Judge judge(check, Precision::Highp);
    judge.add(inputs, run(check.calls, inputs));
    EXPECT_TRUE(judge.verdict().passed())
        << check.calls[0]->name() << ": " << judge.verdict().worst.error;
    ++count;
  }
  EXPECT_GT(count, 25);
}

TEST_F(Property, CurvesAreMonotonic) {
  Column ramp;
  for (int code = 0; code < 1024; ++code) ramp.emplace_back(glm::dvec3(code / 1023.0), 0);
  for (const std::string curve :
       {"srgb", "pq", "hlg", "bt709", "bt1886", "acescct", "acescc", "logc3", "logc4", "slog3",
        "vlog", "log3g10", "clog3", "apple_log", "prophoto"}) {
    for (const catalog::Entry* function :
         library().functions({"linear_to_" + curve, curve + "_to_linear"})) {
      const Column results = run({function}, {ramp});
      const auto fails_to_rise = [](glm::vec4 a, glm::vec4 b) { return !(a.x < b.x); };
      EXPECT_EQ(std::ranges::adjacent_find(results, fails_to_rise), results.end())
          << function->name();
    }
  }
}

TEST_F(Property, AWholeTurnOfHueChangesNothing) {
  int count = 0;
  for (const catalog::Entry* function : library().functions()) {
    const Check check = function_check(*function);
    const auto& hue = check.method.hue.argument;
    if (!hue || function->name() == "hx_hsv_to_rgb_fast") continue;
    const Measure measure = function->meaning().joins.empty() ? colour_error : check.method.measure;
    Inputs inputs = usual_inputs(check);
    // On a grid, so that taking a turn away is exact.
    for (glm::vec4& it : inputs[hue->index])
      it[hue->component] = std::floor(it[hue->component] * 4096) / 4096;
    const Column first = run({function}, inputs);
    for (glm::vec4& it : inputs[hue->index]) it[hue->component] -= 1;
    const Column second = run({function}, inputs);
    for (std::size_t i = 0; i < first.size(); ++i) {
      ASSERT_LE(measure(first[i], second[i]), 2e-6) << function->name();
    }
    ++count;
  }
  EXPECT_GT(count, 12);
}

// `verify` leaves out the lines that cross the gamut's edge twice. Here they are the most of the
// inputs.
TEST_F(Property, GamutMappingKeepsLightnessAndHueAndEndsOnAnEdge) {
  Column labs;
  for (const glm::dvec3 fold : {glm::dvec3(0, 0, 1), glm::dvec3(1, 1, 0)}) {
    const double hue = reference::to_polar(reference::linear_to_oklab(fold), 0).z;
    for (int i = 0; i < 200 * 41; ++i) {
      const int along = i / 41;
      labs.emplace_back(reference::from_polar({along / 199.0, 0.4, hue + (i % 41 - 20) * 1e-4}), 0);
    }
  }
  const Column results = run(library().functions({"oklab_to_linear_in_gamut"}), {labs});
  for (std::size_t i = 0; i < labs.size(); ++i) {
    const glm::dvec3 rgb = results[i];
    const glm::dvec3 lab = reference::linear_to_oklab(rgb);
    const glm::dvec2 hue = glm::normalize(glm::dvec2(labs[i].y, labs[i].z));
    ASSERT_TRUE(near(lab, {labs[i].x, glm::dot(hue, {lab.y, lab.z}) * hue}, 5e-3)) << i;
    const double high = std::max({rgb.r, rgb.g, rgb.b});
    ASSERT_TRUE(high > 0.98 || std::min({rgb.r, rgb.g, rgb.b}) <= 0.02 * high) << i;
  }
}

// Where a line of one hue only just meets the gamut again, the result jumps. The search seldom
// lands there.
TEST_F(Property, GamutMappingIsRightNextToBlueAndYellow) {
  const glm::dmat3 to_p3 = reference::between_gamuts(reference::kRec709, reference::kDisplayP3);
  for (const auto& [name, to_gamut] :
       {std::pair{"oklab_to_linear_in_gamut", glm::dmat3(1)}, {"oklab_to_p3_in_gamut", to_p3}}) {
    Random random(1);
    Column labs;
    for (const glm::dvec3 corner : {glm::dvec3(0, 0, 1), glm::dvec3(1, 1, 0)}) {
      const glm::dvec3 lch =
          reference::to_polar(reference::linear_to_oklab(inverse(to_gamut) * corner), 0);
      for (int i = 0; i < 50000; ++i) {
        const glm::dvec3 off(random.between(-0.03, 0.04), random.between(-0.06, 0.06),
                             random.between(-1, 1) * (corner.b == 1 ? 6e-4 : 0.02));
        const glm::vec3 lab = reference::from_polar(lch + off);
        if (reference::crosses_boundary_once(lab, to_gamut)) labs.emplace_back(lab, 0);
      }
    }
    ASSERT_GT(labs.size(), 70000);
    const Column results = run(library().functions({name}), {labs});
    const auto oklab_of = [back = inverse(to_gamut)](glm::dvec3 rgb) {
      return reference::linear_to_oklab(back * rgb);
    };
    for (std::size_t i = 0; i < labs.size(); ++i) {
      ASSERT_TRUE(near(oklab_of(results[i]),
                       oklab_of(reference::oklab_into_gamut(labs[i], to_gamut)), 5e-3))
          << name << " of " << labs[i].x << " " << labs[i].y << " " << labs[i].z;
    }
  }
}

// Only a sliver of its line is inside, which a scan of the line would step over.
TEST(GamutReference, FindsAColourNextToBlueFromFurtherOut) {
  const glm::dvec3 edge(2e-5, 0, 0.5);
  const glm::dvec3 lab = reference::linear_to_oklab(edge);
  EXPECT_TRUE(near(reference::oklab_into_gamut(lab * glm::dvec3(1, 1.23, 1.23), glm::dmat3(1)),
                   edge, 1e-4));
}

TEST_F(Property, GamutMappingAndThePickersKeepEveryColourOnTheSurface) {
  Column colours;
  for (int i = 0; i < 6 * 64 * 64; ++i) {
    glm::vec4 rgb(0);
    const int face = i / 4096;
    rgb[face % 3] = face < 3 ? 0 : 1;
    rgb[(face + 1) % 3] = std::pow(static_cast<float>(i % 64) / 63, 2.2F);
    rgb[(face + 2) % 3] = std::pow(static_cast<float>(i / 64 % 64) / 63, 2.2F);
    colours.push_back(rgb);
  }
  for (const std::vector<std::string>& calls :
       {std::vector<std::string>{"linear_to_oklab", "oklab_to_linear_in_gamut"},
        {"linear_to_okhsl", "okhsl_to_linear"},
        {"linear_to_okhsv", "okhsv_to_linear"}}) {
    const Column results = run(library().functions(calls), {colours});
    for (std::size_t i = 0; i < colours.size(); ++i)
      ASSERT_TRUE(near(results[i], colours[i], 1.5e-4)) << calls[1];
  }
}

TEST_F(Property, ThePickersGiveEveryGreyNoHueAndNoSaturation) {
  Column greys;
  for (int code = 0; code < 65536; ++code) greys.emplace_back(glm::dvec3(code / 65535.0), 0);
  for (const std::string picker : {"linear_to_okhsl", "linear_to_okhsv"}) {
    for (const glm::vec4& it : run(library().functions({"srgb_to_linear", picker}), {greys}))
      ASSERT_TRUE(near(it, {0, 0, std::clamp(it.z, 0.0F, 1.000001F)}, 0)) << picker;
  }
}

// NanoVG's users met bands in this gradient, from #16171a to #26282b.
TEST_F(Property, ADitheredRampHasItsMeanEverywhereAndExactCodesStay) {
  constexpr int kWidth = 1024;
  Inputs ramp(3);
  for (int x = 0; x < kWidth; ++x) {
    ramp[0].emplace_back(
        glm::mix(glm::dvec3(0x16, 0x17, 0x1a), glm::dvec3(0x26, 0x28, 0x2b), x / (kWidth - 1.0)) /
            255.0,
        0);
    ramp[1].emplace_back(x + 0.5, 7.5, 0, 0);
    ramp[2].emplace_back(8);
  }
  const catalog::Entries dither = library().functions({"dither"});
  const Column dithered = run(dither, ramp);
  for (std::size_t start = 0; start + 32 <= kWidth; ++start) {
    glm::vec4 error(0);
    for (std::size_t x = start; x < start + 32; ++x)
      error += glm::round(255.0F * dithered[x]) - 255.0F * ramp[0][x];
    ASSERT_TRUE(near(error / 32.0F, glm::dvec3(0), 0.1)) << start;
  }
  for (std::size_t x = 0; x < kWidth; ++x) ramp[0][x] = glm::vec4(0, x % 255, 255, 0) / 255.0F;
  const Column kept = run(dither, ramp);
  for (std::size_t x = 0; x < kWidth; ++x)
    ASSERT_EQ(glm::round(255.0F * kept[x]), glm::round(255.0F * ramp[0][x]));
}

}  // namespace
}  // namespace hexcone::tests
