#pragma once

#include "verify/conformance/check.hpp"

namespace hexcone::conformance {

// One call of a function, on the device and by its reference.
struct Evaluation {
  Arguments input{};  // as the precision holds it
  Value actual{0};
  Value expected{0};
  std::optional<double> error{};       // none unless both are finite
  std::vector<std::string> caveats{};  // why the bound may not apply
};

Evaluation evaluate_once(Gpu& gpu, const Check& check, const Variant& variant,
                         const Arguments& arguments);

}  // namespace hexcone::conformance
