#pragma once

#include <functional>
#include <map>
#include <memory>

#include "gl/mapper.hpp"
#include "kernel/harness.hpp"

namespace hexcone::kernel {

// The contexts of one device, each opened when it is first needed.
class Gpu {
 public:
  using Opener = std::function<std::unique_ptr<gl::Context>(gl::Api)>;

  explicit Gpu(Opener open = gl::open_context) : open_(std::move(open)) {}

  // The context, made current.
  gl::Context& use(gl::Api api);

  // Whether it has opened a context, and that is rendered on the CPU.
  bool is_software() const;

  // Leaves none of them current on this thread.
  void release();

  // The same device, with further contexts of the kinds that this has opened. None is current.
  Gpu twin() const;

 private:
  Opener open_;
  std::map<gl::Api, std::unique_ptr<gl::Context>> contexts_;
};

// A kernel, compiled for one variant. It must not outlive the Gpu.
class Runner {
 public:
  Runner(Gpu& gpu, const Kernel& kernel, const Variant& variant);
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner();

  void set(const std::string& uniform, glm::vec4 value);
  Column run(const Inputs& inputs);

 private:
  gl::Context& context_;
  gl::Mapper mapper_;
};

// One call of a kernel.
Value evaluate(Gpu& gpu, const Kernel& kernel, const Variant& variant, const Arguments& arguments);

}  // namespace hexcone::kernel
