#pragma once

#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "lint/foreign/shader_file.hpp"
#include "run/kernel/runner.hpp"

// Options that several commands take.
namespace hexcone::cli {

std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups);

void check_timeout(double seconds);

// What a compiler would be told.
std::vector<Option> source_options(foreign::SourceOptions& source);

// How to read someone else's shader file.
class FileOptions {
 public:
  std::vector<Option> options();

  // Does the work where the shader cannot hang or crash this process.
  ExitStatus contain(const std::function<ExitStatus()>& work) const;

  // Those that the options name.
  void add_inputs_to(Outputs& outputs) const;

  // Refuses, with the candidates, if no function is named.
  foreign::Shader function_of(const foreign::ShaderFile& file) const;
  foreign::Shader open_shader() const { return function_of(foreign::ShaderFile(source)); }

  // Refuses options that mean nothing without a file.
  void require_file_for_options() const;

  foreign::SourceOptions source;
  std::string function;

 private:
  double timeout_ = 60;
};

// What runs a shader: a device, or models of arithmetic.
class RunnerOptions {
 public:
  std::vector<Option> options(bool takes_several_devices = false);

  // Chooses the device. Under models, gives them instead.
  std::vector<arithmetic::Model> choose() const;
  // The same, and then the variants that a language and a precision ask for.
  std::vector<kernel::Variant> choose_variants(const std::string& language,
                                               const std::string& precision,
                                               const std::string& stage = "fragment") const;

  // `all`, or the names of a list. They are then no longer chosen here. None for one device.
  std::vector<std::string> take_several_devices();
  const std::string& device() const { return device_; }

  std::uint32_t seed() const { return static_cast<std::uint32_t>(seed_); }

 private:
  std::string device_;
  std::vector<std::string> arithmetic_;  // a list, to tell an empty name from none
  int seed_ = 0;
};

}  // namespace hexcone::cli
