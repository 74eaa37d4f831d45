#include "verify/bench/cost.hpp"

#include <algorithm>
#include <bit>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "run/spirv/compile.hpp"

namespace hexcone::bench {
namespace {

std::string compute_shader(const kernel::Kernel& kernel) {
  const auto components = static_cast<std::size_t>(width(kernel.signature.result));
  // By a power of two, finding the arguments costs the same for every function.
  const std::size_t stride =
      std::bit_ceil(std::max<std::size_t>(kernel.signature.arguments.size(), 2));
  const std::string source = fill(text_of(embedded::bench_shaders(), "cost.comp"),
                                  {{"SOURCE", kernel.source},
                                   {"STRIDE", std::to_string(stride)},
                                   {"COMPONENTS", std::string_view("xyzw", components)},
                                   {"RESULT", kernel::result_expression(kernel)}});
  const spirv::Module words = spirv::compile_glsl(source, spirv::Stage::Compute);
  return {reinterpret_cast<const char*>(words.data()), words.size() * sizeof(words[0])};
}

std::string fragment_shader(const kernel::Kernel& kernel, Vendor vendor,
                            kernel::Precision precision) {
  return fill(text_of(embedded::bench_shaders(), "cost.frag"),
              {{"PRECISION", precision_name(precision)},
               {"KEEPS", vendor == Vendor::Nvidia ? "1" : "0"},
               {"TYPE", glsl_name(kernel.signature.result)},
               {"SOURCE", kernel.source},
               {"RESULT", kernel::result_expression(kernel)}});
}

}  // namespace

std::string uniform_to_count(std::string_view declaration, int index) {
  if (declaration.find("sampler") != std::string_view::npos)
    return fmt::format("layout(binding = 0) uniform {};", declaration);
  if (declaration.find('{') != std::string_view::npos)
    return fmt::format("layout(binding = 0) readonly buffer {};", declaration);
  // All are in the one buffer that is bound. At one offset, the compiler would find them equal.
  return fmt::format(
      "layout(binding = 0) readonly buffer HxUniform{0} {{ vec4 hx_before{0}[{1}]; {2}; }};", index,
      64 * (index + 1), declaration);
}

CostMeter::CostMeter(const Architecture& architecture)
    : architecture_(architecture), compiler_(start_compiler(architecture)) {
  // A shader that changed nothing would be removed whole, so this one does three multiplications.
  const kernel::Kernel scaling{"vec3 hx_scale(vec3 c) { return c.gbr * 2.0; }",
                               {"hx_scale"},
                               {{catalog::Type::Vec3}, catalog::Type::Vec3}};
  overhead_ = whole_shader(scaling, kernel::Precision::Highp);
  overhead_.slots -= 3;
  if (overhead_.slots < 0) {
    throw DriverError("this Mesa cannot list {} code: it needs to be built with LLVM",
                      architecture.name);
  }
}

std::vector<kernel::Variant> CostMeter::variants() const {
  const kernel::Dialect& dialect =
      kernel::glsl_of(architecture_.vendor == Vendor::Amd ? gl::Api::Desktop : gl::Api::Es);
  std::vector<kernel::Variant> all{{dialect}};
  if (architecture_.has_mediump()) all.push_back({dialect, kernel::Precision::Mediump});
  return all;
}

Cost CostMeter::whole_shader(const kernel::Kernel& kernel, kernel::Precision precision) const try {
  const Vendor vendor = architecture_.vendor;
  const std::string shader =
      vendor == Vendor::Amd ? compute_shader(kernel) : fragment_shader(kernel, vendor, precision);
  return read_listing(vendor, compiler_->compile(shader));
} catch (const DriverError& error) {
  throw DriverError("Mesa's compiler for {} failed on {}: {}", architecture_.name,
                    kernel.calls.back(), error.what());
}

Cost CostMeter::measure(const kernel::Kernel& kernel, kernel::Precision precision) const {
  Cost cost = whole_shader(kernel, precision);
  cost.slots = std::max(0, cost.slots - overhead_.slots);
  if (cost.scalars) cost.scalars = std::max(0, *cost.scalars - overhead_.scalars.value_or(0));
  return cost;
}

}  // namespace hexcone::bench
