#pragma once

#include <optional>

#include "image/file.hpp"
#include "support/mapped_file.hpp"

namespace hexcone::image {

// A file that may be opened as a picture more than once, even if it is a pipe.
class Source {
 public:
  explicit Source(const std::filesystem::path& path);

  Opened open(Notes& notes) { return open(file_->bytes(), notes); }
  // After open(). None unless the file has one, apart from the picture.
  std::optional<Opened> open_second_eye(Notes& notes);

 private:
  Opened open(std::string_view bytes, Notes& notes);

  std::string name_;
  std::shared_ptr<MappedFile> file_;
  std::string_view second_eye_;
};

}  // namespace hexcone::image
