#include <algorithm>
#include <array>
#include <glm/packing.hpp>

#include "base/error.hpp"
#include "image/captions.hpp"
#include "image/codecs.hpp"
#include "image/directory.hpp"
#include "image/tiff_page.hpp"

namespace hexcone::image {
namespace {

void refuse_what_is_no_picture(const TiffPage& page, std::string_view bytes) {
  const Directories tags(bytes);
  const auto has = [&](std::uint32_t tag) { return tags.entry(tags.first(), tag) != 0; };
  // The first picture in a raw file is only a preview.
  const bool is_preview =
      page.file.field<std::uint32_t>(TIFFTAG_SUBFILETYPE) == FILETYPE_REDUCEDIMAGE;
  if (has(TIFFTAG_DNGVERSION) || (is_preview && has(TIFFTAG_SUBIFD)) ||
      page.model == PHOTOMETRIC_CFA)
    throw InputError("its format is camera raw. Develop it first");
  if (page.model > PHOTOMETRIC_YCBCR || page.model == PHOTOMETRIC_MASK ||
      page.samples < page.colours || (page.is_cmyk && page.is_packed()))
    throw InputError(
        "its colours are not grey, RGB, YCbCr or CMYK, but perhaps Lab. Save it as RGB");
  if (page.alpha != EXTRASAMPLE_UNSPECIFIED && !page.has_alpha())
    throw InputError("its transparency cannot be read with colours of this kind. Save it as RGBA");
}

void refuse_if_truncated(TIFF* tiff, std::string_view bytes) {
  const std::uint32_t count =
      (TIFFIsTiled(tiff) != 0 ? TIFFNumberOfTiles : TIFFNumberOfStrips)(tiff);
  for (std::uint32_t i = 0; i < count; ++i) {
    const std::uint64_t start = TIFFGetStrileOffset(tiff, i);
    const std::uint64_t length = TIFFGetStrileByteCount(tiff, i);
    if (length == 0 || start > bytes.size() || length > bytes.size() - start)
      throw InputError("the TIFF is truncated");
  }
}

Image read_packed(const TiffPage& page) {
  std::array<char, 1024> reason{};
  TIFFRGBAImage reader{};
  if (TIFFRGBAImageBegin(&reader, page.file.get(), 1, reason.data()) == 0)
    throw InputError("libtiff cannot handle it ({}). Save it as RGB", reason.data());
  const std::unique_ptr<TIFFRGBAImage, void (*)(TIFFRGBAImage*)> owner(&reader, TIFFRGBAImageEnd);
  reader.req_orientation = reader.orientation;  // it is turned later
  Image picture(page.size, {.has_alpha = true});
  auto* words = reinterpret_cast<std::uint32_t*>(picture.bytes().data());
  TiffFile::require_every_pixel(
      [&] { return TIFFRGBAImageGet(&reader, words, page.size.x, page.size.y) != 0; });
  for (std::size_t i = 0; i < picture.pixel_count(); ++i)
    picture.set(i, glm::unpackUnorm4x8(words[i]));
  return in_layout(std::move(picture), page.layout());
}

void read_tiff_colours(const TiffPage& page, DecodedImage& decoded) {
  decoded.profile = page.file.block(TIFFTAG_ICCPROFILE);
  const auto* corners = page.file.field<const float*>(TIFFTAG_PRIMARYCHROMATICITIES);
  const auto* white = page.file.field<const float*>(TIFFTAG_WHITEPOINT);
  Chromaticities primaries = chromaticities_of(catalog::srgb().rgb.primaries);
  for (std::size_t i = 0; corners != nullptr && i < 3; ++i)
    primaries.at(i) = {corners[2 * i], corners[2 * i + 1]};
  if (corners != nullptr && white != nullptr) primaries[3] = {white[0], white[1]};
  if (page.is_float && decoded.profile.empty())
    decoded.colour_notes.emplace_back(
        "it has floats and no profile, so it is taken as linear light");
  if (page.is_float || !exif_says_adobe_rgb(decoded.metadata.exif)) {
    decoded.tags =
        tags_of(primaries, (page.is_float ? catalog::linear() : catalog::srgb()).rgb.curve,
                "chromaticities");
  }
}

void read_tiff_metadata(const TiffPage& page, std::string_view bytes, DecodedImage& decoded) {
  const TiffFile& file = page.file;
  Metadata& metadata = decoded.metadata;
  const std::optional<std::string> exif = exif_of_tiff(bytes);
  if (!exif) decoded.extras.emplace_back("Exif of over 16 MB");
  metadata = {exif.value_or(""), file.block(TIFFTAG_XMLPACKET)};
  const Directories tags(bytes);
  metadata.iptc = tags.value_of(tags.entry(tags.first(), TIFFTAG_RICHTIFFIPTC));
  read_resources(file.block(TIFFTAG_PHOTOSHOP), metadata);
  if (page.is_float) metadata.samples = page.bits == 16 ? Samples::Halves : Samples::Floats;
  const unsigned unit = file.field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
  if (unit != RESUNIT_NONE)
    metadata.pixels_per_inch =
        glm::dvec2(file.field<float>(TIFFTAG_XRESOLUTION), file.field<float>(TIFFTAG_YRESOLUTION)) *
        (unit == RESUNIT_CENTIMETER ? 2.54 : 1.0);
  decoded.orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION, 1);
}

void list_tiff_extras(const TiffPage& page, std::string_view bytes, DecodedImage& decoded) {
  constexpr std::uint32_t kGeoKeys = 34735;
  constexpr std::uint32_t kPhotoshopLayers = 37724;
  const Directories tags(bytes);
  const auto has = [&](std::uint32_t tag) { return tags.entry(tags.first(), tag) != 0; };
  const bool has_big_exif =
      tags.first() == 0 && page.file.field<std::uint64_t>(TIFFTAG_EXIFIFD) != 0;
  for (const auto& [is_there, what] :
       {std::pair{TIFFLastDirectory(page.file.get()) == 0 || has(TIFFTAG_SUBIFD), "more pictures"},
        {page.samples > page.channels(), "more channels"},
        {has(kPhotoshopLayers), "Photoshop's layers"},
        {has(kGeoKeys), kGeoreference},
        {has_big_exif, "Exif in BigTIFF's form"},
        {page.bits > (page.is_float ? 32U : 16U) || (page.is_cmyk && page.bits > 8),
         "more bits than are read"}}) {
    if (is_there) decoded.extras.emplace_back(what);
  }
}

}  // namespace

DecodedImage decode_tiff(std::string_view file, const NoteSink& /*tell*/) {
  const auto page = std::make_shared<TiffPage>(file);
  check_size(page->size.x, page->size.y);
  refuse_what_is_no_picture(*page, file);
  refuse_if_truncated(page->file.get(), file);
  const glm::u64vec2 block = page->block_size();
  check_size(block.x, block.y);
  if (block.x * block.y * page->samples > 5 * kMostPixels)
    throw InputError("its {} channels are over the limit on a picture's size", page->samples);
  if (!page->is_packed()) page->sample_form();
  DecodedImage decoded{
      strips_of(
          page->size, page->layout(),
          [page] { return page->is_packed() ? read_packed(*page) : TiffBlocks(*page).read(); }),
      page->is_cmyk, page->is_grey};
  decoded.is_premultiplied = page->has_alpha() && page->alpha == EXTRASAMPLE_ASSOCALPHA;
  read_tiff_metadata(*page, file, decoded);
  read_tiff_colours(*page, decoded);
  list_tiff_extras(*page, file, decoded);
  return decoded;
}

}  // namespace hexcone::image
