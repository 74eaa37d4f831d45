#include "cli/picture_job.hpp"

#include "cli/terminal.hpp"
#include "gl/devices.hpp"
#include "support/error.hpp"

namespace hexcone::cli {

std::vector<Option> PictureJob::with_options(std::vector<Option> own) {
  own.push_back({"--cpu", &on_cpu_, "Use the CPU library, which needs no GL"});
  own.push_back(device_option(device_));
  return own;
}

void PictureJob::prepare(const std::string& output) {
  gl::choose_device(device_);
  image::check_output(output);
}

kernel::Gpu* PictureJob::gpu() {
  if (on_cpu_) return nullptr;
  kernel::Gpu& gpu = gpu_.emplace();
  try {
    notes_.push_back("Renderer: " + describe(gpu.device(gpu.usual())));
    return &gpu;
  } catch (const DriverError&) {
    if (!device_.empty()) throw;
    notes_.emplace_back(
        "No OpenGL driver works here, so the CPU library was used. `hexcone devices` says why.");
    return nullptr;
  }
}

void PictureJob::finish(const std::string& output, image::Strips result) {
  const double height = result.size().y;
  const image::Layout layout = result.layout();
  Progress progress = progress_bar();
  const auto show_progress = [&](image::Image strip, int first_row) {
    progress(first_row / height, "converting");
    return strip;
  };
  image::write_image(output, changed(std::move(result), layout, std::cref(show_progress)), notes_);
  progress = nullptr;  // which wipes the bar
  print_notes(notes_);
}

}  // namespace hexcone::cli
