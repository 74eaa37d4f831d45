#include <stb_image_write.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "image/captions.hpp"
#include "image/rewriter.hpp"
#include "image/stb_feed.hpp"

namespace hexcone::image {
namespace {

constexpr std::size_t kTgaHeader = 18;
constexpr std::size_t kTgaFooter = 26;
constexpr std::string_view kTgaSignature{"TRUEVISION-XFILE.\0", 18};

// Version 2 may have one, and then its footer says where. Empty if there is none.
std::string_view extension_area(std::string_view file) {
  constexpr std::size_t kSize = 495;
  if (file.size() < kTgaFooter || !file.ends_with(kTgaSignature)) return "";
  const std::size_t start = little_endian(file, file.size() - kTgaFooter, 4);
  return start != 0 && start + kSize <= file.size() ? file.substr(start, kSize) : "";
}

// 0 if the file states none.
double stated_gamma(std::string_view extension) {
  if (extension.empty() || little_endian(extension, 480, 2) == 0) return 0;
  return static_cast<double>(little_endian(extension, 478, 2)) /
         static_cast<double>(little_endian(extension, 480, 2));
}

// Many programs write 32 bits, say that none is alpha, and mean it only if they left it at 0.
void fill_unused_alpha(const Image& picture) {
  const std::span<std::uint8_t> bytes = picture.bytes();
  for (std::size_t at = 3; at < bytes.size(); at += 4) {
    if (bytes[at] != 0) return;
  }
  for (std::size_t at = 3; at < bytes.size(); at += 4) bytes[at] = 255;
}

std::size_t start_of_pixels(std::string_view file) {
  const std::size_t entries = little_endian(file, 1, 1) == 0 ? 0 : little_endian(file, 5, 2);
  return std::min(file.size(), kTgaHeader + little_endian(file, 0, 1) +
                                   entries * ((little_endian(file, 7, 1) + 7) / 8));
}

// Each pixel's own one or two bytes, which stb_image gives if it is told that they are grey.
std::shared_ptr<const stbi_uc> stored_bytes(std::string_view file) {
  std::string header(file.substr(0, kTgaHeader));
  header.replace(0, 8, {0, 0, static_cast<char>(file[2] | 3), 0, 0, 0, 0, 0});
  return StbFeed("TGA", file.substr(start_of_pixels(file)))
      .bytes(header, static_cast<int>(little_endian(file, 16, 1) / 8));
}

std::shared_ptr<const stbi_uc> colours_of_tga(std::string_view file, std::size_t channels) {
  return StbFeed("TGA", file.substr(kTgaHeader))
      .bytes(file.substr(0, kTgaHeader), static_cast<int>(channels));
}

// stb_image takes no notice of the top bit of 16.
void add_one_bit_of_alpha(std::string_view file, const Image& picture) {
  const auto words = stored_bytes(file);
  for (std::size_t i = 0; i < picture.pixel_count(); ++i)
    picture.bytes()[4 * i + 3] = words.get()[2 * i + 1] < 0x80 ? 0 : 255;
}

// stb_image gives such a pixel the first colour, without a word.
bool goes_beyond_palette(std::string_view file, std::size_t pixel_count) {
  const std::size_t entries = little_endian(file, 5, 2);
  const std::size_t index_size = little_endian(file, 16, 1) / 8;
  const auto indices = stored_bytes(file);
  for (std::size_t i = 0; i < pixel_count; ++i) {
    const stbi_uc* index = indices.get() + i * index_size;
    if (index[0] + (index_size == 2 ? 256U * index[1] : 0U) >= entries) return true;
  }
  return false;
}

void check_tga(std::string_view file, std::size_t pixel_count) {
  const bool has_runs = file[2] >= 8;
  if (pixel_count * ((little_endian(file, 16, 1) + 7) / 8) > file.size() * (has_runs ? 128 : 1) ||
      start_of_pixels(file) == file.size())
    throw InputError("the TGA is truncated");
  if (file[1] != 0 && little_endian(file, 3, 2) != 0)
    throw InputError("the TGA's palette does not start at 0. Save it without a palette");
}

// Its ID and its gamma.
void read_tga_labels(std::string_view file, DecodedImage& decoded) {
  const std::string_view id = file.substr(kTgaHeader, little_endian(file, 0, 1));
  if (const std::string_view words = id.substr(0, id.find('\0')); !words.empty())
    decoded.metadata.texts.push_back({kCommentKeyword, std::string(words)});
  if (const double gamma = stated_gamma(extension_area(file));
      gamma != 0 && std::abs(gamma - 2.2) > 0.1)
    decoded.notes.push_back(fmt::format("its gamma of {:.3g} is not used", gamma));
}

// A header and pixels, whose rows stb_image_write stores from the last up.
std::string packed_tga(glm::ivec2 size, std::size_t channels, const std::uint8_t* rows,
                       bool has_runs) {
  std::string file;
  stbi_write_tga_with_rle = has_runs ? 1 : 0;
  stbi_write_tga_to_func(append_to_string, &file, size.x, size.y, static_cast<int>(channels), rows);
  return file;
}

// Blanks the image's ID, and the extension area's author, comments, date, job and software.
void strip_tga(std::string& file) {
  const std::string_view extension = extension_area(file);
  if (!extension.empty())
    std::fill_n(file.begin() + (extension.data() - file.data()) + 2, 468, '\0');
  std::fill_n(file.begin() + kTgaHeader, little_endian(file, 0, 1), '\0');
}

// All that is not colour is taken from the old pixels, such as a fourth byte that is not alpha.
std::string with_new_pixels(std::string_view file, const Image& picture) {
  const std::size_t channels = little_endian(file, 16, 1) / 8;
  const auto old = colours_of_tga(file, channels);
  const bool is_top_first = (file[17] & 0x20) != 0;
  std::vector<std::uint8_t> rows;
  for (int row = 0; row < picture.size().y; ++row) {
    for (int x = 0; x < picture.size().x; ++x) {
      const std::size_t i = picture.index({x, is_top_first ? picture.size().y - 1 - row : row});
      const std::uint8_t* colour = &picture.bytes()[i * picture.layout().channels()];
      rows.insert(rows.end(), colour + (channels < 3 ? 1 : 0), colour + (channels < 3 ? 2 : 3));
      if (channels % 2 == 0) rows.push_back(old.get()[(i + 1) * channels - 1]);
    }
  }
  std::string result(file.substr(0, start_of_pixels(file)));
  result.append(packed_tga(picture.size(), channels, rows.data(), file[2] >= 8), kTgaHeader);
  if (!file.ends_with(kTgaSignature)) return result;
  std::string extension(extension_area(file));
  const std::string place = four_bytes(extension.empty() ? 0 : result.size());
  // Its thumbnail and its index of rows were of the old pixels.
  if (!extension.empty()) extension.replace(486, 8, 8, '\0');
  return result.append(extension)
      .append(place.rbegin(), place.rend())
      .append(4, '\0')
      .append(kTgaSignature);
}

// Its entries are blue, green, red and perhaps alpha.
Rewriter tga_palette_rewriter(std::string_view file, const KeptMetadata& kept) {
  const auto place_of = [file](std::size_t sample) {
    return kTgaHeader + little_endian(file, 0, 1) + sample / 3 * (little_endian(file, 7, 1) / 8) +
           2 - sample % 3;
  };
  Image palette({little_endian(file, 5, 2), 1}, {});
  for (std::size_t i = 0; i < palette.bytes().size(); ++i)
    palette.bytes()[i] = static_cast<std::uint8_t>(file[place_of(i)]);
  return {[=](Strips pixels, PictureSink& sink) {
            std::string result(file);
            const Image colours = pixels.next();
            for (std::size_t i = 0; i < colours.bytes().size(); ++i)
              result[place_of(i)] = static_cast<char>(colours.bytes()[i]);
            if (!kept.has_all_else) strip_tga(result);
            sink(result);
          },
          std::move(palette)};
}

}  // namespace

DecodedImage decode_tga(std::string_view file, const NoteSink& tell) {
  const auto field = [&](std::size_t at, std::size_t size) {
    return little_endian(file, at, size);
  };
  const glm::u64vec2 size(field(12, 2), field(14, 2));
  check_size(size.x, size.y);
  const bool has_palette = field(1, 1) != 0;
  const bool is_grey = field(2, 1) % 8 == 3;
  const std::size_t depth = field(has_palette ? 7 : 16, 1);
  const std::size_t alpha_bits = field(17, 1) & 0x0F;
  check_tga(file, size.x * size.y);

  // What the alpha is: 0 to 2 are none, 3 is straight and 4 is premultiplied. Some programs leave
  // it at 0 and count the bits in the header.
  const std::string_view extension = extension_area(file);
  const std::size_t meaning = extension.empty() ? 3 : little_endian(extension, 494, 1);
  const bool has_fourth = depth == (is_grey ? 16 : 32);
  const bool has_one_bit = !has_fourth && !has_palette && depth == 16 && alpha_bits != 0;
  const Layout layout{has_one_bit || (has_fourth && (meaning >= 3 || alpha_bits != 0))};
  DecodedImage decoded{
      strips_of(size, layout,
                [=] {
                  Image picture(size, layout);
                  std::memcpy(picture.bytes().data(), colours_of_tga(file, layout.channels()).get(),
                              picture.bytes().size());
                  if (has_one_bit) add_one_bit_of_alpha(file, picture);
                  if (layout.has_alpha && (alpha_bits < 8 || meaning < 3))
                    fill_unused_alpha(picture);
                  if (has_palette && goes_beyond_palette(file, picture.pixel_count()))
                    tell(kBeyondPalette);
                  return picture;
                }),
      false, is_grey};
  read_tga_labels(file, decoded);
  decoded.is_premultiplied = layout.has_alpha && meaning == 4;
  // stb_image obeys the order of the rows, but not that of the columns.
  if ((field(17, 1) & 0x10) != 0) decoded.orientation = 2;
  if (has_fourth && !layout.has_alpha && meaning == 2) decoded.extras.emplace_back("more channels");
  if (has_palette && depth == 16 && alpha_bits != 0)
    decoded.extras.emplace_back("one bit of alpha");
  return decoded;
}

void encode_tga(Strips picture, const Metadata& metadata, PictureSink& sink) {
  const Image all = whole(std::move(picture));
  std::string file = packed_tga(all.size(), all.layout().channels(), all.bytes().data(), true);
  const std::string id = lines_of(metadata.texts).substr(0, 255);
  file[0] = static_cast<char>(id.size());
  sink(file.insert(kTgaHeader, id));
}

Rewriter tga_rewriter(std::string_view file, const KeptMetadata& kept) {
  file = without_seal(file);
  const bool has_palette = file[1] != 0;
  const std::size_t depth = little_endian(file, has_palette ? 7 : 16, 1);
  if (file[2] % 8 == 3 ? has_palette || depth == 15 || depth > 16 : depth < 24)
    throw Loss("its colours have {} bits, which are not written", depth);
  if (has_palette) return tga_palette_rewriter(file, kept);
  const std::string_view extension = extension_area(file);
  if (!extension.empty() && little_endian(extension, 482, 4) != 0)
    throw Loss("it also holds a table of colour corrections, which would be lost");
  if (kept.has_all_else && file.ends_with(kTgaSignature) &&
      little_endian(file, file.size() - kTgaFooter + 4, 4) != 0)
    throw Loss("it also holds a program's own data. --strip leaves that out");
  return {[file, kept](Strips pixels, PictureSink& sink) {
            std::string result = with_new_pixels(file, whole(std::move(pixels)));
            if (!kept.has_all_else) strip_tga(result);
            sink(result);
          },
          {},
          {"more channels"}};
}

}  // namespace hexcone::image
