#include "run/kernel/translation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/embedded.hpp"
#include "base/text.hpp"

namespace hexcone::kernel {
namespace {

std::string filled(std::string_view name, std::initializer_list<Substitution> values) {
  return fill(text_of(embedded::kernel_shaders(), name), values);
}

spirv::Module compile(const Kernel& kernel, bool is_hlsl, bool keeps_precision) {
  const std::string result = result_expression(kernel);
  if (is_hlsl) {
    return spirv::compile_hlsl(
        filled("entry.hlsl", {{"SOURCE", kernel.source}, {"RESULT", result}}),
        spirv::Stage::Fragment);
  }
  return spirv::compile_glsl(
      filled("entry.frag", {{"PRECISION", keeps_precision ? "mediump" : "highp"},
                            {"SOURCE", kernel.source},
                            {"RESULT", result}}),
      spirv::Stage::Fragment);
}

bool keeps_highp(const Kernel& kernel, bool is_hlsl, const Variant& variant) {
  return !is_hlsl && variant.precision == Precision::Mediump &&
         kernel.source.find("highp") != std::string::npos;
}

}  // namespace

arithmetic::Machine machine_of(const Kernel& kernel, const Variant& variant) {
  const bool is_hlsl = variant.dialect.language == languages::Language::Hlsl;
  const bool keeps_precision = keeps_highp(kernel, is_hlsl, variant);
  return {compile(kernel, is_hlsl, keeps_precision), variant.model.value(), keeps_precision};
}

Kernel translated(const Kernel& kernel, languages::Language language, const Variant& variant) {
  if (variant.model) return kernel;
  const bool is_hlsl = language == languages::Language::Hlsl;
  const bool keeps_precision = keeps_highp(kernel, is_hlsl, variant);
  const spirv::Flavour es = keeps_precision ? spirv::Flavour::EsMediump : spirv::Flavour::Es;
  return kernel_of_module(compile(kernel, is_hlsl, keeps_precision), kernel.signature,
                          variant.dialect.api == gl::Api::Es ? es : spirv::Flavour::Desktop);
}

Kernel kernel_of_module(const spirv::Module& module, const Signature& signature,
                        spirv::Flavour flavour) {
  std::vector<std::string> parameters;
  std::string copies;
  for (const catalog::Type type : signature.arguments) {
    const std::size_t i = parameters.size();
    parameters.push_back(fmt::format("{} hx_value{}", glsl_name(type), i));
    copies += fmt::format("  hx_in{0}.{1:.{2}} = hx_value{0};\n", i, "xyzw", width(type));
  }
  const catalog::Type result = signature.result;
  return {filled("translated.glsl", {{"FUNCTIONS", spirv::to_glsl(module, flavour)},
                                     {"TYPE", glsl_name(result)},
                                     {"PARAMETERS", fmt::format("{}", fmt::join(parameters, ", "))},
                                     {"COPIES", copies},
                                     {"COMPONENTS", fmt::format("{:.{}}", "xyzw", width(result))}}),
          {"hx_translated"},
          signature};
}

}  // namespace hexcone::kernel
