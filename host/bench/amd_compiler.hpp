#pragma once

#include <array>
#include <memory>
#include <string>

#include "spirv/compile.hpp"

namespace hexcone::bench {

// Major, minor and patch.
using MesaVersion = std::array<unsigned, 3>;

// Mesa's RADV compiler, through the compile-only device that it offers for any AMD chip.
// It needs no GPU.
class AmdCompiler {
 public:
  // A chip as RADV_FORCE_FAMILY names it, such as "navi21".
  explicit AmdCompiler(const std::string& chip);

  MesaVersion version() const { return version_; }

  // A compute shader whose one resource is a storage buffer at binding 0.
  std::string assembly(const spirv::Module& module) const;

 private:
  struct Device;
  std::shared_ptr<Device> device_;
  MesaVersion version_{};
};

}  // namespace hexcone::bench
