#pragma once

#include <optional>

#include "cli/command.hpp"
#include "image/file.hpp"
#include "run/kernel/runner.hpp"

namespace hexcone::cli {

// What `apply` and `anaglyph` share: where the work is done, and how its result is written.
class PictureJob {
 public:
  using Encode = std::function<void(image::Strips result, const Sink& sink)>;

  explicit PictureJob(Command& command) : outputs_(command.outputs) {
    output_.command = command.name;
  }

  // The command's own, and then those of this.
  std::vector<Option> with_options(std::vector<Option> own);

  // These refuse a wrong device or output, before any long work.
  void prepare(const std::vector<std::string>& inputs, const std::string& output_path);
  void prepare_in_place(const std::string& path);
  // The first picture's metadata is the result's.
  image::OpenedImage take(const std::string& path, image::OpenedImage picture);
  // None if the CPU library was asked for, or if no device was and no driver works.
  kernel::Gpu* gpu();
  // By default as a new picture, in the output's format.
  void finish(image::Strips result, const Encode& encode = {});

  // Forgets a picture, and keeps the device for the next.
  void reset();

  image::Output& output() { return output_; }
  bool strips_metadata() const { return strips_metadata_; }
  image::Notes& notes() { return notes_; }

 private:
  bool on_cpu_ = false;
  bool strips_metadata_ = false;
  bool has_taken_ = false;
  std::string device_;
  image::Output output_;
  Outputs& outputs_;
  OutputFile file_;
  std::optional<kernel::Gpu> gpu_;
  image::Notes notes_;
};

}  // namespace hexcone::cli
