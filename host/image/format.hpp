#pragma once

#include <limits>
#include <string_view>
#include <vector>

#include "image/rewriter.hpp"

namespace hexcone::image {

// How a file names a space that is not its usual one.
enum class SpaceTag { Profile, InteropId, Primaries, None };

enum class Floats { Never, IfThePictureCameAsSuch, Always };

// A format that is read and written, and what it can hold.
struct Format {
  std::string_view name;
  std::vector<std::string_view> extensions;  // the usual one first
  // These are null in a build that lacks the Debian package.
  DecodedImage (*decode)(std::string_view file, const NoteSink& tell) = nullptr;
  void (*encode)(Strips picture, const Metadata& metadata, PictureSink& sink) = nullptr;
  Rewriter (*rewriter)(std::string_view file, const KeptMetadata& kept) = nullptr;
  std::string_view package{};
  SpaceTag space_tag = SpaceTag::Profile;
  bool has_alpha = true;
  bool has_16_bits = false;
  Floats floats = Floats::Never;
  bool has_halves = false;
  bool has_negatives = true;  // among its floats
  int longest_side = std::numeric_limits<int>::max();
  std::size_t room_for_exif = std::numeric_limits<std::size_t>::max();
  std::size_t room_for_xmp = std::numeric_limits<std::size_t>::max();
  bool has_xmp_extension = false;
  bool has_iptc = false;  // without, it is kept as text
  // Without any, text is kept in XMP.
  std::size_t room_for_text = std::numeric_limits<std::size_t>::max();
};

// Throws, naming the package, if this build lacks its library.
const Format& built(const Format& format);

// By a file's first bytes. Any other is refused, by name if it is known.
const Format& format_of(std::string_view file);

// Whether its first bytes are those of any kind of file that format_of() knows.
bool is_picture(std::string_view file);

// With or without the dot, in any letter case. Null if it is no format's.
const Format* format_with_extension(std::string_view extension);

// "png, jpg, ... or exr"
std::string written_extensions();

}  // namespace hexcone::image
