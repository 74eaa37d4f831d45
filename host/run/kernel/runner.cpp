#include "run/kernel/runner.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "run/kernel/translation.hpp"

namespace hexcone::kernel {

gl::Context& Gpu::use(gl::Api api) {
  std::unique_ptr<gl::Context>& context = contexts_[api];
  if (!has(api)) throw DriverError("{}", failures_.at(api));
  context->make_current();
  return *context;
}

bool Gpu::has(gl::Api api) try {
  if (!contexts_[api] && !failures_.contains(api)) contexts_[api] = open_(api);
  return contexts_[api] != nullptr;
} catch (const DriverError& error) {
  failures_[api] = error.what();
  return false;
}

Variant Gpu::usual() {
  return {glsl_of(has(gl::Api::Desktop) || !has(gl::Api::Es) ? gl::Api::Desktop : gl::Api::Es)};
}

gl::Device Gpu::device(const Variant& variant) {
  if (!variant.model) return use(variant.dialect.api).device();
  return {.vendor = "hexcone",
          .renderer = fmt::format("models of GPU arithmetic, on the CPU, with seed {}",
                                  variant.model->seed),
          .version = "",
          .provider = "",
          .is_software = true};
}

bool Gpu::is_hardware() const {
  return std::ranges::any_of(
      contexts_, [](const auto& it) { return it.second && !it.second->device().is_software; });
}

void Gpu::release() {
  for (const auto& [api, context] : contexts_) {
    if (context) context->release();
  }
}

Gpu Gpu::twin() const {
  Gpu other(open_);
  other.failures_ = failures_;
  for (const auto& [api, context] : contexts_) {
    if (context) other.use(api);
  }
  other.release();
  return other;
}

Runnable runnable(Gpu& gpu, const std::vector<Variant>& wanted) {
  Runnable can;
  for (Variant variant : wanted) {
    Dialect& dialect = variant.dialect;
    if (!variant.model && dialect.language == languages::Language::Hlsl) {
      dialect.api = gpu.usual().dialect.api;
      dialect.version = glsl_of(dialect.api).version;
    }
    if (variant.model || gpu.has(dialect.api)) {
      can.variants.push_back(variant);
    } else {
      can.left_out.push_back(fmt::format("{} {}, since the device has no {}", variant.language(),
                                         precision_name(variant.precision), name_of(dialect.api)));
    }
  }
  // This throws the driver's own reason.
  if (can.variants.empty()) gpu.use(wanted.at(0).dialect.api);
  return can;
}

Runner::Runner(Gpu& gpu, const Kernel& kernel, const Variant& variant) {
  if (variant.model) {
    machine_ = machine_of(kernel, variant);
  } else {
    context_ = &gpu.use(variant.dialect.api);
    mapper_.emplace(harness_program(kernel, variant));
    textures_ = Textures(kernel.textures);
  }
}

Runner::~Runner() {
  try {
    if (context_) context_->make_current();
  } catch (const DriverError&) {
    // A lost context has taken its objects with it.
  }
}

void Runner::set(const std::string& uniform, glm::vec4 value) {
  const gl::Program& program = mapper_.value().program();
  context_->make_current();
  program.set(uniform, value);
}

Column Runner::run(const Inputs& inputs) {
  if (machine_) return machine_->run(inputs);
  context_->make_current();
  textures_.bind(mapper_->program());
  return mapper_->run(inputs);
}

Value evaluate(Gpu& gpu, const Kernel& kernel, const Variant& variant, const Arguments& arguments) {
  Inputs inputs;
  for (std::size_t i = 0; i < kernel.signature.arguments.size(); ++i) {
    inputs.push_back({arguments.at(i)});
  }
  return Runner(gpu, kernel, variant).run(inputs).front();
}

}  // namespace hexcone::kernel
