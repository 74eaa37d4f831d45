#pragma once

#include "verify/conformance/judge.hpp"
#include "verify/conformance/probe.hpp"

namespace hexcone::conformance {

// Whose fault a failure on a device is.
struct Blame {
  enum class Party {
    Shader,
    Device,      // it is outside the specification
    Assumption,  // the device is within it, but does not do what the library leans on
  };
  Party party = Party::Shader;
  std::string why;
};

// Tries the failed input under each model of arithmetic. If they pass, it asks the probe.
Blame blame(const Check& check, const Kernel& kernel, const Variant& variant,
            const Arguments& failed_input, const std::function<DeviceProbe()>& probe_device);

}  // namespace hexcone::conformance
