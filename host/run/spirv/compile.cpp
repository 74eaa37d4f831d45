#include "run/spirv/compile.hpp"

#include "base/error.hpp"

#if HEXCONE_HAS_GLSLANG

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>

#include <deque>
#include <exception>

#include "base/text.hpp"

namespace hexcone::spirv {
namespace {

void start_glslang() { [[maybe_unused]] static const bool started = glslang::InitializeProcess(); }

EShMessages configure(glslang::TShader& shader, bool is_hlsl) {
  shader.setEntryPoint("main");
  shader.setEnvInput(is_hlsl ? glslang::EShSourceHlsl : glslang::EShSourceGlsl, shader.getStage(),
                     glslang::EShClientVulkan, 100);
  shader.setEnvClient(glslang::EShClientVulkan, glslang::EShTargetVulkan_1_0);
  shader.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_0);
  return static_cast<EShMessages>(EShMsgSpvRules | EShMsgVulkanRules | EShMsgSuppressWarnings |
                                  (is_hlsl ? EShMsgReadHlsl : EShMsgDefault));
}

Module compile(const std::string& source, Stage stage, bool is_hlsl) {
  start_glslang();
  const EShLanguage kind = stage == Stage::Fragment ? EShLangFragment : EShLangCompute;
  glslang::TShader shader(kind);
  const char* text = source.c_str();
  shader.setStrings(&text, 1);
  const EShMessages rules = configure(shader, is_hlsl);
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

// HLSL's remainder takes the sign of the dividend. glslang gives it GLSL's, of the divisor.
void correct_remainders(Module& module) {
  constexpr std::size_t kHeaderWords = 5;
  constexpr std::uint32_t kOpFRem = 140;
  constexpr std::uint32_t kOpFMod = 141;
  for (std::size_t at = kHeaderWords; at < module.size(); at += module[at] >> 16) {
    if ((module[at] & 0xFFFF) == kOpFMod) module[at] += kOpFRem - kOpFMod;
  }
}

// glslang is built without exceptions, so one is held until it has returned.
class IncluderAdapter final : public glslang::TShader::Includer {
 public:
  explicit IncluderAdapter(const spirv::Includer& include) : include_(include) {}

  IncludeResult* includeSystem(const char* name, const char* parent, std::size_t depth) override {
    if (failure) return nullptr;
    try {
      const TextFile& file = files_.emplace_back(include_(name, parent, depth));
      return &results_.emplace_back(file.name, file.text.data(), file.text.size(), nullptr);
    } catch (const std::exception&) {
      failure = std::current_exception();
      return nullptr;
    }
  }

  void releaseInclude(IncludeResult* /*result*/) override {}

  std::exception_ptr failure;

 private:
  const spirv::Includer& include_;
  std::deque<TextFile> files_;
  std::deque<IncludeResult> results_;
};

}  // namespace

void require_glslang() {}

Module compile_glsl(const std::string& source, Stage stage) {
  return compile(source, stage, false);
}

Module compile_hlsl(const std::string& source, Stage stage) {
  // glslang takes fmod for another function; the operator it gets almost right.
  Module module = compile("#define fmod(a, b) ((a) % (b))\n#line 1\n" + source, stage, true);
  correct_remainders(module);
  return module;
}

Preprocessed preprocess(const TextFile& source, bool is_hlsl, const std::string& preamble,
                        const Includer& include) {
  start_glslang();
  glslang::TShader shader(EShLangFragment);
  // The preamble would be counted otherwise.
  const std::string numbered = "#line 1\n" + source.text;
  const char* text = numbered.c_str();
  const char* name = source.name.c_str();
  shader.setStringsWithLengthsAndNames(&text, nullptr, &name, 1);
  // glslang reads HLSL only for Vulkan, and then defines VULKAN, which no HLSL compiler does.
  const std::string opening =
      (is_hlsl ? "#undef VULKAN\n" : "#extension GL_GOOGLE_include_directive : enable\n") +
      preamble;
  shader.setPreamble(opening.c_str());
  const auto rules = static_cast<EShMessages>(
      EShMsgCascadingErrors | (is_hlsl ? configure(shader, true) : EShMsgSuppressWarnings));
  IncluderAdapter includer(include);
  std::string output;
  shader.preprocess(GetDefaultResources(), 450, ECoreProfile, false, false, rules, &output,
                    includer);
  if (includer.failure) std::rethrow_exception(includer.failure);
  return {output, shader.getInfoLog()};
}

}  // namespace hexcone::spirv

#else

namespace hexcone::spirv {
namespace {

[[noreturn]] void lacks_glslang() {
  throw DriverError(
      "this build has no glslang, which HLSL, `lint`, `check` and `cost` need. Install "
      "glslang-dev, "
      "glslang-tools and spirv-tools, and build again.");
}

}  // namespace

void require_glslang() { lacks_glslang(); }
Module compile_glsl(const std::string&, Stage) { lacks_glslang(); }
Module compile_hlsl(const std::string&, Stage) { lacks_glslang(); }
Preprocessed preprocess(const TextFile&, bool, const std::string&, const Includer&) {
  lacks_glslang();
}

}  // namespace hexcone::spirv

#endif
