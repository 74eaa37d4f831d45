#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "viewer/file_watch.hpp"
#include "viewer/stage.hpp"
#include "viewer/window.hpp"

namespace hexcone::viewer {

// A user's own `vec3 NAME(vec3)`, read again whenever its file is saved. While the file is wrong,
// the last right version stays in force.
class ShaderStep {
 public:
  // Throws if the file cannot be read.
  ShaderStep(std::filesystem::path path, Window& window);

  // Returns whether it was read again.
  bool follow_the_file();
  // Returns whether it is to be kept.
  bool controls();

  bool is_running() const { return is_on_ && !users_text_.empty(); }
  bool uses_its_place() const { return uses_its_place_; }
  std::string name() const { return path_.filename().string(); }
  // On one line: what it is, and how it runs.
  std::string description() const;
  const std::string& users_text() const { return users_text_; }
  // With this step before or after them. They change `colour`, which is `at` that place, and it
  // sets `is_finite`.
  std::string around(const std::string& statements, bool is_hdr) const;

 private:
  void load(const std::string& source);

  std::filesystem::path path_;
  Window& window_;
  FileWatch watch_;
  std::vector<std::string> functions_;
  std::string chosen_;  // by the user. Without one, the file's last function runs
  std::string function_;
  std::string users_text_;
  std::string fault_;
  std::string facts_;
  std::string nans_;
  bool uses_its_place_ = false;
  bool is_stale_ = false;
  bool is_on_ = true;
  bool takes_light_ = false;
  bool is_first_ = false;
};

// What the viewer's own GLSL needs before it calls the step.
inline constexpr std::string_view kShaderStepDeclaration = R"(
vec4 hx_FragCoord;
vec3 hx_users_step(vec3 colour);
bool hx_is_finite(vec3 colour) {
  // By their bits, since a compiler may take it that no number is NaN.
  return all(lessThan(floatBitsToUint(colour) & 0x7fffffffu, uvec3(0x7f800000u)));
}
)";

}  // namespace hexcone::viewer
