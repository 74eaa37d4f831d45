#pragma once

#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/scratch_folder.hpp"
#include "lint/foreign/shader_file.hpp"
#include "run/kernel/runner.hpp"

// Files as they are found in engines. Each has a function f, which doubles a colour.
namespace hexcone::tests {

class Reading : public testing::Test {
 protected:
  glm::dvec3 result_of(const std::string& name, const std::string& text,
                       foreign::SourceOptions options = {}) {
    options.path = folder_.write(name, text);
    foreign::Shader shader = foreign::ShaderFile(options).with_function("f");
    const kernel::Kernel kernel =
        shader.kernel({{"f", foreign::CallShape{{{catalog::Type::Vec3}}, true}}});
    place_ = shader.overloads("f").back()->place;
    notes_ = shader.source().notes;
    return evaluate(gpu_, kernel, {}, {kernel::Value(1, 2, -3, 0)});
  }

  void expect_doubles(const std::string& name, const std::string& text,
                      const foreign::SourceOptions& options = {}) {
    EXPECT_TRUE(near(result_of(name, text, options), {2, 4, -6}, 0)) << text;
  }

  std::string refusal_of(const std::string& name, const std::string& text) {
    return refusal([&] { result_of(name, text); });
  }

  ScratchFolder folder_;
  std::string place_;
  std::vector<std::string> notes_;

 private:
  kernel::Gpu gpu_;
};

inline const std::string kPlain = "vec3 f(vec3 c) { return c * 2.0; }\n";

}  // namespace hexcone::tests
