#pragma once

#include "image/picture_file.hpp"
#include "image/rewriter.hpp"

namespace hexcone::image {

// A picture whose own file is to get its new colours, with all else as it was. Where that cannot
// be, Loss is thrown: at once if the file's form is the cause, and else before the last byte.
class InPlace {
 public:
  InPlace(const std::filesystem::path& path, bool strips_metadata, Notes& notes);
  InPlace(const InPlace&) = delete;
  InPlace& operator=(const InPlace&) = delete;
  ~InPlace() = default;

  // In sRGB, and not turned upright. Of a picture with a palette, they are its entries.
  Strips take_pixels() { return std::move(pixels_.value()); }
  // Whether they may go beyond sRGB.
  bool is_hdr() const { return is_hdr_; }
  // From sRGB to the file's own space, which is where to dither. None if the file is in sRGB.
  const std::function<Strips(Strips)>& to_stored() const { return conversion_.undo; }
  // The depth to dither for. None for floats.
  std::optional<int> bits() const;

  // Lets go of the old file, which Windows could not replace otherwise.
  void write(Strips stored, const Sink& sink);

 private:
  std::optional<PictureFile> source_;
  NoteSink tell_;
  Rewriter rewriter_;
  std::optional<Strips> pixels_;
  ColourConversion conversion_;
  Layout stored_;
  bool has_palette_ = false;
  bool is_hdr_ = false;
  bool is_grey_ = false;
  bool is_premultiplied_ = false;
  bool is_in_halves_ = false;
};

}  // namespace hexcone::image
