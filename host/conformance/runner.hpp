#pragma once

#include <map>
#include <memory>
#include <optional>

#include "conformance/harness.hpp"
#include "gl/mapper.hpp"

namespace hexcone::conformance {

// The contexts of one device, each opened when it is first needed.
class Gpu {
 public:
  // The context, made current.
  gl::Context& use(gl::Api api);

 private:
  std::map<gl::Api, std::unique_ptr<gl::Context>> contexts_;
};

// A kernel, compiled for one variant. It must not outlive the Gpu.
class Runner {
 public:
  Runner(Gpu& gpu, const Kernel& kernel, const Variant& variant);
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner();

  Column run(const Inputs& inputs);

 private:
  gl::Context& context_;
  gl::Mapper mapper_;
};

}  // namespace hexcone::conformance
