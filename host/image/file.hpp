#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "image/colours.hpp"
#include "image/eye_layout.hpp"
#include "image/metadata.hpp"
#include "image/notes.hpp"
#include "image/strips.hpp"

// The path "-" is standard input, or standard output. Each note starts with the file's name.
namespace hexcone::image {

struct OpenedImage {
  Strips pixels;  // upright
  Colours colours;
  Metadata metadata;
  std::vector<std::string> extras;  // what else the file holds, such as "a gain map"
  std::optional<EyeLayout> eyes{};  // if the file has a mark that says
  bool has_second_eye = false;      // apart from the picture
};

// Its format is known by its content. A space that is given takes the place of the file's tags.
OpenedImage open_image(const std::filesystem::path& path, Notes& notes,
                       const catalog::Space* space = nullptr);

struct Eyes {
  OpenedImage left;
  OpenedImage right;
};

// An MPO, or both eyes in one picture. Unless the file has a mark, they are side by side, and in a
// .jps or a .pns the right eye comes first.
Eyes open_stereo(const std::filesystem::path& path, Notes& notes,
                 const catalog::Space* space = nullptr);
// Whether the file itself says that it is one of those.
bool is_stereo(const std::filesystem::path& path, const OpenedImage& picture);

struct Output {
  std::filesystem::path path;
  std::string format{};  // as an extension. By default the path's, or PNG if it has none
  Metadata metadata{};
  std::string command{};                  // that it is sealed by, if any
  const catalog::Space* space = nullptr;  // by default sRGB, or in floats linear light
  catalog::Levels levels{};
};

// Throws if it has no format that is written, no picture can be in its space, or it is a terminal.
void check_output(const Output& output);

const catalog::Space& space_written(const Output& output);
// What the pixels need beside their own layout: floats, or 16 bits for linear light and HDR.
Layout layout_needed(const Output& output);
// The depth that a channel would get. None for floats.
std::optional<int> bits_written(const Output& output, Layout layout);

// The pixels are in space_written().
void encode_image(const Output& output, Strips picture, Notes& notes, const Sink& sink);

}  // namespace hexcone::image
