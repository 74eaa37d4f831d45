#include "tools/generate/cpu_library.hpp"

#include "helpers/expect.hpp"
#include "helpers/process.hpp"
#include "library/languages/writer.hpp"
#include "tools/generate/vector_kernel.hpp"

namespace hexcone::tests {
namespace {

std::string with_contract(const std::string& function) {
  return "/// New.\n/// takes: rgb   gives: rgb\n/// domain: any  error: 1  mediump: 1  slots: "
         "1\n" +
         function + "\n";
}

generate::VectorKernel kernel_of(const std::string& result) {
  const catalog::Catalog catalog(
      {{"a.glsl", with_contract("vec3 hx_f(vec3 c) { return " + result + "; }")}});
  return generate::vector_kernel(catalog, catalog.function("f"));
}

TEST(CpuLibrary, KnowsWhatTreatsTheChannelsAlike) {
  EXPECT_TRUE(kernel_of("vec3(c.r < 0.5 ? c.r : 1.0, c.g < 0.5 ? c.g : 1.0, c.b < 0.5 ? c.b : 1.0)")
                  .is_by_channel);
  for (const char* result : {"c.bgr", "c * vec3(1.0, 1.0, 2.0)", "c * c.r", "vec3(c.g)"})
    EXPECT_FALSE(kernel_of(result).is_by_channel) << result;
}

TEST(CpuLibrary, KnowsAMatrix) {
  EXPECT_THAT(kernel_of("vec3(c.g / 2.0, 1.0 - c.r, dot(c, vec3(1.0, 2.0, 3.0)))").affine,
              testing::ElementsAre(0, 0.5, 0, 0, -1, 0, 0, 1, 1, 2, 3, 0));
  for (const char* result : {"c * c.r", "abs(c)", "1.0 / c", "clamp(c, 0.0, 1.0)"})
    EXPECT_THAT(kernel_of(result).affine, testing::IsEmpty()) << result;
}

// With every built-in and operator that the library itself has no use for.
TEST(CpuLibrary, ANewShaderGetsBothFormsAndTheyAgree) {
  const std::vector<TextFile> shaders{{"a.glsl", with_contract(R"(vec3 hx_f(vec3 c) {
  bool is_odd = !(c.r >= 0.5) && c.g != c.b || c.b > 0.8;
  vec3 waves = vec3(atan(c.r - 0.5, c.g - 0.5), sin(9.0 * c.g), cos(-c.b));
  vec3 curves = exp(c) * log(c + 0.1) + pow(c, vec3(1.7)) + pow(c + 1.0, vec3(-0.5));
  return mix(waves, curves.zxy, step(0.4, c)) + (is_odd ? ceil(3.0 * c) : sign(c - 0.3) / 3.0);
})")}};
  const ScratchFolder folder;
  for (const TextFile& file : generate::cpu_library_files(shaders)) {
    create_directories(std::filesystem::path(folder / file.name).parent_path());
    folder.write(file.name, file.text);
  }
  EXPECT_THAT(read_file(folder / "host/cpu/include/hexcone/cpu/steps.hpp"), HasSubstr("Step f()"));
  EXPECT_THAT(read_file(folder / "host/cpu/include/hexcone/cpu/models.hpp"), HasSubstr("void f("));
  const catalog::Catalog catalog(shaders);
  folder.write("scalar.hpp", write_snippet(catalog, catalog.functions(), languages::Language::Cpp));
  const std::string main = folder.write("main.cpp", R"(#include <cstdio>
#include "scalar.hpp"
#include "cpu/loops.cpp"
int main() {
  using namespace hexcone::cpu;
  float tile[3][kPixelsInGroup];
  for (unsigned i = 0; i < 3 * kPixelsInGroup; ++i) tile[i % 3][i / 3] = (i * 37 % 101) / 100.0f;
  hx_vec3 right[kPixelsInGroup];
  for (unsigned i = 0; i < kPixelsInGroup; ++i) right[i] = ::hx_f({tile[0][i], tile[1][i], tile[2][i]});
  float* const planes[]{tile[0], tile[1], tile[2]};
  const std::uint32_t which[]{0, 1, 2, 0, 1, 2};
  generated_loop(index_of("f"))(planes, which, kPixelsInGroup);
  float sum = 0;
  for (unsigned i = 0; i < kPixelsInGroup; ++i) sum += hx_length(right[i] - hx_vec3(tile[0][i], tile[1][i], tile[2][i]));
  std::printf("%g", sum / kPixelsInGroup);
})");
  const Outcome built =
      run({HEXCONE_COMPILER, "-std=c++20", "-DHWY_COMPILE_ONLY_STATIC", "-I", folder / "host", "-I",
           std::string(HEXCONE_PROJECT_DIR) + "/host", main, "-lhwy", "-o", folder / "main"});
  ASSERT_EQ(built.status, 0) << built.err;
  const double mean_difference = std::stod(run({folder / "main"}).out);
  EXPECT_GT(mean_difference, 0);
  EXPECT_LT(mean_difference, 1e-6);
}

}  // namespace
}  // namespace hexcone::tests
