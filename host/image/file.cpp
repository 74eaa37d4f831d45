#include "image/file.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/platform/program.hpp"
#include "base/text.hpp"
#include "image/captions.hpp"
#include "image/clipping.hpp"
#include "image/format.hpp"
#include "image/light.hpp"
#include "image/profile.hpp"
#include "image/xmp_packet.hpp"

namespace hexcone::image {
namespace {

std::string name_of(const Output& output) {
  return output.path == "-" ? "stdout" : output.path.string();
}

const Format& format_for(const Output& output) {
  const std::string extension = output.path.extension().string();
  const Format* by_name = format_with_extension(extension.size() < 2 ? "png" : extension);
  const Format* format = output.format.empty() ? by_name : format_with_extension(output.format);
  if (!format && !output.format.empty())
    throw InputError("the format must be {}, not '{}'.", written_extensions(),
                     excerpt(output.format));
  if (!format)
    throw InputError("cannot write '{}': its extension must be {}.", name_of(output),
                     written_extensions());
  if (extension.size() >= 2 && by_name != nullptr && by_name != format)
    throw InputError("the format is {}, but '{}' is named as another.", excerpt(output.format),
                     name_of(output));
  return built(*format);
}

bool is_written_in_floats(const Output& output) {
  const Floats floats = format_for(output).floats;
  if (floats != Floats::IfThePictureCameAsSuch) return floats == Floats::Always;
  return output.space ? output.space->rgb.curve.is_linear()
                      : output.metadata.samples != Samples::Integers;
}

bool can_be_tagged(const Format& format, const catalog::Space& space) {
  const bool is_linear_rgb = space.is_rgb() && space.rgb.curve == catalog::Curve();
  switch (format.space_tag) {
    case SpaceTag::Profile:
      return space.is_rgb();
    case SpaceTag::InteropId:
      return is_linear_rgb || !interop_id_of(space).empty();
    case SpaceTag::Primaries:
      return is_linear_rgb;
    default:
      return &space == &catalog::srgb();
  }
}

Metadata metadata_for(const Output& output, const Strips& picture, Notes& notes) {
  const Format& format = format_for(output);
  Metadata metadata = output.metadata;
  const bool has_faulty_xmp = !metadata.xmp.empty() && !XmpPacket(metadata.xmp).is_readable();
  metadata.space = &space_written(output);
  const bool is_srgb = metadata.space == &catalog::srgb();
  if (format.space_tag == SpaceTag::Profile && !is_srgb)
    metadata.profile = profile_of(*metadata.space, output.levels);
  if (!can_be_tagged(format, *metadata.space)) {
    add_note(notes, fmt::format("{0}: {1} has no tag for {2}, so open it with --from {2}",
                                name_of(output), format.name, with_dashes(metadata.space->name)));
  }
  metadata.xmp = update_xmp(metadata.xmp, picture.size(), exif_orientation(metadata.exif), is_srgb);
  metadata.exif = update_exif(metadata.exif, picture.size(), is_srgb);
  // Halves hold every 8-bit code, but not every 16-bit one, nor an encoded signal of HDR.
  if (is_written_in_floats(output) &&
      (metadata.samples == Samples::Integers || !metadata.space->rgb.curve.is_linear()))
    metadata.samples = picture.layout().is_16_bit ? Samples::Floats : Samples::Halves;
  const auto fit = [&](std::string& text, std::size_t room, std::string_view kind) {
    if (text.size() <= room) return;
    add_note(notes,
             fmt::format("{}: the {} is left out, since {} has {}", name_of(output), kind,
                         format.name, room == 0 ? "no place for it" : "room for only 64 KB of it"));
    text.clear();
  };
  fit(metadata.exif, format.room_for_exif, "Exif");
  if (!format.has_xmp_extension && !std::exchange(metadata.xmp_extension, {}).empty())
    add_note(notes,
             fmt::format("{}: the extended XMP is left out, since only JPEG has a place for it",
                         name_of(output)));
  if (metadata.xmp_extension.empty()) metadata.xmp = xmp_without_extension(metadata.xmp);
  if (!format.has_iptc)
    std::ranges::move(texts_of_iptc(std::exchange(metadata.iptc, "")),
                      std::back_inserter(metadata.texts));
  if (format.room_for_text == 0) metadata.xmp = move_into_xmp(metadata.texts, metadata.xmp);
  if (lines_of(metadata.texts).size() > format.room_for_text) {
    add_note(notes, fmt::format("{}: some text is left out, since {} has no room for it{}",
                                name_of(output), format.name,
                                has_faulty_xmp && format.room_for_text == 0
                                    ? " but in the XMP, which is not well-formed"
                                    : ""));
  }
  fit(metadata.xmp, format.room_for_xmp, "XMP");
  if (has_faulty_xmp && !metadata.xmp.empty() && exif_orientation(output.metadata.exif) != 1)
    add_note(notes, fmt::format("{}: its XMP is not well-formed, so that keeps any orientation and "
                                "size from before the picture was turned",
                                name_of(output)));
  return metadata;
}

Strips without_alpha(Strips picture, const Output& output) {
  Layout layout = picture.layout();
  if (!std::exchange(layout.has_alpha, false)) return picture;
  return changed(std::move(picture), layout, [layout, &output](Image strip, int /*first_row*/) {
    for (std::size_t i = 0; i < strip.pixel_count(); ++i) {
      if (strip.get(i).a < 1)
        throw InputError("cannot write '{}': {} has no transparency. Name a .png or an .exr file.",
                         name_of(output), format_for(output).name);
    }
    return in_layout(std::move(strip), layout);
  });
}

Strips in_codes(Strips picture, const Output& output, Notes& notes) {
  const catalog::Space& space = space_written(output);
  picture = in_integers(
      std::move(picture),
      fmt::format("to fit {}, which {} is in. A tone map brings in those brighter than white, and "
                  "gamut-map() those that are too vivid",
                  &space == &catalog::srgb() ? "sRGB" : with_dashes(space.name), name_of(output)),
      noting(notes));
  const Format& format = format_for(output);
  if (!picture.layout().is_16_bit || format.has_16_bits) return picture;
  add_note(notes, fmt::format("{}: reduced to 8 bits, which is all that {} has", name_of(output),
                              format.name));
  const Layout layout{picture.layout().has_alpha};
  return in_layout(std::move(picture), layout);
}

Strips in_floats(Strips picture, const Output& output, Samples samples, Notes& notes) {
  const Format& format = format_for(output);
  const Layout floats = picture.layout() | Layout{.is_float = true};
  picture = premultiplied(in_layout(std::move(picture), floats));
  if (!format.has_negatives)
    return clipped(std::move(picture), 0, kMostLight,
                   fmt::format("to {} gamut, since {} has no negative numbers",
                               output.space ? "its" : "sRGB's", format.name),
                   noting(notes));
  return held_to_floats(std::move(picture), samples == Samples::Halves && format.has_halves,
                        noting(notes));
}

}  // namespace

void check_output(const Output& output) {
  const catalog::Space& space = space_written(output);
  if (!space.is_rgb() && !can_be_tagged(format_for(output), space)) {
    throw InputError(
        "cannot write '{}': no tag names {}, so nothing would show it right. Name an RGB "
        "space, such as display-p3, pq or acescg.",
        name_of(output), with_dashes(space.name));
  }
  format_for(output);
  if (output.path == "-" && platform::is_terminal(stdout))
    throw InputError(
        "a picture cannot be written to a terminal. Redirect the output, or name a file.");
}

const catalog::Space& space_written(const Output& output) {
  if (output.space) return *output.space;
  return is_written_in_floats(output) ? catalog::linear() : catalog::srgb();
}

Layout layout_needed(const Output& output) {
  const catalog::Curve& curve = space_written(output).rgb.curve;
  if (is_written_in_floats(output)) return {.is_16_bit = !curve.is_linear(), .is_float = true};
  return {.is_16_bit = format_for(output).has_16_bits && (curve.is_linear() || curve.holds_hdr)};
}

std::optional<int> bits_written(const Output& output, Layout layout) {
  if (is_written_in_floats(output)) return {};
  return (layout | layout_needed(output)).is_16_bit && format_for(output).has_16_bits ? 16 : 8;
}

void encode_image(const Output& output, Strips picture, Notes& notes, const Sink& sink) {
  const Format& format = format_for(output);
  const glm::ivec2 size = picture.size();
  if (std::max(size.x, size.y) > format.longest_side)
    throw InputError("cannot write '{}': it is {}x{} pixels, and {} has at most {} a side.",
                     name_of(output), size.x, size.y, format.name, format.longest_side);
  const Metadata metadata = metadata_for(output, picture, notes);
  picture = is_written_in_floats(output)
                ? in_floats(std::move(picture), output, metadata.samples, notes)
                : in_codes(std::move(picture), output, notes);
  if (!format.has_alpha) picture = without_alpha(std::move(picture), output);
  PictureSink sealed(sink, output.command);
  format.encode(std::move(picture), metadata, sealed);
  sealed.write_seal();
}

}  // namespace hexcone::image
