#include "cli/picture_job.hpp"

#include <fmt/ranges.h>

#include <utility>

#include "cli/terminal.hpp"
#include "gl/devices.hpp"
#include "image/format.hpp"
#include "support/error.hpp"

namespace hexcone::cli {

std::vector<Option> PictureJob::with_options(std::vector<Option> own) {
  own.push_back({"--format", &output_.format,
                 image::written_extensions() + "; by default OUT's extension, or else png"});
  own.push_back({"--strip", &strips_metadata_, "Leave out Exif, XMP and the resolution"});
  own.push_back({"--cpu", &on_cpu_, "Use the CPU library, which needs no GL"});
  own.push_back(device_option(device_));
  return own;
}

void PictureJob::prepare(const std::string& output_path) {
  gl::choose_device(device_);
  output_.path = output_path;
  image::check_output(output_);
}

bool PictureJob::overwrites(const std::string& path) const {
  std::error_code one_is_absent;
  // Stdin may be that file too.
  return output_.path != "-" && std::filesystem::equivalent(path == "-" ? "/dev/stdin" : path,
                                                            output_.path, one_is_absent);
}

image::Strips PictureJob::take(const std::string& path, image::Opened picture) {
  if (!picture.extras.empty()) {
    const std::string extras = fmt::to_string(fmt::join(picture.extras, " and "));
    if (overwrites(path))
      throw InputError("'{}' also holds {}, which writing over it would lose. Name another file.",
                       path, extras);
    notes_.push_back(fmt::format("{}: it also holds {}, which the result does not",
                                 path == "-" ? "stdin" : path, extras));
  }
  if (strips_metadata_) picture.metadata = {.samples = picture.metadata.samples};
  if (!std::exchange(has_taken_, true)) output_.metadata = picture.metadata;
  return std::move(picture.pixels);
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

void PictureJob::finish(image::Strips result) {
  const double height = result.size().y;
  const image::Layout layout = result.layout();
  Progress progress = progress_bar();
  const auto show_progress = [&](image::Image strip, int first_row) {
    progress(first_row / height, "converting");
    return strip;
  };
  image::write_image(output_, changed(std::move(result), layout, std::cref(show_progress)), notes_);
  progress = nullptr;  // which wipes the bar
  print_notes(notes_);
}

}  // namespace hexcone::cli
