#pragma once

#include <string>

#include "pipeline/filter/steps.hpp"

namespace hexcone::filter {

enum class Amounts { AsUniforms, AsNumbers };

// Of the vec4 that holds it.
std::string uniform_name(std::size_t step, std::size_t parameter);

// The body of a function that takes `colour` through the chain, in the subset of shaders/src.
std::string statements_of(const Chain& chain, const catalog::Space& from, const catalog::Space& to,
                          Amounts amounts);

}  // namespace hexcone::filter
