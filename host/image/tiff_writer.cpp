#include "image/codecs.hpp"
#include "image/directory.hpp"
#include "image/profile.hpp"
#include "image/tiff_file.hpp"

namespace hexcone::image {
namespace {

// Exif is a TIFF with no pixels. Laid at the start of this one, every place in it stays true.
void add_exif(TiffFile& file, const Directories& exif) {
  if (exif.first() == 0) return;
  file.memory().written += exif.bytes().substr(8);
  for (const std::uint32_t tag : kTextTags) {
    const std::string text(exif.value_of(exif.entry(exif.first(), tag)));
    if (!text.empty()) file.set(tag, text.c_str());
  }
  for (const std::uint32_t tag : {kExifDirectory, kGpsDirectory}) {
    const std::uint64_t place = exif.number(exif.first(), tag);
    if (place != 0 && place < exif.bytes().size()) file.set(tag, place);
  }
}

void describe_pixels(const TiffFile& file, glm::uvec2 size, Layout layout) {
  file.set(TIFFTAG_IMAGEWIDTH, size.x);
  file.set(TIFFTAG_IMAGELENGTH, size.y);
  file.set(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
  file.set(TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
  file.set(TIFFTAG_SAMPLESPERPIXEL, static_cast<int>(layout.channels()));
  file.set(TIFFTAG_BITSPERSAMPLE, static_cast<int>(8 * layout.pixel_bytes() / layout.channels()));
  file.set(TIFFTAG_SAMPLEFORMAT, layout.is_float ? SAMPLEFORMAT_IEEEFP : SAMPLEFORMAT_UINT);
  const std::uint16_t alpha = layout.is_float ? EXTRASAMPLE_ASSOCALPHA : EXTRASAMPLE_UNASSALPHA;
  if (layout.has_alpha) file.set(TIFFTAG_EXTRASAMPLES, 1, &alpha);
  file.set(TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
  file.set(TIFFTAG_ZIPQUALITY, 3);
  file.set(TIFFTAG_PREDICTOR, layout.is_float ? PREDICTOR_NONE : PREDICTOR_HORIZONTAL);
  file.set(TIFFTAG_ROWSPERSTRIP, 16U);
}

}  // namespace

void encode_tiff(Strips picture, const Metadata& metadata, const Sink& sink) {
  const Directories exif(metadata.exif);
  TiffFile file("", exif.is_big_endian() ? "wb" : "wl");
  describe_pixels(file, picture.size(), picture.layout());
  add_exif(file, exif);
  for (const auto& [tag, bytes] :
       {std::pair<std::uint32_t, std::string>{TIFFTAG_XMLPACKET, metadata.xmp},
        {TIFFTAG_ICCPROFILE, picture.layout().is_float ? linear_profile() : ""}}) {
    if (!bytes.empty()) file.set(tag, static_cast<std::uint32_t>(bytes.size()), bytes.data());
  }
  if (const glm::dvec2 density = metadata.pixels_per_inch; density.x > 0 && density.y > 0) {
    file.set(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    file.set(TIFFTAG_XRESOLUTION, density.x);
    file.set(TIFFTAG_YRESOLUTION, density.y);
  }
  for (std::uint32_t row = 0; picture.has_more();) {
    const Image strip = picture.next();
    for (int y = 0; y < strip.size().y; ++y)
      TiffFile::require(TIFFWriteScanline(file.get(), strip.row(y).data(), row++, 0) > 0);
  }
  TiffFile::require(TIFFFlush(file.get()) != 0);
  sink(file.memory().written);
}

}  // namespace hexcone::image
