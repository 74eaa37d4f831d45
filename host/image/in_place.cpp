#include "image/in_place.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "image/clipping.hpp"
#include "image/format.hpp"
#include "image/light.hpp"

namespace hexcone::image {
namespace {

KeptMetadata kept_of(const Metadata& metadata, bool strips) {
  if (strips) return {exif_for_display(metadata.exif), "", false};
  return {exif_without_thumbnail(metadata.exif), xmp_without_thumbnail(metadata.xmp)};
}

// A filter that keeps greys may still round their channels apart by an 8-bit code, and AgX's
// rounded matrices by five 16-bit ones. Floats are held to the same share of their own size.
Strips required_to_be_grey(Strips picture) {
  const Layout layout = picture.layout();
  const float most = layout.is_16_bit || layout.is_float ? 8.0F / 65535 : 1.5F / 255;
  return changed(std::move(picture), layout, [=](Image strip, int /*first_row*/) {
    for (std::size_t i = 0; i < strip.pixel_count(); ++i) {
      const glm::vec4 it = strip.get(i);
      const auto [low, high] = std::minmax({it.r, it.g, it.b});
      if (high - low > most * (layout.is_float ? std::max(high, 0.01F) : 1))
        throw Loss("it is grey, and the result has colour");
    }
    return strip;
  });
}

}  // namespace

InPlace::InPlace(const std::filesystem::path& path, bool strips_metadata, Notes& notes,
                 const catalog::Space* space)
    : source_(path), tell_(source_->noting_with_name(notes)) {
  const std::string_view file = source_->bytes();
  DecodedImage decoded = source_->decode(file, tell_);
  if (decoded.is_cmyk) throw Loss("it is CMYK, and the result is RGB");
  rewriter_ = format_of(file).rewriter(file, kept_of(decoded.metadata, strips_metadata));
  for (const std::string& kept : rewriter_.kept_extras) std::erase(decoded.extras, kept);
  if (!decoded.extras.empty())
    throw Loss("it also holds {}, which would be lost", fmt::join(decoded.extras, " and "));

  has_palette_ = rewriter_.palette.has_value();
  if (has_palette_) decoded.pixels = strips_of(*rewriter_.palette);
  stored_ = decoded.pixels.layout();
  is_grey_ = decoded.is_grey;
  is_premultiplied_ = decoded.is_premultiplied && !has_palette_;
  is_in_halves_ = decoded.metadata.samples == Samples::Halves;
  if (stored_.is_float) {
    decoded.pixels = made_finite(std::move(decoded.pixels), [](const std::string& /*note*/) {
      throw Loss("it has NaN or infinity, which would be lost");
    });
  }
  // Light that has no alpha comes back as it was, so it needs no note.
  if (is_premultiplied_)
    decoded.pixels = unpremultiplied(std::move(decoded.pixels), [](const std::string& /*note*/) {});
  found_ = interpret(decoded, space);
  if (!found_.can_be_undone)
    throw Loss(
        "its colour profile is not plain curves and a matrix, so colours do not come back through "
        "it");
  for (const std::string& note : decoded.notes) tell_(note);
  pixels_ = source_->held(std::move(decoded.pixels));
}

void InPlace::require_alpha() const {
  if (!rewriter_.takes_alpha || !stored_.has_alpha)
    throw Loss(
        "the filter changes alpha, and that needs a PNG, WebP or OpenEXR file with a whole alpha "
        "channel");
}

std::optional<int> InPlace::bits() const {
  if (has_palette_) throw Loss("it has a palette, which cannot be dithered");
  if (stored_.is_float) return {};
  return stored_.is_16_bit ? 16 : 8;
}

void InPlace::write(Strips stored, const Sink& sink) {
  const std::string_view file = source_->bytes();
  if (!stored_.is_float) {
    stored = in_integers(std::move(stored), "to the file's own gamut and range", tell_);
  } else if (format_of(file).has_negatives) {
    stored = held_to_floats(std::move(stored), is_in_halves_, tell_);
  } else {
    stored = clipped(std::move(stored), 0, kMostLight, "to the file's own gamut", tell_);
  }
  if (is_grey_) stored = required_to_be_grey(std::move(stored));
  if (is_premultiplied_) stored = premultiplied(std::move(stored));
  // Only an earlier result stays sealed. A seal on anyone's original would let it be overwritten.
  PictureSink sealed(sink, sealing_command(file));
  rewriter_.write(std::move(stored), sealed);
  sealed.write_seal();
  source_.reset();
}

}  // namespace hexcone::image
