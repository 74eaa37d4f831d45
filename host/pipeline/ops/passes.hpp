#pragma once

#include <span>

#include "pipeline/ops/op.hpp"

// The optimiser. No pass changes a result by more than rounding; accuracy.hpp has the one that
// does.
namespace hexcone::ops {

// What a list is made for.
enum class Aim {
  Fewest,  // slots
  Halves,  // the same, by functions that work in 16-bit floats
  Names    // to be read as one expression, so the library's usual functions stay
};

struct Pass {
  std::string_view name;
  Ops (*run)(const Ops& ops, Aim aim);
};

std::span<const Pass> all_passes();

// Runs them until none has more to do.
Ops optimised(const Ops& ops, Aim aim = Aim::Fewest);

// The functions that approximate this call's, and are promised for all that it gets.
catalog::Entries cheaper_forms_of(const Op& op);
// Whether it is such a function, and differs from the exact one only in its domain.
bool is_as_exact(const catalog::Entry& form);

}  // namespace hexcone::ops
