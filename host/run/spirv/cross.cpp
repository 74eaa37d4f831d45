#include "run/spirv/cross.hpp"

#include "base/error.hpp"

#if HEXCONE_HAS_SPIRV_CROSS
#include <spirv_glsl.hpp>

#include "base/text.hpp"
#endif

namespace hexcone::spirv {

#if HEXCONE_HAS_SPIRV_CROSS

std::string to_glsl(const Module& module, Flavour flavour) try {
  using Options = spirv_cross::CompilerGLSL::Options;
  spirv_cross::CompilerGLSL compiler(module);
  Options options;
  options.es = flavour != Flavour::Desktop;
  // For earlier versions it spells fma out, and then turns `x = x * a + b` into `x *= a + b`.
  options.version = options.es ? 320 : 400;
  options.enable_420pack_extension = false;
  options.fragment.default_float_precision =
      flavour == Flavour::EsMediump ? Options::Mediump : Options::Highp;
  compiler.set_common_options(options);

  const spirv_cross::ShaderResources resources = compiler.get_shader_resources();
  const auto rename = [&](const auto& variables, std::string_view stem) {
    for (const spirv_cross::Resource& variable : variables) {
      const std::uint32_t location = compiler.get_decoration(variable.id, spv::DecorationLocation);
      compiler.set_name(variable.id, fmt::format("{}{}", stem, location));
    }
  };
  rename(resources.stage_inputs, "hx_in");
  rename(resources.stage_outputs, "hx_out");
  compiler.set_enabled_interface_variables({});

  std::string text;
  for (const std::string& line : split(compiler.compile(), "\n")) {
    if (line.starts_with("#version") || line.starts_with("precision ")) continue;
    text += (line == "void main()" ? "void hx_main()" : line) + "\n";
  }
  return text;
} catch (const spirv_cross::CompilerError& error) {
  throw InputError("SPIRV-Cross cannot make GLSL of the shader: {}", error.what());
}

#else

std::string to_glsl(const Module& /*module*/, Flavour /*flavour*/) {
  throw DriverError(
      "this build has no SPIRV-Cross, which HLSL and `check` need. Install spirv-cross and "
      "libspirv-cross-c-shared-dev and build again, or pass --lang glsl.");
}

#endif

}  // namespace hexcone::spirv
