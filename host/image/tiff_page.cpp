#include "image/tiff_page.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <glm/gtc/packing.hpp>
#include <limits>

#include "base/error.hpp"

namespace hexcone::image {
namespace {

template <typename Sample>
Sample sample_at(const std::uint8_t* bytes) {
  Sample sample{};
  std::memcpy(&sample, bytes, sizeof sample);
  return sample;
}

template <typename Sample>
SampleForm form_of() {
  static constexpr double kTop =
      std::is_integral_v<Sample> ? std::numeric_limits<Sample>::max() : 1;
  return {
      [](const std::uint8_t* bytes) { return static_cast<float>(sample_at<Sample>(bytes) / kTop); },
      [](float share, std::uint8_t* bytes) {
        const auto sample =
            static_cast<Sample>(std::is_integral_v<Sample> ? std::round(share * kTop) : share);
        std::memcpy(bytes, &sample, sizeof sample);
      }};
}

const SampleForm kHalfForm{
    [](const std::uint8_t* bytes) { return glm::unpackHalf1x16(sample_at<std::uint16_t>(bytes)); },
    [](float light, std::uint8_t* bytes) {
      const std::uint16_t sample = glm::packHalf1x16(light);
      std::memcpy(bytes, &sample, sizeof sample);
    }};

}  // namespace

TiffPage::TiffPage(std::string_view bytes) : file(bytes, "r") {
  std::uint16_t count = 0;
  const std::uint16_t* kinds = nullptr;
  if (TIFFGetField(file.get(), TIFFTAG_EXTRASAMPLES, &count, &kinds) != 0 && count != 0 &&
      samples > colours)
    alpha = kinds[0];
  if (model == PHOTOMETRIC_PALETTE && bits == 8) palette = read_palette();
}

std::vector<glm::vec3> TiffPage::read_palette() const {
  std::array<const std::uint16_t*, 3> inks{};
  TiffFile::require(bits <= 16 && TIFFGetField(file.get(), TIFFTAG_COLORMAP, inks.data(), &inks[1],
                                               &inks[2]) != 0);
  std::vector<glm::vec3> entries(std::size_t{1} << bits);
  // Old programs store 8 bits there.
  const bool is_16_bit = std::ranges::any_of(inks, [&](const std::uint16_t* it) {
    return *std::max_element(it, it + entries.size()) > 255;
  });
  for (std::size_t i = 0; i < entries.size(); ++i)
    entries[i] = glm::vec3(inks[0][i], inks[1][i], inks[2][i]) / (is_16_bit ? 65535.0F : 255.0F);
  return entries;
}

SampleForm TiffPage::sample_form() const {
  if (is_float && bits == 16) return kHalfForm;
  if (is_float && bits == 32) return form_of<float>();
  if (is_float && bits == 64) return form_of<double>();
  if (kind == SAMPLEFORMAT_UINT && bits == 8) return form_of<std::uint8_t>();
  if (kind == SAMPLEFORMAT_UINT && bits == 16) return form_of<std::uint16_t>();
  if (kind == SAMPLEFORMAT_UINT && bits == 32) return form_of<std::uint32_t>();
  throw InputError("its samples are {}of {} bits. Save it with 8 or 16 unsigned bits, or floats",
                   kind == SAMPLEFORMAT_INT ? "signed, and " : "", bits);
}

glm::uvec2 TiffPage::block_size() const {
  if (TIFFIsTiled(file.get()) == 0)
    return {size.x, std::min(size.y, file.field(TIFFTAG_ROWSPERSTRIP, size.y))};
  return {file.field<std::uint32_t>(TIFFTAG_TILEWIDTH),
          file.field<std::uint32_t>(TIFFTAG_TILELENGTH)};
}

glm::vec4 TiffPage::pixel_of(glm::vec4 stored) const {
  if (is_cmyk) return 1.0F - stored;
  if (!palette.empty())
    return {palette.at(static_cast<std::uint8_t>(std::lround(255 * stored.x))), stored.y};
  if (!is_grey) return stored;
  return {glm::vec3(model == PHOTOMETRIC_MINISWHITE ? 1 - stored.x : stored.x), stored.y};
}

TiffBlocks::TiffBlocks(const TiffPage& page) : page_(page) {
  for (unsigned i = 0; i < plane_count_; ++i) {
    // Left unset, so that a header alone takes no memory.
    if (!planes_.emplace_back(_TIFFmalloc(block_bytes_), _TIFFfree)) throw std::bad_alloc();
  }
}

// With its corner, once it is decoded.
template <typename Visit>
void TiffBlocks::for_each_block(const Visit& visit) const {
  TIFF* tiff = page_.file.get();
  for (unsigned y = 0; y < page_.size.y; y += block_.y) {
    for (unsigned x = 0; x < page_.size.x; x += block_.x) {
      for (std::uint16_t plane = 0; plane < plane_count_; ++plane) {
        void* bytes = planes_[plane].get();
        TiffFile::require_every_pixel([&] {
          return (is_tiled_ ? TIFFReadTile(tiff, bytes, x, y, 0, plane)
                            : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, y, plane), bytes,
                                                   block_bytes_)) > 0;
        });
      }
      visit(glm::uvec2(x, y));
    }
  }
}

