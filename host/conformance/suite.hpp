#pragma once

#include "conformance/report.hpp"
#include "conformance/runner.hpp"
#include "support/progress.hpp"

namespace hexcone::conformance {

// Holds any kernel to a check. `full` adds the check's exhaustive set.
Row run_check(Gpu& gpu, const Check& check, const Kernel& kernel, const Variant& variant,
              bool full = false, const Progress& progress = ignore_progress);

// Holds the functions, and their round trips, to their contracts in each variant.
Report verify(Gpu& gpu, const catalog::Catalog& catalog, const catalog::Entries& functions,
              const std::vector<Variant>& variants, bool full = false,
              const Progress& progress = ignore_progress);

}  // namespace hexcone::conformance
