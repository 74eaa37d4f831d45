#include "bench/cost.hpp"

#include <algorithm>

#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::bench {
namespace {

bool is_transcendental(std::string_view instruction) {
  constexpr std::array kPrefixes{"v_rcp_", "v_rsq_", "v_sqrt_", "v_exp_",
                                 "v_log_", "v_sin_", "v_cos_"};
  return std::ranges::any_of(kPrefixes,
                             [&](const char* it) { return instruction.starts_with(it); });
}

// A short branch becomes a change of the execution mask, with no jump.
bool is_branch(std::string_view instruction) {
  return instruction.starts_with("s_cbranch") ||
         instruction.find("_saveexec") != std::string_view::npos;
}

// RADV aborts on a name that it does not know.
std::string chip_of(const Architecture& architecture) {
  const bool wants_old_name =
      !architecture.chip_before_mesa_23_3.empty() &&
      AmdCompiler(std::string(kArchitectures[0].chip)).version() < MesaVersion{23, 3, 0};
  return std::string(wants_old_name ? architecture.chip_before_mesa_23_3 : architecture.chip);
}

}  // namespace

Cost count_instructions(std::string_view assembly) {
  Cost cost;
  for (const std::string& listed : split(assembly, "\n")) {
    const std::string_view line = trim(std::string_view(listed).substr(0, listed.find(';')));
    if (line.empty()) continue;
    const std::string_view instruction = line.substr(0, line.find(' '));
    cost.vector_instructions += instruction.starts_with("v_") ? 1 : 0;
    cost.transcendentals += is_transcendental(instruction) ? 1 : 0;
    cost.branches += is_branch(instruction) ? 1 : 0;
    cost.assembly.append(line).append("\n");
  }
  return cost;
}

CostMeter::CostMeter(const Architecture& architecture) : compiler_(chip_of(architecture)) {
  // A shader that changed nothing would be removed whole, so this one does three multiplications.
  const Cost doubling = whole_shader({"vec3 hx_twice(vec3 c) { return c.gbr * 2.0; }",
                                      {"hx_twice"},
                                      {{catalog::Type::Vec3}, catalog::Type::Vec3}});
  overhead_ = doubling.vector_instructions - 3;
  if (overhead_ < 0) {
    throw DriverError("this Mesa cannot list {} code: it needs to be built with LLVM",
                      architecture.name);
  }
}

Cost CostMeter::whole_shader(const kernel::Kernel& kernel) const {
  const auto components = static_cast<std::size_t>(width(kernel.signature.result));
  const std::string source = fill(text_of(embedded::bench_shaders(), "cost.comp"),
                                  {{"SOURCE", kernel.source},
                                   {"STRIDE", kernel.signature.arguments.size() > 2 ? "4" : "2"},
                                   {"COMPONENTS", std::string_view("xyzw", components)},
                                   {"RESULT", kernel::result_expression(kernel)}});
  return count_instructions(compiler_.assembly(spirv::compile_glsl(source, spirv::Stage::Compute)));
}

Cost CostMeter::measure(const kernel::Kernel& kernel) const {
  Cost cost = whole_shader(kernel);
  cost.vector_instructions = std::max(0, cost.vector_instructions - overhead_);
  return cost;
}

}  // namespace hexcone::bench
