#pragma once

#include "library/reference/displays.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings ictcp_pairings() {
  return {
      {"rec2020_to_ictcp", by(reference::rec2020_to_ictcp), {.exhaustive = kAll8BitColours}},
      {"ictcp_to_rec2020",
       by(reference::ictcp_to_rec2020),
       {.inputs = [] { return lab_values(1); }, .measure = relative_error(1e-6)}},
  };
}

}  // namespace hexcone::conformance
