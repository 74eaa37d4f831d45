#include "verify/conformance/plots.hpp"

#include <cmath>

#include "helpers/library.hpp"
#include "helpers/near.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

TEST(Plots, ASliceShowsWhereTheNanIs) {
  Gpu gpu;
  const Check check = function_check(library().function("rgb_to_hsv"));
  Kernel kernel = library_kernel(library(), check.calls, languages::Language::Glsl);
  kernel.source = replaced(kernel.source, "), high);", "), high + sqrt(chroma - 0.001) * 1e-9);");
  Runner runner(gpu, kernel, {});
  const ErrorMap survey = error_map_of_slice(runner, check, Precision::Highp, 5, 0.25);
  for (std::size_t i = 0; i < 25; ++i) EXPECT_EQ(std::isnan(survey.errors[i]), i == 3 * 5 + 1) << i;
  EXPECT_TRUE(std::isnan(survey.worst()));
}

TEST(Plots, NanHasAColourOfItsOwn) {
  const glm::vec3 nan = heat_colour(std::nan(""));
  for (int power = -100; power < 20; ++power)
    EXPECT_FALSE(near(heat_colour(std::pow(10, power / 10.0)), nan, 0.5));
  EXPECT_TRUE(near(heat_colour(0), heat_colour(1e-8), 1e-6));
}

}  // namespace
}  // namespace hexcone::tests
