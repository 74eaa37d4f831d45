#pragma once

#include <optional>

#include "pipeline/ops/op.hpp"

// How a matrix is cheapest to write, and what operations cost.
namespace hexcone::ops {

enum class MatrixForm {
  Scale,       // of each channel alone
  TowardGrey,  // the colour times a number, plus one weighted sum, as in saturate()
  FromGreen,   // any other that leaves greys grey
  Full
};

MatrixForm form_of(const Affine& affine);

Affine joined(const Affine& first, const Affine& second);

// Of an operation that is one, or a call whose contract says so.
std::optional<Affine> matrix_of(const Op& op);
// Of a call of a CSS filter, which is this and then a clamp.
std::optional<Affine> css_matrix_of(const Op& op);

// RDNA2's, roughly.
int slots_of(const Op& op);
int slots_of(const Ops& ops);

}  // namespace hexcone::ops
