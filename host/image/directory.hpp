#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hexcone::image {

// The directories of tags that Exif and MPO borrow from TIFF. A library would write them anew,
// which moves a camera's private notes from the places that they point to. This changes them where
// they lie. A place is an offset, and 0 is none. All that is out of bounds reads as 0.
class Directories {
 public:
  // From the TIFF header on.
  explicit Directories(std::string bytes);

  const std::string& bytes() const { return bytes_; }
  std::size_t first() const;

  std::uint32_t read(std::size_t at, std::size_t size) const;
  void write(std::size_t at, std::size_t size, std::uint32_t value);

  // Where the tag's value starts.
  std::size_t find(std::size_t directory, std::uint32_t tag) const;
  // A short or a long, such as the place of another directory.
  std::uint32_t number(std::size_t directory, std::uint32_t tag) const;
  // These two do nothing if the tag is not there.
  void set_number(std::size_t directory, std::uint32_t tag, std::uint32_t value);
  void remove(std::size_t directory, std::uint32_t tag);

  // Where the place of the next directory is kept.
  std::size_t link(std::size_t directory) const;

 private:
  std::size_t entry(std::size_t directory, std::uint32_t tag) const;
  std::size_t unit_of(std::size_t entry) const;

  std::string bytes_;
  bool is_big_endian_;
};

}  // namespace hexcone::image
