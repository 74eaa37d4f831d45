#pragma once

#include <array>
#include <cstdint>
#include <glm/vec2.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "library/catalog/spaces.hpp"

namespace hexcone::image {

// Of metadata that is unpacked, or gathered from around a file, and so could outgrow the file.
inline constexpr std::size_t kMostMetadataBytes = 16 << 20;

enum class Samples { Integers, Halves, Floats };

// As a PNG keeps it. The keywords for a title, a copyright and a comment are PNG's too.
struct Text {
  std::string keyword;
  std::string words;  // UTF-8, but for a comment that came in an unknown encoding
  std::string language{};
  std::string translated_keyword{};
};

inline constexpr const char* kCommentKeyword = "Comment";

// What is carried from a picture's file to its result's. Each part may be empty, or 0.
struct Metadata {
  std::string exif{};  // from its TIFF header on
  std::string xmp{};
  glm::dvec2 pixels_per_inch{0};
  Samples samples = Samples::Integers;  // as the file stores them
  std::string exr_header{};             // for its owner, time code and the like
  std::string iptc{};                   // IIM's datasets
  std::vector<Text> texts{};
  std::vector<std::string> xmp_extension{};  // JPEG's markers for what is over 64 KB
  // These are of the result, for its encoder.
  const catalog::Space* space = &catalog::srgb();
  std::string profile{};  // none for sRGB
};

// The tags of the main directory that hold text about the picture: its description, the camera's
// make and model, the software, the date, the artist and the copyright.
inline constexpr std::array<std::uint32_t, 7> kTextTags{0x010E, 0x010F, 0x0110, 0x0131,
                                                        0x0132, 0x013B, 0x8298};
inline constexpr std::uint32_t kExifDirectory = 0x8769;
inline constexpr std::uint32_t kGpsDirectory = 0x8825;
inline constexpr std::uint32_t kInteropDirectory = 0xA005;

// What a TIFF says of its photograph, without the tags that lay out its pixels. None if that is
// over kMostMetadataBytes.
std::optional<std::string> exif_of_tiff(std::string_view file);

// From 1, upright, to 8. From 5 on, the axes are swapped.
int exif_orientation(const std::string& exif);
glm::dvec2 exif_pixels_per_inch(const std::string& exif);
// As cameras mark it, in place of a profile.
bool exif_says_adobe_rgb(const std::string& exif);

// These make the tags true of an upright picture of that size, with nothing after it.
std::string update_exif(const std::string& exif, glm::ivec2 size, bool is_srgb);
std::string update_xmp(std::string xmp, glm::ivec2 size, int former_orientation, bool is_srgb);

// Without the property that points to it.
std::string xmp_without_extension(std::string xmp);

// A thumbnail would show the picture as it was.
std::string exif_without_thumbnail(const std::string& exif);
std::string xmp_without_thumbnail(std::string xmp);

// Whether a tag of Exif or TIFF is needed to show the picture right.
bool is_display_tag(std::uint32_t tag);
// With only those. Empty if the picture needs none.
std::string exif_for_display(const std::string& exif);

}  // namespace hexcone::image
