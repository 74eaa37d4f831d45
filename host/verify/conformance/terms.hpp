#pragma once

#include "library/pairings/pairings.hpp"
#include "run/kernel/runner.hpp"

// What checks are run with, and on.
namespace hexcone::conformance {

using kernel::Arguments;
using kernel::arguments_at;
using kernel::Column;
using kernel::Gpu;
using kernel::Inputs;
using kernel::is_finite;
using kernel::Kernel;
using kernel::library_kernel;
using kernel::Precision;
using kernel::Runner;
using kernel::Signature;
using kernel::Value;
using kernel::Variant;
using pairings::Reference;

}  // namespace hexcone::conformance
