#pragma once

#include "image/picture_file.hpp"
#include "image/rewriter.hpp"

namespace hexcone::image {

// A picture whose own file is to get its new colours, with all else as it was. Where that cannot
// be, Loss is thrown: at once if the file's form is the cause, and else before the last byte.
class InPlace {
 public:
  // A space that is given takes the place of the file's tags, which stay as they are.
  InPlace(const std::filesystem::path& path, bool strips_metadata, Notes& notes,
          const catalog::Space* space = nullptr);
  InPlace(const InPlace&) = delete;
  InPlace& operator=(const InPlace&) = delete;
  ~InPlace() = default;

  // Not turned upright. Of a picture with a palette, they are its entries.
  Strips take_pixels() { return std::move(pixels_.value()); }
  const Colours& colours() const { return found_.colours; }
  // From floats in that space to the file's own samples, which is where to dither. None if they are
  // the same.
  const std::function<Strips(Strips)>& to_stored() const { return found_.undo; }
  Layout stored_layout() const { return stored_; }
  // Throws Loss unless the file can be given another alpha.
  void require_alpha() const;
  // The depth to dither for. None for floats.
  std::optional<int> bits() const;

  // Lets go of the old file, which Windows could not replace otherwise.
  void write(Strips stored, const Sink& sink);

 private:
  std::optional<PictureFile> source_;
  NoteSink tell_;
  Rewriter rewriter_;
  std::optional<Strips> pixels_;
  Interpretation found_;
  Layout stored_;
  bool has_palette_ = false;
  bool is_grey_ = false;
  bool is_premultiplied_ = false;
  bool is_in_halves_ = false;
};

}  // namespace hexcone::image