// With its index in the block, and its place in the picture.
template <typename Visit>
void TiffBlocks::for_each_pixel(glm::uvec2 corner, const Visit& visit) const {
  const glm::uvec2 size = glm::min(block_, page_.size - corner);
  for (std::size_t y = 0; y < size.y; ++y) {
    for (std::size_t x = 0; x < size.x; ++x) visit(y * block_.x + x, corner + glm::uvec2(x, y));
  }
}

std::uint8_t* TiffBlocks::sample(std::size_t pixel, unsigned channel) const {
  auto* plane = static_cast<std::uint8_t*>(planes_[is_planar_ ? channel : 0].get());
  return plane + (is_planar_ ? pixel : pixel * page_.samples + channel) * page_.bits / 8;
}

Image TiffBlocks::read() const {
  const SampleForm form = page_.sample_form();
  Image picture(page_.size, page_.layout());
  for_each_block([&](glm::uvec2 corner) {
    for_each_pixel(corner, [&](std::size_t index, glm::uvec2 place) {
      glm::vec4 stored(1);
      for (unsigned c = 0; c < page_.channels(); ++c)
        stored[static_cast<int>(c)] = form.load(sample(index, c));
      picture.set(picture.index(place), page_.pixel_of(stored));
    });
  });
  return picture;
}

void TiffBlocks::write(const TiffFile& to, const Image* picture) const {
  const SampleForm form = picture ? page_.sample_form() : SampleForm();
  const auto recolour = [&](std::size_t index, glm::uvec2 place) {
    // The same turns white into 0 and back.
    const glm::vec4 stored = page_.pixel_of(picture->get(picture->index(place)));
    for (unsigned c = 0; c < page_.colours; ++c)
      form.store(stored[static_cast<int>(c)], sample(index, c));
  };
  for_each_block([&](glm::uvec2 corner) {
    if (picture) for_each_pixel(corner, recolour);
    const tmsize_t strip_bytes =
        TIFFVStripSize(to.get(), std::min(block_.y, page_.size.y - corner.y));
    for (std::uint16_t plane = 0; plane < plane_count_; ++plane) {
      void* bytes = planes_[plane].get();
      TiffFile::require(
          (is_tiled_ ? TIFFWriteTile(to.get(), bytes, corner.x, corner.y, 0, plane)
                     : TIFFWriteEncodedStrip(
                           to.get(),
                           corner.y / block_.y + plane * ((page_.size.y + block_.y - 1) / block_.y),
                           bytes, strip_bytes)) > 0);
    }
  });
}

}  // namespace hexcone::image
