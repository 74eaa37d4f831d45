#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <glm/gtc/packing.hpp>
#include <glm/packing.hpp>
#include <limits>

#include "image/codecs.hpp"
#include "image/directory.hpp"
#include "image/tiff_file.hpp"
#include "support/error.hpp"

namespace hexcone::image {
namespace {

using Load = float (*)(const std::uint8_t* sample);

template <typename Sample>
Sample sample_at(const std::uint8_t* bytes) {
  Sample sample{};
  std::memcpy(&sample, bytes, sizeof sample);
  return sample;
}

template <typename Sample>
float share_at(const std::uint8_t* bytes) {
  const double full_scale = std::is_integral_v<Sample> ? std::numeric_limits<Sample>::max() : 1;
  return static_cast<float>(sample_at<Sample>(bytes) / full_scale);
}

float half_at(const std::uint8_t* bytes) {
  return glm::unpackHalf1x16(sample_at<std::uint16_t>(bytes));
}

// How the first picture of a file is laid out.
struct TiffPage {
  explicit TiffPage(std::string_view bytes) : file(bytes, "r") {
    std::uint16_t count = 0;
    const std::uint16_t* kinds = nullptr;
    if (TIFFGetField(file.get(), TIFFTAG_EXTRASAMPLES, &count, &kinds) != 0 && count != 0 &&
        samples > colours)
      alpha = kinds[0];
    if (model == PHOTOMETRIC_PALETTE && bits == 8) read_palette();
  }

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

  void read_palette() {
    std::array<const std::uint16_t*, 3> inks{};
    TiffFile::require(TIFFGetField(file.get(), TIFFTAG_COLORMAP, inks.data(), &inks[1], &inks[2]) !=
                      0);
    // Old programs store 8 bits there.
    const bool is_16_bit = std::ranges::any_of(
        inks, [](const std::uint16_t* it) { return *std::max_element(it, it + 256) > 255; });
    for (std::size_t i = 0; i < 256; ++i)
      palette.push_back(glm::vec3(inks[0][i], inks[1][i], inks[2][i]) /
                        (is_16_bit ? 65535.0F : 255.0F));
  }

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

  Load load() const {
    if (is_float && bits == 16) return half_at;
    if (is_float && bits == 32) return share_at<float>;
    if (is_float && bits == 64) return share_at<double>;
    if (kind == SAMPLEFORMAT_UINT && bits == 8) return share_at<std::uint8_t>;
    if (kind == SAMPLEFORMAT_UINT && bits == 16) return share_at<std::uint16_t>;
    if (kind == SAMPLEFORMAT_UINT && bits == 32) return share_at<std::uint32_t>;
    throw InputError("its samples are {}of {} bits. Save it with 8 or 16 unsigned bits, or floats",
                     kind == SAMPLEFORMAT_INT ? "signed, and " : "", bits);
  }

  // In Decoded, no ink is full scale.
  glm::vec4 pixel_of(glm::vec4 stored) const {
    if (is_cmyk) return 1.0F - stored;
    if (!palette.empty())
      return {palette.at(static_cast<std::uint8_t>(std::lround(255 * stored.x))), stored.y};
    if (!is_grey) return stored;
    return {glm::vec3(model == PHOTOMETRIC_MINISWHITE ? 1 - stored.x : stored.x), stored.y};
  }
};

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

// The size of a tile, or of a strip.
glm::uvec2 block_of(const TiffPage& page) {
  if (TIFFIsTiled(page.file.get()) == 0)
    return {page.size.x, std::min(page.size.y, page.file.field(TIFFTAG_ROWSPERSTRIP, page.size.y))};
  return {page.file.field<std::uint32_t>(TIFFTAG_TILEWIDTH),
          page.file.field<std::uint32_t>(TIFFTAG_TILELENGTH)};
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

// Decodes one tile or strip of each plane at a time.
class TiffBlocks {
 public:
  explicit TiffBlocks(const TiffPage& page) : page_(page) {
    for (unsigned i = 0; i < (is_planar_ ? page.channels() : 1); ++i) {
      // Left unset, so that a header alone takes no memory.
      if (!planes_.emplace_back(_TIFFmalloc(block_bytes_), _TIFFfree)) throw std::bad_alloc();
    }
  }

  Image read() const {
    Image picture(page_.size, page_.layout());
    for (unsigned y = 0; y < page_.size.y; y += block_.y) {
      for (unsigned x = 0; x < page_.size.x; x += block_.x) {
        decode({x, y});
        copy({x, y}, picture);
      }
    }
    return picture;
  }

 private:
  void decode(glm::uvec2 corner) const {
    TIFF* tiff = page_.file.get();
    std::uint16_t plane = 0;
    for (const auto& bytes : planes_) {
      TiffFile::require_every_pixel([&] {
        const tmsize_t got =
            is_tiled_ ? TIFFReadTile(tiff, bytes.get(), corner.x, corner.y, 0, plane)
                      : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, corner.y, plane),
                                             bytes.get(), block_bytes_);
        return got > 0;
      });
      ++plane;
    }
  }

