#pragma once

#include "library/reference/tone_maps.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings tonemap_pairings() {
  const Choices keeps_black{.rules = {kInsideTheCube, kBlackIsExact}};
  return {
      {"tonemap_reinhard", each_channel(reference::reinhard), keeps_black},
      {"tonemap_reinhard_extended", by(reference::reinhard_extended), keeps_black},
      {"tonemap_aces_narkowicz", each_channel(reference::aces_narkowicz), keeps_black},
      {"tonemap_aces_hill", by(reference::aces_hill), inside_the_cube()},
      {"tonemap_pbr_neutral", by(reference::pbr_neutral), inside_the_cube()},
      {"tonemap_agx", by(reference::agx), inside_the_cube()},
  };
}

}  // namespace hexcone::conformance
