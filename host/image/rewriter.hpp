#pragma once

#include "base/error.hpp"
#include "image/codecs.hpp"

// Each format's part of an edit in place: the same file again, with other colours in it.
namespace hexcone::image {

// The file would lose something. The message goes after "cannot edit FILE in place: ".
class Loss : public Error {
  using Error::Error;
};

// What is written beside the pixels and the tags that say how to show them.
struct KeptMetadata {
  std::string exif;  // these two take the place of the file's
  std::string xmp;
  bool has_all_else = true;
};

struct Rewriter {
  // The pixels are as the decoder gave them, in layout and meaning.
  std::function<void(Strips pixels, PictureSink& sink)> write;
  // If the pixels are indices, these colours are recoloured and written in their place.
  std::optional<Image> palette{};
  std::vector<std::string> kept_extras{};
  bool takes_alpha = false;  // of the pixels. If not, the file's own stays as it is
};

// Of a file that has been decoded, and whose bytes outlive the result. These throw Loss, and so may
// writing.
Rewriter png_rewriter(std::string_view file, const KeptMetadata& kept);
Rewriter jpeg_rewriter(std::string_view file, const KeptMetadata& kept);
Rewriter webp_rewriter(std::string_view file, const KeptMetadata& kept);
Rewriter tiff_rewriter(std::string_view file, const KeptMetadata& kept);
Rewriter tga_rewriter(std::string_view file, const KeptMetadata& kept);
Rewriter radiance_rewriter(std::string_view file, const KeptMetadata& kept);
Rewriter exr_rewriter(std::string_view file, const KeptMetadata& kept);

}  // namespace hexcone::image
