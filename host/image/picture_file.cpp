#include "image/picture_file.hpp"

#include "base/error.hpp"
#include "image/format.hpp"
#include "image/light.hpp"
#include "image/orientation.hpp"
#include "image/profile.hpp"

namespace hexcone::image {
namespace {

template <typename Read>
auto naming_the_file(const std::string& name, const Read& read) try {
  return read();
} catch (const InputError& error) {
  throw InputError("cannot open '{}': {}.", name, error.what());
}

}  // namespace

PictureFile::PictureFile(const std::filesystem::path& path, const catalog::Space* space)
    : name_(path == "-" ? "stdin" : path.string()),
      space_(space),
      file_(std::make_shared<MappedFile>(path)) {}

NoteSink PictureFile::noting_with_name(Notes& notes) const {
  return [&notes, name = name_](const std::string& note) {
    add_note(notes, fmt::format("{}: {}", name, note));
  };
}

DecodedImage PictureFile::decode(std::string_view bytes, const NoteSink& tell) const {
  return naming_the_file(name_, [&] { return format_of(bytes).decode(bytes, tell); });
}

Strips PictureFile::held(Strips pixels) const {
  const auto strips = std::make_shared<Strips>(std::move(pixels));
  return {strips->size(), strips->layout(),
          [file = file_, strips, name = name_](int /*first_row*/, int /*rows*/) {
            return naming_the_file(name, [&] { return strips->next(); });
          }};
}

OpenedImage PictureFile::open(std::string_view bytes, Notes& notes) {
  const NoteSink tell = noting_with_name(notes);
  DecodedImage decoded = decode(bytes, tell);
  if (decoded.pixels.layout().is_float)
    decoded.pixels = made_finite(std::move(decoded.pixels), tell);
  if (decoded.is_premultiplied) decoded.pixels = unpremultiplied(std::move(decoded.pixels), tell);
  const Interpretation found = interpret(decoded, space_);
  for (const std::string& note : decoded.notes) tell(note);
  if (!found.origin.empty()) tell("converted from " + found.origin);
  second_eye_ = decoded.second_eye;
  if (decoded.eyes) decoded.extras.emplace_back(kEyeMark);
  Metadata& metadata = decoded.metadata;
  const int orientation =
      metadata.exif.empty() ? decoded.orientation : exif_orientation(metadata.exif);
  glm::dvec2& density = metadata.pixels_per_inch;
  if (density == glm::dvec2(0)) density = exif_pixels_per_inch(metadata.exif);
  if (orientation >= 5) std::swap(density.x, density.y);
  return {held(apply_orientation(std::move(decoded.pixels), orientation)),
          found.colours,
          std::move(metadata),
          std::move(decoded.extras),
          decoded.eyes,
          !second_eye_.empty()};
}

std::optional<OpenedImage> PictureFile::open_second_eye(Notes& notes) {
  if (second_eye_.empty()) return {};
  return open(second_eye_, notes);
}

OpenedImage open_image(const std::filesystem::path& path, Notes& notes,
                       const catalog::Space* space) {
  return PictureFile(path, space).open(notes);
}

}  // namespace hexcone::image
