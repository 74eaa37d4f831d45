#pragma once

#include <memory>
#include <string>
#include <vector>

#include "run/gl/program.hpp"
#include "run/kernel/dialect.hpp"
#include "run/kernel/values.hpp"

namespace hexcone::kernel {

// What a sampler3D of a shader reads.
struct Texels {
  std::string sampler;
  glm::ivec3 size;
  std::shared_ptr<const std::vector<glm::vec3>> values;

  bool operator==(const Texels&) const = default;
};

// Texels on a device.
class Textures {
 public:
  explicit Textures(const std::vector<Texels>& all = {});

  void bind(const gl::Program& program) const;

 private:
  std::vector<std::pair<std::string, gl::Volume>> volumes_;
};

// Shader code to run, and the functions to call: each takes the result of the one before.
struct Kernel {
  std::string source;
  std::vector<std::string> calls;
  Signature signature;
  std::vector<Texels> textures{};  // only in GLSL 3.30 and ES 3.00, on a device
};

// It gives its argument back.
inline Kernel copy_kernel() { return {"", {}, {{catalog::Type::Vec4}, catalog::Type::Vec4}}; }

Kernel library_kernel(const catalog::Catalog& catalog, const catalog::Entries& calls,
                      languages::Language language);

// The calls as one expression of `vec4 hx_argument0` and so on, followed by enough zeros to make
// the arguments of a four-component constructor.
std::string result_expression(const Kernel& kernel);

std::string corner_shader(const Dialect& dialect);

// A program for gl::Mapper. HLSL goes through glslang and SPIRV-Cross on the way.
gl::ProgramSource harness_program(const Kernel& kernel, const Variant& variant);

}  // namespace hexcone::kernel
