#pragma once

#include "lint/foreign/tokens.hpp"

namespace hexcone::foreign {

// Works out the type of each expression, to write what HLSL lacks: a type in place of `auto`, and,
// with `has_matrix_product`, mul() in place of a `*` beside a matrix. An `auto` that it cannot work
// out stays, for the compiler to refuse. The types must have HLSL's names.
Tokens infer_types(Span tokens, bool has_matrix_product);

}  // namespace hexcone::foreign
