#include "run/kernel/runner.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "run/kernel/translation.hpp"

namespace hexcone::kernel {
namespace {

// What the device would need to run it. Empty if it has all.
std::string lack_of(Gpu& gpu, const Variant& variant) {
  if (variant.model) return "";
  const gl::Api api = variant.dialect.api;
  if (!gpu.has(api)) return std::string(name_of(api));
  gpu.use(api);
  if (variant.stage == gl::Stage::Compute && !gl::has_compute())
    return api == gl::Api::Es ? "OpenGL ES 3.1" : "OpenGL 4.3";
  // A core context need not take an old version, and that of macOS does not.
  if (!variant.dialect.is_default && !gl::takes_version(variant.version()))
    return fmt::format("compiler for #version {}", variant.version());
  return "";
}

}  // namespace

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
    if (dialect.language == languages::Language::Hlsl && !lack_of(gpu, variant).empty() &&
        gpu.has(gl::Api::Es)) {
      dialect.api = gl::Api::Es;
      dialect.version = glsl_of(dialect.api).version;
    }
    if (const std::string lack = lack_of(gpu, variant); lack.empty()) {
      can.variants.push_back(variant);
    } else {
      can.left_out.push_back(fmt::format("{} {}, since the device has no {}", variant.language(),
                                         precision_name(variant.precision), lack));
    }
  }
  if (!can.variants.empty()) return can;
  // Where there is no context, this throws the driver's own reason.
  gpu.use(wanted.at(0).dialect.api);
  throw DriverError("cannot run {}.", can.left_out[0]);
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
