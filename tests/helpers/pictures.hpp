#pragma once

#include <algorithm>
#include <glm/common.hpp>
#include <glm/vec3.hpp>
#include <string>

#include "base/random.hpp"
#include "pipeline/ops/pictures.hpp"

namespace hexcone::tests {

inline image::Image flat_picture(glm::ivec2 size, glm::ivec3 codes) {
  image::Image picture(size, {});
  for (std::size_t i = 0; i < picture.pixel_count(); ++i)
    picture.set(i, {glm::vec3(codes) / 255.0F, 1});
  return picture;
}

inline image::Image noise_picture(glm::ivec2 size, image::Layout layout, std::uint32_t seed = 1) {
  image::Image picture(size, layout);
  Random random(seed);
  for (std::uint8_t& byte : picture.bytes()) byte = static_cast<std::uint8_t>(random.below(256));
  return picture;
}

inline glm::ivec3 codes_at(const image::Image& picture, glm::ivec2 at) {
  return glm::round(glm::vec3(picture.get(picture.index(at))) * 255.0F);
}

inline bool same_pixels(const image::Image& a, const image::Image& b) {
  return a.size() == b.size() && a.layout() == b.layout() &&
         std::ranges::equal(a.bytes(), b.bytes());
}

// With its pixels in sRGB.
inline image::OpenedImage open_in_srgb(const std::string& path, image::Notes& notes) {
  image::OpenedImage file = image::open_image(path, notes);
  file.pixels = ops::converted(std::move(file.pixels), file.colours, catalog::srgb(), notes);
  return file;
}

inline image::Image open_picture(const std::string& path) {
  image::Notes notes;
  return whole(open_in_srgb(path, notes).pixels);
}

// The picture is in sRGB.
inline void write_image(const image::Output& output, image::Strips picture, image::Notes& notes) {
  const image::Colours colours{.is_bounded = !picture.layout().is_float};
  picture = ops::converted(std::move(picture), colours, space_written(output), notes, output.levels,
                           layout_needed(output));
  write_file(output.path,
             [&](const Sink& sink) { encode_image(output, std::move(picture), notes, sink); });
}

inline std::string png_bytes(const image::Image& picture) {
  std::string bytes;
  image::Notes notes;
  encode_image({"a.png"}, strips_of(picture), notes, [&](std::string_view it) { bytes += it; });
  return bytes;
}

// Returns the path.
inline std::string save_picture(const std::string& path, const image::Image& picture) {
  image::Notes notes;
  write_image({path}, strips_of(picture), notes);
  return path;
}

}  // namespace hexcone::tests
