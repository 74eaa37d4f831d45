#pragma once

#include <map>
#include <memory>

#include "run/arithmetic/machine.hpp"
#include "run/gl/devices.hpp"
#include "run/gl/mapper.hpp"
#include "run/kernel/harness.hpp"

namespace hexcone::kernel {

// The contexts of one device, each opened when it is first needed.
class Gpu {
 public:
  explicit Gpu(gl::Opener open = gl::open_context) : open_(std::move(open)) {}

  // The context, made current.
  gl::Context& use(gl::Api api);

  bool has(gl::Api api);

  // GLSL at highp: desktop GLSL, or ES on a device that has only that.
  Variant usual();

  // What runs the variant. A model opens no context.
  gl::Device device(const Variant& variant);

  // Whether it has opened a context that is not rendered on the CPU.
  bool is_hardware() const;

  // Leaves none of them current on this thread.
  void release();

  // The same device, with further contexts of the kinds that this has opened. None is current.
  Gpu twin() const;

 private:
  gl::Opener open_;
  std::map<gl::Api, std::string> failures_;
  std::map<gl::Api, std::unique_ptr<gl::Context>> contexts_;
};

// What a device can do of what was asked.
struct Runnable {
  std::vector<Variant> variants;      // never empty
  std::vector<std::string> left_out;  // each with its reason
};

// HLSL moves to ES where desktop GL cannot run it.
Runnable runnable(Gpu& gpu, const std::vector<Variant>& wanted);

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
  // Either the first three, or the last.
  gl::Context* context_ = nullptr;
  std::optional<gl::Mapper> mapper_;
  Textures textures_;
  std::optional<arithmetic::Machine> machine_;
};

// One call of a kernel.
Value evaluate(Gpu& gpu, const Kernel& kernel, const Variant& variant, const Arguments& arguments);

}  // namespace hexcone::kernel