  void copy(glm::uvec2 corner, Image& picture) const {
    const glm::uvec2 size = glm::min(block_, page_.size - corner);
    for (std::size_t y = 0; y < size.y; ++y) {
      for (std::size_t x = 0; x < size.x; ++x)
        picture.set(picture.index(corner + glm::uvec2(x, y)), pixel(y * block_.x + x));
    }
  }

  glm::vec4 pixel(std::size_t index) const {
    glm::vec4 stored(1);
    for (unsigned c = 0; c < page_.channels(); ++c) {
      const auto* plane = static_cast<const std::uint8_t*>(planes_[is_planar_ ? c : 0].get());
      const std::size_t sample = is_planar_ ? index : index * page_.samples + c;
      stored[static_cast<int>(c)] = load_(plane + sample * page_.bits / 8);
    }
    return page_.pixel_of(stored);
  }

  const TiffPage& page_;
  Load load_ = page_.load();
  glm::uvec2 block_ = block_of(page_);
  bool is_tiled_ = TIFFIsTiled(page_.file.get()) != 0;
  bool is_planar_ = page_.file.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
  tmsize_t block_bytes_ = (is_tiled_ ? TIFFTileSize : TIFFStripSize)(page_.file.get());
  std::vector<std::unique_ptr<void, void (*)(void*)>> planes_;
};

void read_tiff_colours(const TiffPage& page, Decoded& decoded) {
  decoded.profile = page.file.block(TIFFTAG_ICCPROFILE);
  const auto* corners = page.file.field<const float*>(TIFFTAG_PRIMARYCHROMATICITIES);
  const auto* white = page.file.field<const float*>(TIFFTAG_WHITEPOINT);
  Primaries primaries = kSrgbPrimaries;
  for (std::size_t i = 0; corners != nullptr && i < 3; ++i)
    primaries.at(i) = {corners[2 * i], corners[2 * i + 1]};
  if (corners != nullptr && white != nullptr) primaries[3] = {white[0], white[1]};
  if (page.is_float) {
    decoded.tags = linear_tags(primaries, "chromaticities");
    if (decoded.profile.empty())
      decoded.notes.emplace_back("it has floats and no profile, so it is taken as linear light");
  } else if (!are_srgb(primaries) && !exif_says_adobe_rgb(decoded.metadata.exif)) {
    decoded.tags = png_tags(primaries, 0);
    decoded.tags->origin = "its chromaticities";
  }
}

void read_tiff_metadata(const TiffPage& page, std::string_view bytes, Decoded& decoded) {
  const TiffFile& file = page.file;
  Metadata& metadata = decoded.metadata;
  const std::optional<std::string> exif = exif_of_tiff(bytes);
  if (!exif) decoded.extras.emplace_back("Exif of over 16 MB");
  metadata = {exif.value_or(""), file.block(TIFFTAG_XMLPACKET)};
  if (page.is_float) metadata.samples = page.bits == 16 ? Samples::Halves : Samples::Floats;
  const unsigned unit = file.field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
  if (unit != RESUNIT_NONE)
    metadata.pixels_per_inch =
        glm::dvec2(file.field<float>(TIFFTAG_XRESOLUTION), file.field<float>(TIFFTAG_YRESOLUTION)) *
        (unit == RESUNIT_CENTIMETER ? 2.54 : 1.0);
  decoded.orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION, 1);
}

void list_tiff_extras(const TiffPage& page, std::string_view bytes, Decoded& decoded) {
  constexpr std::uint32_t kGeoKeys = 34735;
  constexpr std::uint32_t kPhotoshopLayers = 37724;
  const Directories tags(bytes);
  const auto has = [&](std::uint32_t tag) { return tags.entry(tags.first(), tag) != 0; };
  const bool has_big_exif =
      tags.first() == 0 && page.file.field<std::uint64_t>(TIFFTAG_EXIFIFD) != 0;
  for (const auto& [is_there, what] :
       {std::pair{TIFFLastDirectory(page.file.get()) == 0 || has(TIFFTAG_SUBIFD), "more pictures"},
        {page.samples > page.channels(), page.has_alpha() || page.alpha == EXTRASAMPLE_UNSPECIFIED
                                             ? "more channels"
                                             : "transparency"},
        {has(kPhotoshopLayers), "Photoshop's layers"},
        {has(kGeoKeys), "a place on a map"},
        {has_big_exif, "Exif in BigTIFF's form"},
        {page.bits > (page.is_float ? 32U : 16U) || (page.is_cmyk && page.bits > 8),
         "more bits than are read"}}) {
    if (is_there) decoded.extras.emplace_back(what);
  }
}

}  // namespace

Decoded decode_tiff(std::string_view file, const Tell& /*tell*/) {
  const auto page = std::make_shared<TiffPage>(file);
  check_size(page->size.x, page->size.y);
  refuse_what_is_no_picture(*page, file);
  refuse_if_truncated(page->file.get(), file);
  const glm::u64vec2 block = block_of(*page);
  check_size(block.x, block.y);
  if (block.x * block.y * page->samples > 5 * kMostPixels)
    throw InputError("its {} channels are over the limit on a picture's size", page->samples);
  if (!page->is_packed()) page->load();
  Decoded decoded{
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
