#pragma once

#include <glm/vec3.hpp>
#include <vector>

#include "image/image.hpp"
#include "image/tiff_file.hpp"

namespace hexcone::image {

// Full scale is 1.
struct SampleForm {
  float (*load)(const std::uint8_t* bytes);
  void (*store)(float sample, std::uint8_t* bytes);
};

// How the first picture of a file is laid out.
struct TiffPage {
  explicit TiffPage(std::string_view bytes);

  TiffFile file;
  glm::uvec2 size{file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH),
                  file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH)};
  unsigned model = file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
  unsigned bits = file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
  unsigned kind = file.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT);
  unsigned samples = file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1);
  bool is_grey = model == PHOTOMETRIC_MINISBLACK || model == PHOTOMETRIC_MINISWHITE;
  bool is_cmyk = model == PHOTOMETRIC_SEPARATED;
  bool is_float = kind == SAMPLEFORMAT_IEEEFP;
  unsigned colours = is_grey || model == PHOTOMETRIC_PALETTE ? 1 : 3 + (is_cmyk ? 1 : 0);
  unsigned alpha = EXTRASAMPLE_UNSPECIFIED;
  std::vector<glm::vec3> palette;

  // Of any depth.
  std::vector<glm::vec3> read_palette() const;
  bool has_alpha() const { return alpha != EXTRASAMPLE_UNSPECIFIED && !is_cmyk && !is_packed(); }
  unsigned channels() const { return colours + (has_alpha() ? 1 : 0); }
  // Then libtiff turns it into 8-bit RGB.
  bool is_packed() const {
    return (model == PHOTOMETRIC_PALETTE && bits != 8) || model == PHOTOMETRIC_YCBCR || bits < 8;
  }
  Layout layout() const {
    if (is_packed() || is_cmyk) return {.has_alpha = is_cmyk};
    return {has_alpha(), bits > 8, is_float};
  }

  // Throws if its samples are of a kind that is not read.
  SampleForm sample_form() const;
  // The size of a tile, or of a strip.
  glm::uvec2 block_size() const;
  // From the samples as they are stored. In DecodedImage, no ink is full scale.
  glm::vec4 pixel_of(glm::vec4 stored) const;
};

// Decodes one tile or strip of each plane at a time.
class TiffBlocks {
 public:
  explicit TiffBlocks(const TiffPage& page);

  Image read() const;
  // Into a file with the same layout. With no picture, the samples are copied as they are.
  void write(const TiffFile& to, const Image* picture) const;

 private:
  template <typename Visit>
  void for_each_block(const Visit& visit) const;
  template <typename Visit>
  void for_each_pixel(glm::uvec2 corner, const Visit& visit) const;
  std::uint8_t* sample(std::size_t pixel, unsigned channel) const;

  const TiffPage& page_;
  glm::uvec2 block_ = page_.block_size();
  bool is_tiled_ = TIFFIsTiled(page_.file.get()) != 0;
  bool is_planar_ = page_.file.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
  std::uint16_t plane_count_ = static_cast<std::uint16_t>(is_planar_ ? page_.channels() : 1);
  tmsize_t block_bytes_ = (is_tiled_ ? TIFFTileSize : TIFFStripSize)(page_.file.get());
  std::vector<std::unique_ptr<void, void (*)(void*)>> planes_;
};

}  // namespace hexcone::image
