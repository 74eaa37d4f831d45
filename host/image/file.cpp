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

Decoded decode(std::string_view file) {
  const std::string_view format = format_of(file);
  if (format == "PNG") return decode_png(file);
  if (format == "JPEG") return decode_jpeg(file);
  if (file.empty()) throw InputError("it is empty");
  if (format.empty()) throw InputError("it is neither a PNG nor a JPEG");
  throw InputError("its format is {}. Convert it to PNG or JPEG first", format);
}

template <typename Read>
auto naming_the_file(const fs::path& path, const Read& read) try {
  return read();
} catch (const InputError& error) {
  throw InputError("cannot open '{}': {}.", path.string(), error.what());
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

Strips open_image(const fs::path& path, Notes& notes) {
  const auto file = std::make_shared<MappedFile>(path);
  Decoded decoded = naming_the_file(path, [&] { return decode(file->bytes()); });
  convert_to_srgb(decoded);
  for (const std::string& note : decoded.notes)
    notes.push_back(fmt::format("{}: {}", path.string(), note));
  const auto strips = std::make_shared<Strips>(upright(std::move(decoded.pixels), decoded.exif));
  return {strips->size(), strips->layout(), [file, strips, path](int /*first_row*/, int /*rows*/) {
            return naming_the_file(path, [&] { return strips->next(); });
          }};
}

void check_output(const fs::path& path) {
  is_jpeg_name(path);
  require_writable(path);
}

int bits_written(const fs::path& path, Layout layout) {
  return layout.is_16_bit && !is_jpeg_name(path) ? 16 : 8;
}

void write_image(const fs::path& path, Strips picture, Notes& notes) {
  if (!is_jpeg_name(path))
    return write_file(path, [&](const Sink& sink) { encode_png(std::move(picture), sink); });
  const Layout layout = picture.layout();
  const auto if_opaque = [&](Image strip, int /*first_row*/) {
    if (is_opaque(strip)) return strip;
    throw InputError("cannot write '{}': JPEG has no transparency. Name a .png file.",
                     path.string());
  };
  write_file(path, [&](const Sink& sink) {
    encode_jpeg(changed(std::move(picture), layout, if_opaque), sink);
  });
  if (layout.is_16_bit) {
    notes.push_back(
        fmt::format("{}: reduced to 8 bits, which is all that JPEG has", path.string()));
  }
}

std::string png_bytes(const Image& image) {
  std::string bytes;
  encode_png(strips_of(image), [&](std::string_view piece) { bytes += piece; });
  return bytes;
}

}  // namespace hexcone::image
