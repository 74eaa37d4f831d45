#pragma once

#include <memory>
#include <string>

#include "spirv/compile.hpp"

namespace hexcone::bench {

// Mesa's RADV compiler, through the compile-only device that it offers for any AMD chip.
// It needs no GPU.
class AmdCompiler {
 public:
  // A chip as RADV_FORCE_FAMILY names it, such as "navi21".
  explicit AmdCompiler(const std::string& chip);

  // A compute shader whose one resource is a storage buffer at binding 0.
  std::string assembly(const spirv::Module& module) const;

 private:
  struct Device;
  std::shared_ptr<Device> device_;
};

}  // namespace hexcone::bench
