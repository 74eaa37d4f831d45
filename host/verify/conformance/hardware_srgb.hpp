#pragma once

#include "run/kernel/texture_unit.hpp"
#include "verify/conformance/results.hpp"

// The GPU's own sRGB, which engines use in place of a shader's curve. docs/conformance.md gives
// the source of each bound.
namespace hexcone::conformance {

struct SrgbCheck {
  Check check;
  Column (kernel::TextureUnit::*run)(const Inputs&) const;
  std::string basis;  // what the specifications ask for
  // OpenGL itself forbids an error over this. Under it, it only recommends, or is silent.
  double forbidden_error;

  // The results are those of the check's own inputs.
  Row judge(const Variant& variant, const Column& results) const;
};

std::vector<SrgbCheck> srgb_checks();

Report verify_hardware_srgb(Gpu& gpu, const std::vector<Variant>& wanted);

}  // namespace hexcone::conformance
