#pragma once

#include <array>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "base/platform/child.hpp"

namespace hexcone::bench {

// Major, minor and patch.
using MesaVersion = std::array<unsigned, 3>;

// A file of libexec/hexcone, where the programs of bench/compilers are. Empty if it is not there.
std::filesystem::path find_in_libexec(std::string_view name);

// One of those programs, running. If it fails, a DriverError says how, and quotes its last words.
class Compiler {
 public:
  explicit Compiler(const platform::Launch& launch);
  Compiler(const Compiler&) = delete;
  Compiler& operator=(const Compiler&) = delete;
  ~Compiler();

  MesaVersion version() const { return version_; }

  // All that it prints of the shader. Throws an InputError if it refuses it.
  std::string compile(std::string_view shader);

 private:
  std::string next_reply();

  std::unique_ptr<platform::Child> child_;  // null once it has ended
  MesaVersion version_{};
};

}  // namespace hexcone::bench
