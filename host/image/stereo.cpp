#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "image/codecs.hpp"
#include "image/picture_file.hpp"

namespace hexcone::image {
namespace {

bool is_cross_eyed(const std::filesystem::path& path) {
  const std::string extension = lower_case(path.extension().string());
  return extension == ".jps" || extension == ".pns";
}

// Each pixel is repeated `stretch` times.
Strips part_of(Strips both, glm::ivec2 corner, glm::ivec2 size, glm::ivec2 stretch) {
  struct Reading {
    Strips both;
    std::optional<Image> strip{};
    int top = 0;
    int bottom = 0;

    std::span<std::uint8_t> row(int y) {
      while (!strip || y >= bottom) {
        strip = both.next();
        top = std::exchange(bottom, bottom + strip->size().y);
      }
      return strip->row(y - top);
    }
  };
  const auto reading = std::make_shared<Reading>(Reading{std::move(both)});
  const Layout layout = reading->both.layout();
  const std::size_t bytes = layout.pixel_bytes();
  return {size * stretch, layout, [=](int first_row, int rows) {
            Image part({size.x * stretch.x, rows}, layout);
            for (int y = 0; y < rows; ++y) {
              const auto from = reading->row(corner.y + (first_row + y) / stretch.y);
              std::uint8_t* to = part.row(y).data();
              for (int x = 0; x < part.size().x; ++x)
                to = std::copy_n(&from[static_cast<std::size_t>(corner.x + x / stretch.x) * bytes],
                                 bytes, to);
            }
            return part;
          }};
}

// A middle row or column that is left over is in neither eye.
glm::ivec2 size_of_an_eye(glm::ivec2 size, const EyeLayout& eyes, const std::string& name) {
  using enum EyeLayout::Kind;
  if (eyes.kind != SideBySide && eyes.kind != OverUnder)
    throw InputError("'{}' is marked as {}. Its eyes must be side by side, or one over the other.",
                     name,
                     eyes.kind == Anaglyph      ? "an anaglyph already"
                     : eyes.kind == Interleaved ? "interleaved"
                                                : "of an unknown layout");
  int& length = size[eyes.kind == OverUnder ? 1 : 0];
  length = (length - eyes.gap) / 2;
  if (length < 1) throw InputError("'{}' is too narrow to hold two eyes.", name);
  return size;
}

}  // namespace

bool is_stereo(const std::filesystem::path& path, const OpenedImage& picture) {
  return picture.eyes || is_cross_eyed(path) || picture.has_second_eye;
}

Eyes open_stereo(const std::filesystem::path& path, Notes& notes, const catalog::Space* space) {
  PictureFile source(path, space);
  OpenedImage first = source.open(notes);
  std::erase(first.extras, kEyeMark);
  if (std::optional<OpenedImage> second = source.open_second_eye(notes)) {
    std::erase(first.extras, kSecondEye);
    return {std::move(first), std::move(*second)};
  }
  if (lower_case(path.extension().string()) == ".mpo")
    throw InputError("'{}' has no second eye: it is cut short, or was not saved in 3D.",
                     path.string());
  const EyeLayout eyes = first.eyes.value_or(EyeLayout{.is_right_first = is_cross_eyed(path)});
  const glm::ivec2 size = size_of_an_eye(first.pixels.size(), eyes, path.string());
  glm::ivec2 left(0);
  glm::ivec2 right = first.pixels.size() - size;
  if (eyes.is_right_first) std::swap(left, right);
  // It is decoded for each eye, so that neither has to wait in memory for the other.
  first.pixels = part_of(std::move(first.pixels), left, size, eyes.stretch);
  OpenedImage second = source.open(notes);
  second.pixels = part_of(std::move(second.pixels), right, size, eyes.stretch);
  return {std::move(first), std::move(second)};
}

}  // namespace hexcone::image
