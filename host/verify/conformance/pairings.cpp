#include "verify/conformance/pairings.hpp"

#include "pairing_topics.hpp"

namespace hexcone::conformance {

const Pairings& pairings() {
  static const Pairings all = [] {
    Pairings joined;
    for (const auto topic : {HEXCONE_PAIRING_TOPICS}) {
      for (const Pairing& pairing : topic()) joined.push_back(pairing);
    }
    return joined;
  }();
  return all;
}

}  // namespace hexcone::conformance
