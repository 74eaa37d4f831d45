#include "cli/shared_options.hpp"

#include "base/contained.hpp"
#include "base/text.hpp"
#include "run/gl/devices.hpp"

namespace hexcone::cli {

std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups) {
  std::vector<Option> all;
  for (const std::vector<Option>& group : groups) all.insert(all.end(), group.begin(), group.end());
  return all;
}

void check_timeout(double seconds) {
  if (!(seconds > 0)) throw InputError("--timeout must be above 0, not {}", seconds);
}

std::vector<Option> source_options(foreign::SourceOptions& source) {
  return {{"-I", &source.include_folders, "A folder to look for #include files in"},
          {"-D", &source.defines, "Define NAME or NAME=VALUE"},
          {"--include", &source.first_files, "A file to read first, such as an engine's header"}};
}

std::vector<Option> FileOptions::options() {
  return joined(
      {{{"--function", &function, "The file's function; without it, the candidates are listed"},
        {"--lang", &source.language,
         "The file's language, such as glsl, hlsl, wgsl or metal; by default its extension tells"}},
       source_options(source),
       {{"--timeout", &timeout_, "Seconds after which a shader counts as hung; 60 by default"}}});
}

ExitStatus FileOptions::contain(const std::function<ExitStatus()>& work) const try {
  check_timeout(timeout_);
  return static_cast<ExitStatus>(std::stoi(
      run_contained(timeout_, [&](const std::string&) { return std::to_string(work()); })));
} catch (const Aborted& error) {
  throw InputError(
      "compiling and running '{}' {}. Look for an endless loop or macro, run it on another "
      "device, or raise --timeout.",
      printable(source.path), error.what());
}

void FileOptions::add_inputs_to(Outputs& outputs) const {
  outputs.add_input(source.path);
  outputs.add_inputs(source.first_files);
}

foreign::Shader FileOptions::function_of(const foreign::ShaderFile& file) const {
  if (function.empty())
    throw InputError("name one of these with --function:\n{}", trim(file.candidates().table));
  return file.with_function(function);
}

void FileOptions::require_file_for_options() const {
  if (source.path.empty() &&
      !(function.empty() && source.language.empty() && source.include_folders.empty() &&
        source.defines.empty() && source.first_files.empty())) {
    throw InputError(
        "--function, --lang, --include, -I and -D describe a file. Name it with --file.");
  }
}

std::vector<Option> RunnerOptions::options(bool takes_several_devices) {
  Option device = device_option(device_);
  if (takes_several_devices) device.help += ". Or all, or a list such as gpu0,gpu1";
  return {device,
          {"--arithmetic", &arithmetic_,
           "Run on the CPU under models of a GPU's arithmetic: strict, loose, phone, all, or one "
           "that a report names"},
          {"--seed", &seed_, "Varies the models' errors, and any search; 0 by default"}};
}

std::vector<arithmetic::Model> RunnerOptions::choose() const {
  if (arithmetic_.empty()) {
    if (device_ == "strict" || device_ == "loose" || device_ == "phone")
      throw InputError("{0} is a model, not a device. Pass --arithmetic {0}.", device_);
    gl::choose_device(device_);
    return {};
  }
  if (!device_.empty()) throw InputError("--arithmetic runs on the CPU, so it takes no --device");
  if (arithmetic_.size() > 1 || arithmetic_[0].empty())
    throw InputError("--arithmetic needs one name: strict, loose, phone or all");
  return arithmetic::choose_models(arithmetic_[0], seed());
}

std::vector<kernel::Variant> RunnerOptions::choose_variants(const std::string& language,
                                                            const std::string& precision,
                                                            const std::string& stage) const {
  if (arithmetic_.empty()) {
    std::vector<kernel::Variant> variants = kernel::choose_variants(language, precision, stage);
    choose();
    return variants;
  }
  if (lower_case(stage) != "fragment")
    throw InputError("--arithmetic runs on the CPU, so it takes no --stage");
  return kernel::modelled_variants(choose(), language, precision);
}

std::vector<std::string> RunnerOptions::take_several_devices() {
  const std::string wanted = lower_case(device_);
  if (!arithmetic_.empty() || (wanted != "all" && split(wanted, ", ").size() < 2)) return {};
  device_.clear();
  return split(wanted, ", ");
}

}  // namespace hexcone::cli
