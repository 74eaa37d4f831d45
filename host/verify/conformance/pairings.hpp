#pragma once

#include <string>
#include <vector>

#include "verify/conformance/method.hpp"
#include "verify/conformance/reference.hpp"

namespace hexcone::conformance {

// A function, and what it is compared with.
struct Pairing {
  std::string function;  // without "hx_"
  Reference reference;
  Choices choices{};
};

using Pairings = std::vector<Pairing>;

// Those of every file in pairings/. Each file has one function, `TOPIC_pairings`.
const Pairings& pairings();

}  // namespace hexcone::conformance
