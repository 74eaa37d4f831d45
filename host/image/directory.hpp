#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace hexcone::image {

// The directories of tags that Exif and MPO borrow from TIFF. A place is an offset, and 0 is none.
// All that is out of bounds reads as 0.
class Directories {
 public:
  // From the TIFF header on. The bytes must outlive this.
  explicit Directories(std::string_view bytes) : bytes_(bytes) {}

  // An entry is a tag, a type, a count, and then its value or where that is.
  static constexpr std::size_t kEntry = 12;

  std::string_view bytes() const { return bytes_; }
  bool is_big_endian() const { return bytes_.starts_with("MM"); }
  std::size_t first() const;

  std::uint32_t read(std::size_t at, std::size_t size) const;

  std::size_t entry(std::size_t directory, std::uint32_t tag) const;
  // Where the tag's value starts.
  std::size_t find(std::size_t directory, std::uint32_t tag) const;
  // The whole value of an entry, or else nothing.
  std::string_view value_of(std::size_t entry) const;
  // A short or a long, such as the place of another directory.
  std::uint32_t number(std::size_t directory, std::uint32_t tag) const;

  // Where the place of the next directory is kept.
  std::size_t link(std::size_t directory) const;

 protected:
  std::size_t unit_of(std::size_t entry) const;

  std::string_view bytes_;

 private:
  std::size_t start_of(std::size_t entry) const;
};

// A copy that can be changed. A library would write the directories anew, which moves a camera's
// private notes from the places that they point to. This changes them where they lie.
class EditedDirectories : public Directories {
 public:
  explicit EditedDirectories(std::string bytes);
  EditedDirectories(const EditedDirectories&) = delete;
  EditedDirectories& operator=(const EditedDirectories&) = delete;
  ~EditedDirectories() = default;

  void write(std::size_t at, std::size_t size, std::uint32_t value);
  // Gives their place, which is even.
  std::size_t append(std::string_view bytes);

  // Whether to take a tag from a directory, whose depth is 0 if it is the main one.
  using Choice = std::function<bool(std::uint32_t tag, int depth)>;

  // The main directory of `from`, with its values and with the Exif directories that it leads to.
  // The byte orders must agree. Gives its place, or none if it takes over kMostMetadataBytes.
  std::optional<std::size_t> append_copy(const Directories& from, const Choice& takes);
  // A directory of one tag, whose value is those bytes.
  std::size_t append_tag(std::uint32_t tag, std::string_view value);
  // The main directory gains each tag of that one that it lacks.
  void merge(std::size_t directory);

  // These two do nothing if the tag is not there.
  void set_number(std::size_t directory, std::uint32_t tag, std::uint32_t value);
  void remove(std::size_t directory, std::uint32_t tag);

 private:
  std::optional<std::size_t> copy_directory(const Directories& from, std::size_t directory,
                                            int depth, const Choice& takes, std::size_t most_bytes);
  std::size_t append_table(const std::string& entries);

  std::string own_;
};

}  // namespace hexcone::image
