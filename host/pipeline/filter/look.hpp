#pragma once

#include "pipeline/filter/steps.hpp"

namespace hexcone::filter {

// A filter between two spaces. With no steps it is a route.
struct Look {
  Chain chain{};
  const catalog::Space* from = &catalog::srgb();
  const catalog::Space* to = &catalog::srgb();
  ops::Interval signal = ops::kUnit;  // where the colours that come in lie
  catalog::Levels levels{};
  std::optional<int> bits{};  // of a result that need only be within half a code

  // If not, each step is clamped to sRGB as in CSS, unless a tone map or a gamut map comes later.
  bool is_hdr() const;
};

ops::Pipeline lowered(const Look& look);

}  // namespace hexcone::filter
