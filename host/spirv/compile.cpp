#include "spirv/compile.hpp"

#include "support/error.hpp"

#if HEXCONE_HAS_GLSLANG
#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>

#include "support/text.hpp"
#endif

namespace hexcone::spirv {
namespace {

#if HEXCONE_HAS_GLSLANG

Module compile(const std::string& source, Stage stage, bool is_hlsl) {
  [[maybe_unused]] static const bool started = glslang::InitializeProcess();
  const EShLanguage kind = stage == Stage::Fragment ? EShLangFragment : EShLangCompute;
  const auto rules = static_cast<EShMessages>(EShMsgSpvRules | EShMsgVulkanRules |
                                              (is_hlsl ? EShMsgReadHlsl : EShMsgDefault));
  glslang::TShader shader(kind);
  const char* text = source.c_str();
  shader.setStrings(&text, 1);
  shader.setEntryPoint("main");
  shader.setEnvInput(is_hlsl ? glslang::EShSourceHlsl : glslang::EShSourceGlsl, kind,
                     glslang::EShClientVulkan, 100);
  shader.setEnvClient(glslang::EShClientVulkan, glslang::EShTargetVulkan_1_0);
  shader.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_0);
  if (!shader.parse(GetDefaultResources(), 100, false, rules)) {
    throw InputError("the shader does not compile:\n{}", trim(shader.getInfoLog()));
  }
  glslang::TProgram program;
  program.addShader(&shader);
  if (!program.link(rules)) {
    throw InputError("the shader does not link:\n{}", trim(program.getInfoLog()));
  }
  Module module;
  glslang::GlslangToSpv(*program.getIntermediate(kind), module);
  return module;
}

#else

Module compile(const std::string& /*source*/, Stage /*stage*/, bool /*is_hlsl*/) {
  throw DriverError(
      "this build has no glslang, which HLSL and `cost` need. Install glslang-dev, glslang-tools "
      "and spirv-tools, and build again.");
}

#endif

}  // namespace

Module compile_glsl(const std::string& source, Stage stage) {
  return compile(source, stage, false);
}

Module compile_hlsl(const std::string& source, Stage stage) { return compile(source, stage, true); }

}  // namespace hexcone::spirv
