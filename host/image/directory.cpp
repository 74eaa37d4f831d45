#include "image/directory.hpp"

#include <array>

namespace hexcone::image {

std::size_t Directories::first() const {
  return (is_big_endian() || bytes_.starts_with("II")) && read(2, 2) == 42 ? read(4, 4) : 0;
}

std::uint32_t Directories::read(std::size_t at, std::size_t size) const {
  std::uint32_t value = 0;
  for (std::size_t i = 0; at != 0 && at + size <= bytes_.size() && i < size; ++i)
    value =
        value << 8 | static_cast<unsigned char>(bytes_[at + (is_big_endian() ? i : size - 1 - i)]);
  return value;
}

std::size_t Directories::link(std::size_t directory) const {
  return directory == 0 ? 0 : directory + 2 + kEntry * read(directory, 2);
}

std::size_t Directories::entry(std::size_t directory, std::uint32_t tag) const {
  for (std::size_t at = directory + 2; at < link(directory) && at + kEntry <= bytes_.size();
       at += kEntry) {
    if (read(at, 2) == tag) return at;
  }
  return 0;
}

std::size_t Directories::unit_of(std::size_t entry) const {
  constexpr std::array<std::size_t, 14> kBytesByType{1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4};
  const std::size_t type = read(entry + 2, 2);
  return type < kBytesByType.size() ? kBytesByType.at(type) : 1;
}

std::size_t Directories::start_of(std::size_t entry) const {
  if (entry == 0) return 0;
  return unit_of(entry) * read(entry + 4, 4) <= 4 ? entry + 8 : read(entry + 8, 4);
}

std::size_t Directories::find(std::size_t directory, std::uint32_t tag) const {
  return start_of(entry(directory, tag));
}

std::string_view Directories::value_of(std::size_t entry) const {
  const std::size_t start = start_of(entry);
  const std::size_t size = unit_of(entry) * read(entry + 4, 4);
  return start != 0 && start + size <= bytes_.size() ? bytes_.substr(start, size) : "";
}

std::uint32_t Directories::number(std::size_t directory, std::uint32_t tag) const {
  return read(find(directory, tag), unit_of(entry(directory, tag)));
}

EditedDirectories::EditedDirectories(std::string_view bytes) : Directories(""), own_(bytes) {
  bytes_ = own_;
}

void EditedDirectories::write(std::size_t at, std::size_t size, std::uint32_t value) {
  for (std::size_t i = 0; at != 0 && at + size <= own_.size() && i < size; ++i, value >>= 8)
    own_[at + (is_big_endian() ? size - 1 - i : i)] = static_cast<char>(value);
}

std::size_t EditedDirectories::append(std::string_view bytes) {
  bytes_ = own_.append(own_.size() % 2, '\0').append(bytes);
  return own_.size() - bytes.size();
}

void EditedDirectories::set_number(std::size_t directory, std::uint32_t tag, std::uint32_t value) {
  write(find(directory, tag), unit_of(entry(directory, tag)), value);
}

void EditedDirectories::remove(std::size_t directory, std::uint32_t tag) {
  const std::size_t at = entry(directory, tag);
  const std::size_t end = link(directory) + 4;
  if (at == 0 || end > own_.size()) return;
  bytes_ = own_.insert(end, kEntry, '\0').erase(at, kEntry);
  write(directory, 2, read(directory, 2) - 1);
}

}  // namespace hexcone::image
