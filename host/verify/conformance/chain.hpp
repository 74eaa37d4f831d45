#pragma once

#include "verify/conformance/check.hpp"

namespace hexcone::conformance {

struct ChainUnderTest {
  std::string name;
  std::vector<pairings::Link> links;
  const catalog::Space* from;
  const catalog::Space* to;
  double low = 0;  // of the signal that comes in, if it is RGB
  double high = 1;
  bool may_be_mediump = true;
  std::optional<int> bits{};  // then its bound is half a code
  bool has_alpha = false;     // after three channels, in and out
};

// A chain has no contract of its own, so each input is allowed what its links' contracts add up to.
// docs/conformance.md has the method.
Check chain_check(const ChainUnderTest& chain);

}  // namespace hexcone::conformance
