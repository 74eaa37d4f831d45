#include "image/source.hpp"

#include "image/format.hpp"
#include "image/orientation.hpp"
#include "image/profile.hpp"
#include "support/error.hpp"

namespace hexcone::image {
namespace {

Decoded decode(std::string_view file) {
  const std::string_view format = format_of(file);
  if (format == "PNG") return decode_png(file);
  if (format == "JPEG") return decode_jpeg(file);
  if (file.empty()) throw InputError("it is empty");
  if (format.empty()) throw InputError("it is neither a PNG nor a JPEG");
  throw InputError("its format is {}. Convert it to PNG or JPEG first", format);
}

template <typename Read>
auto naming_the_file(const std::string& name, const Read& read) try {
  return read();
} catch (const InputError& error) {
  throw InputError("cannot open '{}': {}.", name, error.what());
}

}  // namespace

Source::Source(const std::filesystem::path& path)
    : name_(path == "-" ? "stdin" : path.string()), file_(std::make_shared<MappedFile>(path)) {}

Opened Source::open(std::string_view bytes, Notes& notes) {
  Decoded decoded = naming_the_file(name_, [&] { return decode(bytes); });
  convert_to_srgb(decoded);
  for (const std::string& note : decoded.notes) notes.push_back(fmt::format("{}: {}", name_, note));
  second_eye_ = decoded.second_eye;
  Metadata& metadata = decoded.metadata;
  const int orientation = exif_orientation(metadata.exif);
  glm::dvec2& density = metadata.pixels_per_inch;
  if (density == glm::dvec2(0)) density = exif_pixels_per_inch(metadata.exif);
  if (orientation >= 5) std::swap(density.x, density.y);
  const auto strips = std::make_shared<Strips>(upright(std::move(decoded.pixels), orientation));
  const auto read = [file = file_, strips, name = name_](int /*first_row*/, int /*rows*/) {
    return naming_the_file(name, [&] { return strips->next(); });
  };
  return {{strips->size(), strips->layout(), read}, std::move(metadata), std::move(decoded.extras)};
}

std::optional<Opened> Source::open_second_eye() {
  Notes same_as_the_first;
  if (second_eye_.empty()) return {};
  return open(second_eye_, same_as_the_first);
}

Opened open_image(const std::filesystem::path& path, Notes& notes) {
  return Source(path).open(notes);
}

}  // namespace hexcone::image
