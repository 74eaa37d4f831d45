#include <stb_image_write.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "image/codecs.hpp"
#include "image/stb_feed.hpp"
#include "support/error.hpp"

namespace hexcone::image {
namespace {

constexpr std::size_t kTgaHeader = 18;

std::size_t little_endian(std::string_view bytes, std::size_t at, std::size_t size) {
  const std::string_view number = bytes.substr(at, size);
  return big_endian(std::string(number.rbegin(), number.rend()));
}

// Version 2 may have one, and then its footer says where. Empty if there is none.
std::string_view extension_area(std::string_view file) {
  constexpr std::size_t kFooter = 26;
  constexpr std::size_t kSize = 495;
  if (file.size() < kFooter || !file.ends_with(std::string_view("TRUEVISION-XFILE.\0", 18)))
    return "";
  const std::size_t start = little_endian(file, file.size() - kFooter, 4);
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

// stb_image gives such a pixel the first colour, without a word. So it reads the indices as greys.
bool goes_beyond_palette(std::string_view file, std::size_t pixel_count) {
  const std::size_t entries = little_endian(file, 5, 2);
  const std::size_t start =
      kTgaHeader + little_endian(file, 0, 1) + entries * ((little_endian(file, 7, 1) + 7) / 8);
  const std::size_t index_size = little_endian(file, 16, 1) / 8;
  std::string header(file.substr(0, kTgaHeader));
  header.replace(0, 8, {0, 0, static_cast<char>(file[2] | 2), 0, 0, 0, 0, 0});
  const auto indices = StbFeed("TGA", file.substr(std::min(start, file.size())))
                           .bytes(header, static_cast<int>(index_size));
  for (std::size_t i = 0; i < pixel_count; ++i) {
    const stbi_uc* index = indices.get() + i * index_size;
    if (index[0] + (index_size == 2 ? 256U * index[1] : 0U) >= entries) return true;
  }
  return false;
}

}  // namespace

Decoded decode_tga(std::string_view file, const Tell& tell) {
  const auto field = [&](std::size_t at, std::size_t size) {
    return little_endian(file, at, size);
  };
  const glm::u64vec2 size(field(12, 2), field(14, 2));
  check_size(size.x, size.y);
  const bool has_palette = field(1, 1) != 0;
  const bool has_runs = field(2, 1) >= 8;
  const bool is_grey = field(2, 1) % 8 == 3;
  const std::size_t depth = field(has_palette ? 7 : 16, 1);
  const std::size_t alpha_bits = field(17, 1) & 0x0F;
  if (size.x * size.y * ((field(16, 1) + 7) / 8) > file.size() * (has_runs ? 128 : 1))
    throw InputError("the TGA is truncated");
  if (has_palette && field(3, 2) != 0)
    throw InputError("the TGA's palette does not start at 0. Save it without a palette");

  // What the alpha is: 0 to 2 are none, 3 is straight and 4 is premultiplied.
  const std::string_view extension = extension_area(file);
  const std::size_t meaning = extension.empty() ? 3 : little_endian(extension, 494, 1);
  const bool has_fourth = depth == (is_grey ? 16 : 32);
  const Layout layout{has_fourth && meaning >= 3};
  Decoded decoded{strips_of(size, layout, [=] {
    const auto pixels = StbFeed("TGA", file.substr(kTgaHeader))
                            .bytes(file.substr(0, kTgaHeader), static_cast<int>(layout.channels()));
    Image picture(size, layout);
    std::memcpy(picture.bytes().data(), pixels.get(), picture.bytes().size());
    if (layout.has_alpha && alpha_bits == 0) fill_unused_alpha(picture);
    if (has_palette && goes_beyond_palette(file, picture.pixel_count())) tell(kBeyondPalette);
    return picture;
  })};
  decoded.is_premultiplied = layout.has_alpha && meaning == 4;
  // stb_image obeys the order of the rows, but not that of the columns.
  if ((field(17, 1) & 0x10) != 0) decoded.orientation = 2;
  if (has_fourth ? meaning == 2 : depth == 16 && alpha_bits != 0)
    decoded.extras.emplace_back(has_fourth ? "more channels" : "one bit of alpha");
  if (const double gamma = stated_gamma(extension); gamma != 0 && std::abs(gamma - 2.2) > 0.1)
    decoded.notes.push_back(fmt::format("its gamma of {:.3g} is not used", gamma));
  return decoded;
}

void encode_tga(Strips picture, const Metadata& /*metadata*/, const Sink& sink) {
  const Image all = whole(std::move(picture));
  std::string file;
  stbi_write_tga_to_func(append_to_string, &file, all.size().x, all.size().y,
                         static_cast<int>(all.layout().channels()), all.bytes().data());
  sink(file);
}

}  // namespace hexcone::image
