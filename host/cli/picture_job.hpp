#pragma once

#include <optional>

#include "cli/command.hpp"
#include "image/file.hpp"
#include "kernel/runner.hpp"

namespace hexcone::cli {

// What `apply` and `anaglyph` share: where the work is done, and how its result is written.
class PictureJob {
 public:
  // The command's own, and then those of this.
  std::vector<Option> with_options(std::vector<Option> own);

  // Refuses a wrong device or output, before any long work.
  void prepare(const std::string& output_path);
  bool overwrites(const std::string& path) const;
  // The first picture's metadata is the result's. Throws if the result would replace what it lacks.
  image::Strips take(const std::string& path, image::Opened picture);
  // None if the CPU library was asked for, or if no device was and no driver works.
  kernel::Gpu* gpu();
  void finish(image::Strips result);

  const image::Output& output() const { return output_; }
  image::Notes& notes() { return notes_; }

 private:
  bool on_cpu_ = false;
  bool strips_metadata_ = false;
  bool has_taken_ = false;
  std::string device_;
  image::Output output_;
  std::optional<kernel::Gpu> gpu_;
  image::Notes notes_;
};

}  // namespace hexcone::cli
