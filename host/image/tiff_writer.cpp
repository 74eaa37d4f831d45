#include <algorithm>
#include <array>
#include <cmath>

#include "image/captions.hpp"
#include "image/directory.hpp"
#include "image/rewriter.hpp"
#include "image/tiff_page.hpp"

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

std::string finished(TiffFile& file) {
  TiffFile::require(TIFFFlush(file.get()) != 0);
  return std::move(file.memory().written);
}

// Those that libtiff needs to write the same tiles or strips.
void copy_layout(const TiffPage& page, const TiffFile& to) {
  for (const std::uint32_t tag : std::initializer_list<std::uint32_t>{
           TIFFTAG_IMAGEWIDTH, TIFFTAG_IMAGELENGTH, TIFFTAG_TILEWIDTH, TIFFTAG_TILELENGTH}) {
    if (const auto value = page.file.field<std::uint32_t>(tag); value != 0) to.set(tag, value);
  }
  if (TIFFIsTiled(page.file.get()) == 0) to.set(TIFFTAG_ROWSPERSTRIP, page.block_size().y);
  to.set(TIFFTAG_PHOTOMETRIC, page.model);
  to.set(TIFFTAG_PLANARCONFIG,
         page.file.field<std::uint16_t>(TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG));
  for (const std::uint32_t tag :
       std::initializer_list<std::uint32_t>{TIFFTAG_BITSPERSAMPLE, TIFFTAG_SAMPLESPERPIXEL,
                                            TIFFTAG_SAMPLEFORMAT, TIFFTAG_COMPRESSION}) {
    if (const auto value = page.file.field<std::uint16_t>(tag); value != 0) to.set(tag, value);
  }
  // libtiff has this tag only with a compression that can use it.
  if (TIFFFindField(to.get(), TIFFTAG_PREDICTOR, TIFF_ANY) == nullptr) return;
  const auto predictor = page.file.field<std::uint16_t>(TIFFTAG_PREDICTOR, PREDICTOR_NONE);
  if (predictor != PREDICTOR_NONE) to.set(TIFFTAG_PREDICTOR, predictor);
}

void set_palette(const TiffFile& file, const Image& colours) {
  std::array<std::vector<std::uint16_t>, 3> inks;
  for (std::size_t i = 0; i < 3 * colours.pixel_count(); ++i)
    inks.at(i % 3).push_back(static_cast<std::uint16_t>(
        std::lround(65535 * colours.get(i / 3)[static_cast<int>(i % 3)])));
  file.set(TIFFTAG_COLORMAP, inks[0].data(), inks[1].data(), inks[2].data());
}

// libtiff would drop the tags that it does not know.
void add_former_tags(EditedDirectories& file, const Directories& former, const KeptMetadata& kept) {
  const auto replace = [&](std::uint32_t tag, const std::string& value) {
    if (!value.empty()) file.merge(file.append_tag(tag, value));
  };
  const std::string_view resources =
      former.value_of(former.entry(former.first(), TIFFTAG_PHOTOSHOP));
  replace(TIFFTAG_XMLPACKET, kept.xmp);
  if (kept.has_all_else) replace(TIFFTAG_PHOTOSHOP, resources_without_thumbnail(resources));
  // These say where or how the old bytes lay, or have been written above.
  constexpr std::array<std::uint32_t, 11> kOutdated{
      TIFFTAG_FILLORDER,       TIFFTAG_STRIPOFFSETS, TIFFTAG_STRIPBYTECOUNTS, TIFFTAG_TILEOFFSETS,
      TIFFTAG_TILEBYTECOUNTS,  TIFFTAG_FREEOFFSETS,  TIFFTAG_FREEBYTECOUNTS,  TIFFTAG_JPEGIFOFFSET,
      TIFFTAG_JPEGIFBYTECOUNT, TIFFTAG_PHOTOSHOP,    TIFFTAG_XMLPACKET};
  const std::optional<std::size_t> copy =
      file.append_copy(former, [&](std::uint32_t tag, int depth) {
        if (kept.has_all_else) return depth > 0 || std::ranges::count(kOutdated, tag) == 0;
        return is_display_tag(tag) || tag == TIFFTAG_EXTRASAMPLES || tag == TIFFTAG_ICCPROFILE;
      });
  if (!copy) throw Loss("it has over 16 MB of tags. --strip leaves them out");
  file.merge(*copy);
}

}  // namespace

void encode_tiff(Strips picture, const Metadata& metadata, PictureSink& sink) {
  const Directories exif(metadata.exif);
  TiffFile file("", exif.is_big_endian() ? "wb" : "wl");
  describe_pixels(file, picture.size(), picture.layout());
  add_exif(file, exif);
  for (const auto& [tag, bytes] :
       {std::pair<std::uint32_t, std::string>{TIFFTAG_XMLPACKET, metadata.xmp},
        {TIFFTAG_ICCPROFILE, metadata.profile}}) {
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
  // libtiff's own type for IPTC differs between its versions.
  EditedDirectories result(finished(file));
  if (!metadata.iptc.empty()) result.merge(result.append_tag(TIFFTAG_RICHTIFFIPTC, metadata.iptc));
  sink(result.bytes());
}

Rewriter tiff_rewriter(std::string_view file, const KeptMetadata& kept) {
  const auto page = std::make_shared<TiffPage>(file);
  const Directories former(file);
  const bool has_palette = page->model == PHOTOMETRIC_PALETTE;
  constexpr std::array<unsigned, 7> kLossless{
      COMPRESSION_NONE,     COMPRESSION_LZW,  COMPRESSION_ADOBE_DEFLATE, COMPRESSION_DEFLATE,
      COMPRESSION_PACKBITS, COMPRESSION_LZMA, COMPRESSION_ZSTD};
  if (former.first() == 0) throw Loss("it is a BigTIFF, which is not written");
  if (page->is_packed() && !has_palette)
    throw Loss("it is YCbCr or has under 8 bits, which is not written");
  if (std::ranges::count(
          kLossless, page->file.field<std::uint16_t>(TIFFTAG_COMPRESSION, COMPRESSION_NONE)) == 0)
    throw Loss("its kind of compression is not written");
  Rewriter rewriter{[=](Strips pixels, PictureSink& sink) {
                      const Image picture = whole(std::move(pixels));
                      TiffFile to("", former.is_big_endian() ? "wb" : "wl");
                      copy_layout(*page, to);
                      if (has_palette) set_palette(to, picture);
                      TiffBlocks(*page).write(to, has_palette ? nullptr : &picture);
                      EditedDirectories result(finished(to));
                      add_former_tags(result, former, kept);
                      sink(result.bytes());
                    },
                    {},
                    {kGeoreference}};
  if (has_palette) {
    const std::vector<glm::vec3> colours = page->read_palette();
    Image& palette =
        rewriter.palette.emplace(glm::ivec2(colours.size(), 1), Layout{.is_16_bit = true});
    for (std::size_t i = 0; i < colours.size(); ++i) palette.set(i, {colours[i], 1});
  }
  return rewriter;
}

}  // namespace hexcone::image
