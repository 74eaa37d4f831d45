#pragma once

#include <array>
#include <string>
#include <string_view>

#include "bench/amd_compiler.hpp"
#include "kernel/harness.hpp"

namespace hexcone::bench {

struct Architecture {
  std::string_view name;
  std::string_view chip;
  std::string_view chip_before_mesa_23_3{};  // if it had another name
};

// Contracts count with this Mesa. Another may differ from them by a few slots.
inline constexpr MesaVersion kContractsMesa{22, 3, 6};

// Contracts count in the first.
inline constexpr std::array<Architecture, 3> kArchitectures{
    {{"RDNA2", "navi21"}, {"RDNA3", "navi31", "gfx1100"}, {"GCN", "polaris10"}}};

// A static count of machine instructions, not a time.
struct Cost {
  int vector_instructions = 0;
  int transcendentals = 0;  // of those
  int branches = 0;
  std::string assembly;

  // A transcendental runs at a quarter of the rate.
  int slots() const { return vector_instructions + 3 * transcendentals; }
};

Cost count_instructions(std::string_view assembly);

class CostMeter {
 public:
  explicit CostMeter(const Architecture& architecture = kArchitectures[0]);

  MesaVersion mesa() const { return compiler_.version(); }

  // What the GLSL kernel adds to a shader that only loads and stores.
  Cost measure(const kernel::Kernel& kernel) const;

 private:
  Cost whole_shader(const kernel::Kernel& kernel) const;

  AmdCompiler compiler_;
  int overhead_ = 0;
};

}  // namespace hexcone::bench
