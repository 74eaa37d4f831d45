#include <algorithm>

#include "image/codecs.hpp"
#include "image/source.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::image {
namespace {

bool is_cross_eyed(const std::filesystem::path& path) {
  const std::string extension = lower_case(path.extension().string());
  return extension == ".jps" || extension == ".pns";
}

// Of an odd width, the middle column is in neither.
Strips half_of(Strips both, bool is_second) {
  struct Reading {
    Strips both;
    std::optional<Image> strip{};
    int row = 0;
  };
  const auto reading = std::make_shared<Reading>(Reading{std::move(both)});
  const int width = reading->both.size().x / 2;
  const Layout layout = reading->both.layout();
  return {{width, reading->both.size().y}, layout, [=](int /*first_row*/, int rows) {
            Image half({width, rows}, layout);
            for (int y = 0; y < rows; ++y) {
              if (!reading->strip || reading->row == reading->strip->size().y) {
                reading->strip = reading->both.next();
                reading->row = 0;
              }
              const std::span<std::uint8_t> row = reading->strip->row(reading->row++);
              const std::size_t bytes = half.row(y).size();
              std::ranges::copy(is_second ? row.last(bytes) : row.first(bytes),
                                half.row(y).begin());
            }
            return half;
          }};
}

}  // namespace

bool is_stereo(const std::filesystem::path& path, const Opened& picture) {
  return is_cross_eyed(path) || std::ranges::count(picture.extras, kSecondEye) != 0;
}

Eyes open_stereo(const std::filesystem::path& path, Notes& notes) {
  Source source(path);
  Opened first = source.open(notes);
  if (std::optional<Opened> second = source.open_second_eye(notes)) {
    std::erase(first.extras, kSecondEye);
    return {std::move(first), std::move(second->pixels)};
  }
  if (lower_case(path.extension().string()) == ".mpo")
    throw InputError("'{}' has no second eye: it is cut short, or was not saved in 3D.",
                     path.string());
  if (first.pixels.size().x < 2)
    throw InputError("'{}' is too narrow to hold two eyes.", path.string());
  first.pixels = half_of(std::move(first.pixels), is_cross_eyed(path));
  return {std::move(first), half_of(source.open(notes).pixels, !is_cross_eyed(path))};
}

}  // namespace hexcone::image
