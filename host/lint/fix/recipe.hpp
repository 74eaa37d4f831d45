#pragma once

#include "lint/diagnosis/ranking.hpp"

namespace hexcone::lint {

// How to build someone's function of ours.
struct Recipe {
  enum class Limit { None, Mirrored, AtZero, AtZeroAndOne };

  const diagnosis::Candidate* candidate = nullptr;  // its conversion, conventions and signature
  double gamma = 0;                                 // in place of the conversion's own curve
  double least_hue = 0;                             // in turns
  bool is_opaque = false;                           // or else it passes alpha on
  Limit input = Limit::None;
  Limit result = Limit::None;
};

// The library's functions that it calls.
catalog::Entries calls_of(const Recipe& recipe);

// `hx_drop_in` in the library's GLSL, with a parameter for each of theirs. Throws if their
// signature is not one that it can have.
std::string source_of(const Recipe& recipe);

}  // namespace hexcone::lint
