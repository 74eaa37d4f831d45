#include "run/kernel/harness.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "run/kernel/translation.hpp"

namespace hexcone::kernel {
namespace {

std::string harness_file(std::string_view name) {
  return text_of(embedded::kernel_shaders(), name);
}

}  // namespace

Textures::Textures(const std::vector<Texels>& all) {
  for (const Texels& it : all) volumes_.emplace_back(it.sampler, gl::Volume(it.size, *it.values));
}

void Textures::bind(const gl::Program& program) const {
  int unit = kMostArguments;
  for (const auto& [sampler, volume] : volumes_) program.set(sampler, volume, unit++);
}

Kernel library_kernel(const catalog::Catalog& catalog, const catalog::Entries& calls,
                      languages::Language language) {
  Kernel kernel{languages::write_snippet(catalog, calls, language),
                {},
                signature_of(calls.front()->definition)};
  kernel.signature.result = calls.back()->definition.type;
  for (const catalog::Entry* entry : calls) kernel.calls.push_back(entry->name());
  return kernel;
}

std::string result_expression(const Kernel& kernel) {
  std::vector<std::string> arguments;
  for (const catalog::Type type : kernel.signature.arguments) {
    arguments.push_back(fmt::format("hx_argument{}.{:.{}}", arguments.size(), "xyzw", width(type)));
  }
  std::string expression = fmt::format("{}", fmt::join(arguments, ", "));
  for (const std::string& call : kernel.calls) expression = fmt::format("{}({})", call, expression);
  for (int i = width(kernel.signature.result); i < 4; ++i) expression += ", 0.0";
  return expression;
}

std::string corner_shader(const Dialect& dialect) {
  return fill(harness_file("corner.vert"), {{"VERSION", dialect.version}});
}

gl::ProgramSource harness_program(const Kernel& kernel, const Variant& variant) {
  const bool is_hlsl = variant.dialect.language == languages::Language::Hlsl;
  const Kernel glsl = is_hlsl ? translated(kernel, languages::Language::Hlsl, variant) : kernel;
  const auto filled = [&](std::string_view name) {
    return fill(harness_file(name), {{"VERSION", variant.version()},
                                     {"PRECISION", precision_name(variant.precision)},
                                     {"SOURCE", glsl.source},
                                     {"RESULT", result_expression(glsl)}});
  };
  if (variant.stage == gl::Stage::Compute)
    return {.stage = variant.stage, .compute = filled("harness.comp")};
  if (variant.stage == gl::Stage::Vertex)
    return {filled("harness.vert"), filled("pass_on.frag"), variant.stage};
  return {corner_shader(variant.dialect), filled("harness.frag")};
}

}  // namespace hexcone::kernel
