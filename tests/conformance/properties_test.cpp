#include <glm/common.hpp>

#include "conformance/suite.hpp"
#include "helpers/library.hpp"
#include "support/random.hpp"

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
  for (const std::string curve : {"srgb", "pq", "hlg", "bt709"}) {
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
    if (!hue) continue;
    Inputs inputs = usual_inputs(check);
    // On a grid, so that taking a turn away is exact.
    for (glm::vec4& it : inputs[hue->index])
      it[hue->component] = std::floor(it[hue->component] * 4096) / 4096;
    const Column first = run({function}, inputs);
    for (glm::vec4& it : inputs[hue->index]) it[hue->component] -= 1;
    const Column second = run({function}, inputs);
    for (std::size_t i = 0; i < first.size(); ++i) {
      ASSERT_LE(colour_error(first[i], second[i]), 2e-6) << function->name();
    }
    ++count;
  }
  EXPECT_GT(count, 12);
}

}  // namespace
}  // namespace hexcone::tests
