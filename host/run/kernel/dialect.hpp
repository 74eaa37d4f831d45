#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "library/languages/writer.hpp"
#include "run/arithmetic/model.hpp"
#include "run/gl/context.hpp"
#include "run/gl/program.hpp"

namespace hexcone::kernel {

// A language at one version, as a driver is handed it.
struct Dialect {
  std::string_view name;
  languages::Language language;
  gl::Api api;
  std::string_view version;  // of the GLSL that reaches the driver
  bool is_default;
};

inline constexpr std::array<Dialect, 5> kDialects{{
    {"glsl-330", languages::Language::Glsl, gl::Api::Desktop, "330 core", true},
    {"glsl-es-300", languages::Language::Glsl, gl::Api::Es, "300 es", true},
    {"hlsl", languages::Language::Hlsl, gl::Api::Desktop, "330 core", true},
    {"glsl-120", languages::Language::Glsl, gl::Api::Desktop, "120", false},
    {"glsl-es-100", languages::Language::Glsl, gl::Api::Es, "100", false},
}};

constexpr const Dialect& glsl_of(gl::Api api) { return kDialects[api == gl::Api::Es ? 1 : 0]; }

enum class Precision { Highp, Mediump };

std::string_view precision_name(Precision precision);

std::string_view stage_name(gl::Stage stage);

struct Variant {
  Dialect dialect = kDialects[0];
  Precision precision = Precision::Highp;
  gl::Stage stage = gl::Stage::Fragment;
  std::optional<arithmetic::Model> model{};  // which runs it on the CPU, in place of a driver

  // The dialect, with the model or the stage unless they are the usual ones.
  std::string language() const {
    if (model) return std::string(dialect.name) + " " + std::string(model->name);
    if (stage == gl::Stage::Fragment) return std::string(dialect.name);
    return std::string(dialect.name) + " " + std::string(stage_name(stage));
  }

  // What follows `#version`.
  std::string_view version() const {
    if (stage != gl::Stage::Compute) return dialect.version;
    return dialect.api == gl::Api::Es ? "310 es" : "430 core";
  }
};

// `language` is a language or one dialect. An empty choice stands for all the default ones.
// Only ES has mediump: desktop GLSL ignores the word. The result is never empty.
std::vector<Variant> choose_variants(std::string_view language, std::string_view precision,
                                     std::string_view stage = "fragment");

// One for each model that runs at the precision. The language is GLSL by default.
std::vector<Variant> modelled_variants(const std::vector<arithmetic::Model>& models,
                                       std::string_view language = "",
                                       std::string_view precision = "");

}  // namespace hexcone::kernel
