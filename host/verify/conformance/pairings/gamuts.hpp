#pragma once

#include "library/reference/xyz.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings gamuts_pairings() {
  const Choices choices{.rules = {kGreysAreKept}};
  Pairings all;
  const auto add = [&](const std::string& name, const reference::Gamut& gamut) {
    all.push_back({"linear_to_" + name, times(reference::between_gamuts(reference::kRec709, gamut)),
                   choices});
    all.push_back({name + "_to_linear", times(reference::between_gamuts(gamut, reference::kRec709)),
                   choices});
  };
  add("p3", reference::kDisplayP3);
  add("rec2020", reference::kRec2020);
  add("acescg", reference::kAcesCg);
  return all;
}

}  // namespace hexcone::conformance
