#include "spirv/cross.hpp"

#include "support/error.hpp"

#if HEXCONE_HAS_SPIRV_CROSS
#include <spirv_glsl.hpp>
#endif

namespace hexcone::spirv {

#if HEXCONE_HAS_SPIRV_CROSS

std::string to_glsl(const Module& module) try {
  spirv_cross::CompilerGLSL compiler(module);
  spirv_cross::CompilerGLSL::Options options;
  options.version = 330;
  options.enable_420pack_extension = false;
  compiler.set_common_options(options);
  // HLSL loads texels without a sampler; GLSL cannot.
  compiler.build_dummy_sampler_for_combined_images();
  compiler.build_combined_image_samplers();
  for (const spirv_cross::CombinedImageSampler& pair : compiler.get_combined_image_samplers()) {
    const std::string name = compiler.get_name(pair.image_id);
    compiler.set_name(pair.image_id, name + "_texture");
    compiler.set_name(pair.combined_id, name);
  }
  return compiler.compile();
} catch (const spirv_cross::CompilerError& error) {
  throw InputError("SPIRV-Cross cannot make GLSL of the shader: {}", error.what());
}

#else

std::string to_glsl(const Module& /*module*/) {
  throw DriverError(
      "this build has no SPIRV-Cross, which running HLSL needs. Install spirv-cross and "
      "libspirv-cross-c-shared-dev and build again, or pass --lang glsl.");
}

#endif

}  // namespace hexcone::spirv
