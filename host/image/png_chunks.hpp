#pragma once

#include <png.h>

#include "image/codecs.hpp"

namespace hexcone::image {

inline constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1A\n";

struct PngChunk {
  std::string_view bytes;  // its length, type, data and checksum

  std::string_view type() const { return bytes.substr(4, 4); }
  std::string_view data() const { return bytes.substr(8, bytes.size() - 12); }
};

// Up to IEND, which is the last. Throws if there is none.
std::vector<PngChunk> chunks_of_png(std::string_view file);

inline std::string_view after_png(std::string_view file, const std::vector<PngChunk>& chunks) {
  const std::string_view last = chunks.back().bytes;
  return file.substr(static_cast<std::size_t>(last.data() - file.data()) + last.size());
}

// Takes from a whole file what libpng does not give.
void read_png_chunks(std::string_view file, const std::vector<PngChunk>& all,
                     DecodedImage& decoded);

// Takes text, IPTC and XMP from those chunks, and Exif too unless the picture has that already.
void read_png_text(const std::vector<PngChunk>& chunks, DecodedImage& decoded);

bool holds_exif_or_xmp(const PngChunk& chunk);

// The type and data of the chunks that hold text and IPTC.
std::vector<std::pair<std::string_view, std::string>> png_text_chunks(const Metadata& metadata);

[[noreturn]] void throw_png_error(png_structp png, png_const_charp reason);

}  // namespace hexcone::image
