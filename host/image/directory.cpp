#include "image/directory.hpp"

#include <array>

namespace hexcone::image {
namespace {

// An entry is a tag, a type, a count, and then its value or where that is.
constexpr std::size_t kEntry = 12;

}  // namespace

Directories::Directories(std::string bytes)
    : bytes_(std::move(bytes)), is_big_endian_(bytes_.starts_with("MM")) {}

std::size_t Directories::first() const {
  return (is_big_endian_ || bytes_.starts_with("II")) && read(2, 2) == 42 ? read(4, 4) : 0;
}

std::uint32_t Directories::read(std::size_t at, std::size_t size) const {
  std::uint32_t value = 0;
  for (std::size_t i = 0; at != 0 && at + size <= bytes_.size() && i < size; ++i)
    value =
        value << 8 | static_cast<unsigned char>(bytes_[at + (is_big_endian_ ? i : size - 1 - i)]);
  return value;
}

void Directories::write(std::size_t at, std::size_t size, std::uint32_t value) {
  for (std::size_t i = 0; at != 0 && at + size <= bytes_.size() && i < size; ++i, value >>= 8)
    bytes_[at + (is_big_endian_ ? size - 1 - i : i)] = static_cast<char>(value);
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
  return kBytesByType.at(read(entry + 2, 2) % kBytesByType.size());
}

std::size_t Directories::find(std::size_t directory, std::uint32_t tag) const {
  const std::size_t at = entry(directory, tag);
  if (at == 0) return 0;
  return unit_of(at) * read(at + 4, 4) <= 4 ? at + 8 : read(at + 8, 4);
}

std::uint32_t Directories::number(std::size_t directory, std::uint32_t tag) const {
  return read(find(directory, tag), unit_of(entry(directory, tag)));
}

void Directories::set_number(std::size_t directory, std::uint32_t tag, std::uint32_t value) {
  write(find(directory, tag), unit_of(entry(directory, tag)), value);
}

void Directories::remove(std::size_t directory, std::uint32_t tag) {
  const std::size_t at = entry(directory, tag);
  const std::size_t end = link(directory) + 4;
  if (at == 0 || end > bytes_.size()) return;
  bytes_.insert(end, kEntry, '\0').erase(at, kEntry);
  write(directory, 2, read(directory, 2) - 1);
}

}  // namespace hexcone::image
