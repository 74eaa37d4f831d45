#pragma once

#include "library/reference/log_curves.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings log_curves_pairings() {
  return {
      {"linear_to_acescct", each_channel(reference::encode_acescct), curve({})},
      {"acescct_to_linear", each_channel(reference::decode_acescct), curve({})},
      {"linear_to_logc3", each_channel(reference::encode_logc3), curve({})},
      {"logc3_to_linear", each_channel(reference::decode_logc3), curve({})},
  };
}

}  // namespace hexcone::conformance
