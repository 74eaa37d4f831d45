#include "image/file.hpp"

#include "image/clipping.hpp"
#include "image/codecs.hpp"
#include "platform/program.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::image {
namespace {

std::string name_of(const Output& output) {
  return output.path == "-" ? "stdout" : output.path.string();
}

bool is_jpeg(const Output& output) {
  std::string format =
      lower_case(output.format.empty() ? output.path.extension().string() : output.format);
  if (format.starts_with('.')) format.erase(0, 1);
  if (format == "jpg" || format == "jpeg" || format == "jps") return true;
  if (format.empty() || format == "png" || format == "pns") return false;
  if (!output.format.empty())
    throw InputError("the format must be png or jpg, not '{}'.", excerpt(output.format));
  throw InputError("cannot write '{}': name a .png or a .jpg file.", name_of(output));
}

bool is_opaque(const Image& image) {
  for (std::size_t i = 0; image.layout().has_alpha && i < image.pixel_count(); ++i) {
    if (image.get(i).a != 1) return false;
  }
  return true;
}

void write_jpeg(Strips picture, Metadata metadata, const std::string& name, Notes& notes,
                const Sink& sink) {
  const auto leave_out_if_long = [&](std::string& text, std::string_view marker,
                                     std::string_view kind) {
    if (marker.size() + text.size() <= kMostMarkerBytes) return;
    notes.push_back(fmt::format("{}: the {} is left out, since JPEG has room for only 64 KB of it",
                                name, kind));
    text.clear();
  };
  leave_out_if_long(metadata.exif, kExifMarker, "Exif");
  leave_out_if_long(metadata.xmp, kXmpMarker, "XMP");
  const Layout layout = picture.layout();
  if (layout.is_16_bit) notes.push_back(name + ": reduced to 8 bits, which is all that JPEG has");
  const auto if_opaque = [&](Image strip, int /*first_row*/) {
    if (is_opaque(strip)) return strip;
    throw InputError("cannot write '{}': JPEG has no transparency. Name a .png file.", name);
  };
  encode_jpeg(changed(std::move(picture), layout, if_opaque), metadata, sink);
}

}  // namespace

void check_output(const Output& output) {
  const std::string extension = lower_case(output.path.extension().string());
  if (is_jpeg(output) ? extension == ".png" : extension == ".jpg" || extension == ".jpeg")
    throw InputError("the format is {}, but '{}' is named as another.", excerpt(output.format),
                     name_of(output));
  if (output.path != "-") return require_writable(output.path);
  if (platform::is_terminal(stdout))
    throw InputError(
        "a picture cannot be written to a terminal. Redirect the output, or name a file.");
}

int bits_written(const Output& output, Layout layout) {
  return layout.is_16_bit && !is_jpeg(output) ? 16 : 8;
}

void write_image(const Output& output, Strips picture, Notes& notes) {
  const Metadata metadata{
      true_exif(output.metadata.exif, picture.size()),
      true_xmp(output.metadata.xmp, picture.size(), exif_orientation(output.metadata.exif)),
      output.metadata.pixels_per_inch};
  picture = in_integers(std::move(picture),
                        fmt::format("to fit sRGB, which {} is in. A tone map brings in those "
                                    "brighter than white, and gamut-map() those that are too vivid",
                                    name_of(output)),
                        notes);
  const bool as_jpeg = is_jpeg(output);
  const auto produce = [&](const Sink& sink) {
    if (as_jpeg) return write_jpeg(std::move(picture), metadata, name_of(output), notes, sink);
    encode_png(std::move(picture), metadata, sink);
  };
  if (output.path == "-") return produce(write_standard_output);
  write_file(output.path, produce);
}

std::string png_bytes(const Image& image) {
  std::string bytes;
  encode_png(strips_of(image), {}, [&](std::string_view piece) { bytes += piece; });
  return bytes;
}

}  // namespace hexcone::image
