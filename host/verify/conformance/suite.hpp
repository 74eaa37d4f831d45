#pragma once

#include "base/progress.hpp"
#include "verify/conformance/results.hpp"

namespace hexcone::conformance {

using Observer = std::function<void(const Inputs& inputs, const Column& results)>;

struct RunOptions {
  bool full = false;  // adds the check's exhaustive set
  bool with_plots = false;
  Observer observe{};                          // shown the usual inputs and their results
  std::optional<std::size_t> search_rounds{};  // by default 1, or many in a full run
  std::uint32_t seed = 0;
};

// Holds any kernel to a check.
Row run_check(Gpu& gpu, const Check& check, const Kernel& kernel, const Variant& variant,
              const RunOptions& options = {});

// Holds the functions, and their round trips, to their contracts in each variant that the device
// has.
Report verify(Gpu& gpu, const catalog::Catalog& catalog, const catalog::Entries& functions,
              const std::vector<Variant>& wanted, const RunOptions& options = {},
              const Progress& progress = ignore_progress);

using KernelOf = std::function<Kernel(const Check& check, const Variant& variant)>;

// The same of any checks.
Report run_checks(Gpu& gpu, const std::vector<Check>& checks, const KernelOf& kernel_of,
                  const std::vector<Variant>& wanted, const RunOptions& options = {},
                  const Progress& progress = ignore_progress);

}  // namespace hexcone::conformance
