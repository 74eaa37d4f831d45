#pragma once

#include <optional>

#include "base/mapped_file.hpp"
#include "image/file.hpp"
#include "image/profile.hpp"

namespace hexcone::image {

// A file that may be opened as a picture more than once, even if it is a pipe.
class PictureFile {
 public:
  // A space that is given takes the place of the file's tags.
  explicit PictureFile(const std::filesystem::path& path, const catalog::Space* space = nullptr);

  OpenedImage open(Notes& notes) { return open(bytes(), notes); }
  // After open(). None unless the file has one, apart from the picture.
  std::optional<OpenedImage> open_second_eye(Notes& notes);

  // The steps of opening, for an edit in place.
  std::string_view bytes() const { return file_->bytes(); }
  NoteSink noting_with_name(Notes& notes) const;
  DecodedImage decode(std::string_view bytes, const NoteSink& tell) const;
  // They keep the file open, and name it in an error.
  Strips held(Strips pixels) const;

 private:
  OpenedImage open(std::string_view bytes, Notes& notes);

  std::string name_;
  const catalog::Space* space_;
  std::shared_ptr<MappedFile> file_;
  std::string_view second_eye_;
};

}  // namespace hexcone::image
