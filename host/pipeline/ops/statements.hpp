#pragma once

#include <map>

#include "pipeline/ops/op.hpp"

// Operations as text, in the subset of shaders/src.
namespace hexcone::ops {

using Uniforms = std::map<std::string, glm::vec4>;

struct Statements {
  std::string body;             // of a function whose argument is `colour`
  std::vector<Lookup> lookups;  // which it calls as hx_lut1, hx_lut2 and so on
  Uniforms uniforms;
};

// As uniforms, they can change with no new shader.
enum class Amounts { AsNumbers, AsUniforms };

// With alpha, the argument and the result are a vec4.
Statements statements_of(const Ops& ops, Amounts amounts = Amounts::AsNumbers,
                         bool has_alpha = false);

// Of a route, which needs no variable.
std::string expression_of(const Ops& route, const std::string& argument);

// The library's functions and helpers that the text calls.
catalog::Entries calls_in(const std::string& text);

}  // namespace hexcone::ops
