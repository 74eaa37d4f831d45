#include <png.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "base/error.hpp"
#include "image/png_chunks.hpp"

namespace hexcone::image {
namespace {

// libpng drops a profile that it finds faulty, and only warns.
void note_warning(png_structp png, png_const_charp warning) {
  auto* notes = static_cast<std::vector<std::string>*>(png_get_error_ptr(png));
  if (notes != nullptr && notes->empty() && std::string_view(warning).starts_with("iCCP")) {
    notes->emplace_back("its colour profile is faulty, and is not used");
  }
}

std::size_t compressed_size(const std::vector<PngChunk>& chunks) {
  std::size_t size = 0;
  for (const PngChunk& chunk : chunks) size += chunk.type() == "IDAT" ? chunk.data().size() : 0;
  return size;
}

using Colour = std::array<png_byte, 4>;

// Each row starts with its indices. libpng would look them up, but not say if one is out of range.
void look_up(const std::vector<Colour>& palette, const Image& strip, const NoteSink& tell) {
  constexpr Colour kBlack{0, 0, 0, 255};
  const std::size_t channels = strip.layout().channels();
  bool are_all_listed = true;
  for (int y = 0; y < strip.size().y; ++y) {
    const std::span<std::uint8_t> row = strip.row(y);
    for (std::size_t x = row.size() / channels; x-- > 0;) {
      const bool is_listed = row[x] < palette.size();
      are_all_listed &= is_listed;
      std::copy_n((is_listed ? palette[row[x]] : kBlack).begin(), channels, &row[x * channels]);
    }
  }
  if (!are_all_listed) tell(kBeyondPalette);
}

struct Reader {
  std::string_view unread;
  std::vector<std::string> notes{};
  png_structp png =
      png_create_read_struct(PNG_LIBPNG_VER_STRING, &notes, throw_png_error, note_warning);
  png_infop info = png_create_info_struct(png);

  explicit Reader(std::string_view file) : unread(file) {
    if (!info) throw std::bad_alloc();
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_option(png, PNG_SKIP_sRGB_CHECK_PROFILE, PNG_OPTION_ON);
    png_set_read_fn(png, &unread, [](png_structp from, png_bytep to, std::size_t count) {
      std::string_view& rest = *static_cast<std::string_view*>(png_get_io_ptr(from));
      if (count > rest.size()) throw InputError("the PNG is truncated");
      std::memcpy(to, rest.data(), count);
      rest.remove_prefix(count);
    });
  }
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  ~Reader() { png_destroy_read_struct(&png, &info, nullptr); }

  // Empty unless the pixels are its indices.
  std::vector<Colour> palette() const {
    if (png_get_color_type(png, info) != PNG_COLOR_TYPE_PALETTE) return {};
    png_colorp entries = nullptr;
    png_bytep alphas = nullptr;
    int count = 0;
    int alpha_count = 0;
    png_get_PLTE(png, info, &entries, &count);
    png_get_tRNS(png, info, &alphas, &alpha_count, nullptr);
    std::vector<Colour> colours;
    colours.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) {
      colours.push_back({entries[i].red, entries[i].green, entries[i].blue,
                         i < alpha_count ? alphas[i] : png_byte{255}});
    }
    return colours;
  }

  void read_profile(DecodedImage& decoded) const {
    png_charp name = nullptr;
    png_bytep bytes = nullptr;
    png_uint_32 length = 0;
    decoded.notes = notes;
    if (png_get_iCCP(png, info, &name, nullptr, &bytes, &length) != 0) {
      decoded.profile.assign(bytes, bytes + length);
      decoded.notes.clear();
    }
  }
};

}  // namespace

void throw_png_error(png_structp /*png*/, png_const_charp reason) {
  throw InputError("the PNG is damaged ({})", reason);
}

DecodedImage decode_png(std::string_view file, const NoteSink& tell) {
  // First, since libpng would make room for a chunk of any length that it claims.
  const std::vector<PngChunk> chunks = chunks_of_png(file);
  const auto reader = std::make_shared<Reader>(file);
  png_structp png = reader->png;
  png_infop info = reader->info;
  png_read_info(png, info);
  const png_uint_32 width = png_get_image_width(png, info);
  const png_uint_32 height = png_get_image_height(png, info);
  check_size(width, height);
  // Deflate packs at most 1032 bytes into one.
  if (1032 * compressed_size(chunks) < png_get_rowbytes(png, info) * height) {
    throw InputError("the PNG is truncated: it has too little data for {}x{} pixels", width,
                     height);
  }
  const bool is_grey = (png_get_color_type(png, info) & PNG_COLOR_MASK_COLOR) == 0;

  const std::vector<Colour> palette = reader->palette();
  const bool has_alpha = (png_get_color_type(png, info) & PNG_COLOR_MASK_ALPHA) != 0 ||
                         png_get_valid(png, info, PNG_INFO_tRNS) != 0;
  if (palette.empty()) {
    png_set_expand(png);
    png_set_gray_to_rgb(png);
  } else {
    png_set_packing(png);
  }
  if (std::endian::native == std::endian::little) png_set_swap(png);
  const int passes = png_set_interlace_handling(png);
  png_read_update_info(png, info);
  const glm::ivec2 size(width, height);
  const Layout layout{has_alpha, png_get_bit_depth(png, info) == 16};
  if (png_get_channels(png, info) != (palette.empty() ? layout.channels() : 1))
    throw InputError("the PNG is damaged (its chunks disagree on its channels)");
  const auto read = [reader, size, layout, passes, palette, tell](int first_row, int rows) {
    Image strip({size.x, rows}, layout);
    for (int pass = 0; pass < passes; ++pass) {
      for (int y = 0; y < rows; ++y) png_read_row(reader->png, strip.row(y).data(), nullptr);
    }
    if (!palette.empty()) look_up(palette, strip, tell);
    if (first_row + rows == size.y) png_read_end(reader->png, nullptr);
    return strip;
  };
  DecodedImage decoded{passes == 1 ? Strips(size, layout, read)
                                   : strips_of(size, layout, [=] { return read(0, size.y); }),
                       false, is_grey};
  reader->read_profile(decoded);
  read_png_chunks(file, chunks, decoded);
  return decoded;
}

}  // namespace hexcone::image
