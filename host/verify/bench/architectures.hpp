#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "verify/bench/compiler.hpp"

namespace hexcone::bench {

enum class Vendor { Amd, Nvidia, Mali, Adreno };

// A family of GPUs that Mesa can compile for with no GPU.
struct Architecture {
  std::string_view name;
  Vendor vendor;
  std::string_view chip;  // as its driver is told to pretend
  std::string_view chip_before_mesa_23_3{};

  bool has_mediump() const { return vendor == Vendor::Mali || vendor == Vendor::Adreno; }
};

// Contracts count in the first.
inline constexpr std::array<Architecture, 6> kArchitectures{{
    {"RDNA2", Vendor::Amd, "navi21"},
    {"RDNA3", Vendor::Amd, "navi31", "gfx1100"},
    {"GCN", Vendor::Amd, "polaris10"},
    {"Turing", Vendor::Nvidia, "162"},
    {"Mali-G57", Vendor::Mali, "9093"},
    {"Adreno-660", Vendor::Adreno, "660"},
}};

// A name is an architecture's, a vendor's, or "all".
std::vector<Architecture> choose_architectures(const std::vector<std::string>& names);

// If it cannot be had, a DriverError says why, and what to install.
std::unique_ptr<Compiler> start_compiler(const Architecture& architecture);

}  // namespace hexcone::bench
