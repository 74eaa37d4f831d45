#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "run/kernel/harness.hpp"
#include "verify/bench/listings.hpp"

namespace hexcone::bench {

// Contracts count with this Mesa. Another may differ from them by a few slots.
inline constexpr MesaVersion kContractsMesa{22, 3, 6};

// GLSL in place of `uniform DECLARATION;`, which Vulkan lacks, for a kernel that is counted on AMD.
// Each needs an index of its own.
std::string uniform_to_count(std::string_view declaration, int index);

class CostMeter {
 public:
  explicit CostMeter(const Architecture& architecture = kArchitectures[0]);

  const Architecture& architecture() const { return architecture_; }
  MesaVersion mesa() const { return compiler_->version(); }
  // The GLSL that it takes: one variant for each precision that it counts.
  std::vector<kernel::Variant> variants() const;

  // What the GLSL kernel adds to a shader that only loads and stores.
  Cost measure(const kernel::Kernel& kernel,
               kernel::Precision precision = kernel::Precision::Highp) const;

 private:
  Cost whole_shader(const kernel::Kernel& kernel, kernel::Precision precision) const;

  Architecture architecture_;
  std::shared_ptr<Compiler> compiler_;
  Cost overhead_;
};

}  // namespace hexcone::bench
