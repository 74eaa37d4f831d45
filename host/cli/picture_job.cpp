#include "cli/picture_job.hpp"

#include <fmt/ranges.h>

#include <utility>

#include "base/error.hpp"
#include "cli/terminal.hpp"
#include "image/format.hpp"
#include "run/gl/devices.hpp"

namespace hexcone::cli {

std::vector<Option> PictureJob::with_options(std::vector<Option> own) {
  own.push_back({"--format", &output_.format,
                 image::written_extensions() + "; by default OUT's extension, or else png"});
  own.push_back(
      {"--strip", &strips_metadata_, "Leave out Exif, XMP, IPTC, text and the resolution"});
  own.push_back(force_option(outputs_));
  own.push_back({"--cpu", &on_cpu_, "Use the CPU library, which needs no GL"});
  own.push_back(device_option(device_));
  return own;
}

void PictureJob::prepare(const std::vector<std::string>& inputs, const std::string& output_path) {
  gl::choose_device(device_);
  output_.path = output_path;
  outputs_.add_inputs(inputs);
  file_ = outputs_.add(output_path, image::sealed_by(output_.command));
  image::check_output(output_);
}

void PictureJob::prepare_in_place(const std::string& path) {
  gl::choose_device(device_);
  file_ = outputs_.add_in_place(path);
}

image::OpenedImage PictureJob::take(const std::string& path, image::OpenedImage picture) {
  if (!picture.extras.empty()) {
    notes_.push_back(fmt::format("{}: it also holds {}, which the result does not",
                                 path == "-" ? "stdin" : path, fmt::join(picture.extras, " and ")));
  }
  if (strips_metadata_) picture.metadata = {.samples = picture.metadata.samples};
  if (!std::exchange(has_taken_, true)) output_.metadata = picture.metadata;
  return picture;
}

kernel::Gpu* PictureJob::gpu() {
  if (on_cpu_) return nullptr;
  if (gpu_) return &*gpu_;
  kernel::Gpu& gpu = gpu_.emplace();
  try {
    notes_.push_back("Renderer: " + describe(gpu.device(gpu.usual())));
    return &gpu;
  } catch (const DriverError&) {
    if (!device_.empty()) throw;
    on_cpu_ = true;
    notes_.emplace_back(
        "No OpenGL driver works here, so the CPU library was used. `hexcone devices` says why.");
    return nullptr;
  }
}

void PictureJob::finish(image::Strips result, const Encode& encode) {
  const double height = result.size().y;
  const image::Layout layout = result.layout();
  Progress progress = progress_bar();
  const auto show_progress = [&](image::Image strip, int first_row) {
    progress(first_row / height, "converting");
    return strip;
  };
  file_.write([&](const Sink& sink) {
    image::Strips strips = changed(std::move(result), layout, std::cref(show_progress));
    if (encode) return encode(std::move(strips), sink);
    encode_image(output_, std::move(strips), notes_, sink);
  });
  progress = nullptr;  // which wipes the bar
  print_notes(notes_);
}

void PictureJob::reset() {
  const bool is_forced = outputs_.is_forced;
  outputs_ = {};
  outputs_.is_forced = is_forced;
  has_taken_ = false;
  notes_.clear();
}

}  // namespace hexcone::cli
