#include "image/file.hpp"

#include "image/format.hpp"
#include "image/orientation.hpp"
#include "image/profile.hpp"
#include "support/error.hpp"
#include "support/mapped_file.hpp"
#include "support/text.hpp"

namespace hexcone::image {
namespace {

namespace fs = std::filesystem;

Decoded decode(const fs::path& path, Extent extent) {
  const MappedFile file(path);
  try {
    const std::string_view format = format_of(file.bytes());
    if (format == "PNG") return decode_png(file.bytes(), extent);
    if (format == "JPEG") return decode_jpeg(file.bytes(), extent);
    if (file.bytes().empty()) throw InputError("it is empty");
    if (format.empty()) throw InputError("it is neither a PNG nor a JPEG");
    throw InputError("its format is {}. Convert it to PNG or JPEG first", format);
  } catch (const InputError& error) {
    throw InputError("cannot open '{}': {}.", path.string(), error.what());
  }
}

bool is_jpeg_name(const fs::path& path) {
  const std::string extension = lower_case(path.extension().string());
  if (extension == ".jpg" || extension == ".jpeg" || extension == ".jps") return true;
  if (extension.empty() || extension == ".png") return false;
  throw InputError("cannot write '{}': name a .png or a .jpg file.", path.string());
}

bool is_opaque(const Image& image) {
  for (std::size_t i = 0; image.layout().has_alpha && i < image.pixel_count(); ++i) {
    if (image.get(i).a != 1) return false;
  }
  return true;
}

}  // namespace

Image read_image(const fs::path& path, Notes& notes) {
  Decoded decoded = decode(path, Extent::Whole);
  convert_to_srgb(decoded);
  turn_upright(decoded.pixels, decoded.exif);
  for (const std::string& note : decoded.notes)
    notes.push_back(fmt::format("{}: {}", path.string(), note));
  return std::move(decoded.pixels);
}

glm::ivec2 upright_size(const fs::path& path) {
  const Decoded header = decode(path, Extent::HeaderOnly);
  return turned_size(header.pixels.size(), header.exif);
}

void check_output(const fs::path& path) {
  is_jpeg_name(path);
  require_writable(path);
}

int bits_written(const fs::path& path, Layout layout) {
  return layout.is_16_bit && !is_jpeg_name(path) ? 16 : 8;
}

void write_image(const fs::path& path, const Image& image, Notes& notes) {
  if (!is_jpeg_name(path))
    return write_file(path, [&](const Sink& sink) { encode_png(image, sink); });
  if (!is_opaque(image)) {
    throw InputError("cannot write '{}': JPEG has no transparency. Name a .png file.",
                     path.string());
  }
  if (image.layout().is_16_bit) {
    notes.push_back(
        fmt::format("{}: reduced to 8 bits, which is all that JPEG has", path.string()));
  }
  write_file(path, [&](const Sink& sink) { encode_jpeg(image, sink); });
}

std::string png_bytes(const Image& image) {
  std::string bytes;
  encode_png(image, [&](std::string_view piece) { bytes += piece; });
  return bytes;
}

}  // namespace hexcone::image
