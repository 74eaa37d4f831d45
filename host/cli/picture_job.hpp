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
  void prepare(const std::string& output);
  image::Strips open(const std::string& path) { return image::open_image(path, notes_); }
  // None if the CPU library was asked for, or if no device was and no driver works.
  kernel::Gpu* gpu();
  void finish(const std::string& output, image::Strips result);

 private:
  bool on_cpu_ = false;
  std::string device_;
  std::optional<kernel::Gpu> gpu_;
  image::Notes notes_;
};

}  // namespace hexcone::cli
