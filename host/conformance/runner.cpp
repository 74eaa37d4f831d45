#include "conformance/runner.hpp"

#include "support/error.hpp"

namespace hexcone::conformance {

gl::Context& Gpu::use(gl::Api api) {
  std::unique_ptr<gl::Context>& context = contexts_[api];
  if (!context) context = open_(api);
  context->make_current();
  return *context;
}

Runner::Runner(Gpu& gpu, const Kernel& kernel, const Variant& variant)
    : context_(gpu.use(variant.dialect.api)), mapper_(harness_program(kernel, variant)) {}

Runner::~Runner() {
  try {
    context_.make_current();
  } catch (const DriverError&) {
    // A lost context has taken its objects with it.
  }
}

void Runner::set(const std::string& uniform, glm::vec4 value) {
  context_.make_current();
  mapper_.program().set(uniform, value);
}

Column Runner::run(const Inputs& inputs) {
  context_.make_current();
  return mapper_.run(inputs);
}

}  // namespace hexcone::conformance
