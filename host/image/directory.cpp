#include "image/directory.hpp"

#include <array>
#include <map>
#include <vector>

#include "image/metadata.hpp"

namespace hexcone::image {
namespace {

bool leads_to_a_directory(std::uint32_t tag) {
  return tag == kExifDirectory || tag == kGpsDirectory || tag == kInteropDirectory;
}

}  // namespace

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

EditedDirectories::EditedDirectories(std::string bytes) : Directories(""), own_(std::move(bytes)) {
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

std::size_t EditedDirectories::append_table(const std::string& entries) {
  const std::size_t place = append(std::string(2, '\0') + entries + std::string(4, '\0'));
  write(place, 2, static_cast<std::uint32_t>(entries.size() / kEntry));
  return place;
}

std::optional<std::size_t> EditedDirectories::append_copy(const Directories& from,
                                                          const Choice& takes) {
  return copy_directory(from, from.first(), 0, takes, own_.size() + kMostMetadataBytes);
}

// The limit on depth stops directories that lead to each other.
std::optional<std::size_t> EditedDirectories::copy_directory(const Directories& from,
                                                             std::size_t directory, int depth,
                                                             const Choice& takes,
                                                             std::size_t most_bytes) {
  std::vector<std::size_t> entries;
  std::string table;
  for (std::size_t at = directory + 2;
       at < from.link(directory) && at + kEntry <= from.bytes().size(); at += kEntry) {
    const std::uint32_t tag = from.read(at, 2);
    if (!takes(tag, depth) || from.value_of(at).empty() ||
        (leads_to_a_directory(tag) && (depth == 2 || at != from.entry(directory, tag))))
      continue;
    entries.push_back(at);
    table += from.bytes().substr(at, kEntry);
  }
  const std::size_t copy = append_table(table);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const std::string_view value = from.value_of(entries[i]);
    if (own_.size() + value.size() > most_bytes) return {};
    const bool leads_on = leads_to_a_directory(from.read(entries[i], 2));
    if (!leads_on && value.size() <= 4) continue;
    const std::optional<std::size_t> place =
        leads_on ? copy_directory(from, from.read(entries[i] + 8, 4), depth + 1, takes, most_bytes)
                 : append(value);
    if (!place) return {};
    write(copy + 2 + kEntry * i + 8, 4, static_cast<std::uint32_t>(*place));
  }
  return copy;
}

std::size_t EditedDirectories::append_tag(std::uint32_t tag, std::string_view value) {
  constexpr std::uint32_t kUndefinedType = 7;
  const std::size_t entry = append_table(std::string(kEntry, '\0')) + 2;
  write(entry, 2, tag);
  write(entry + 2, 2, kUndefinedType);
  write(entry + 4, 4, static_cast<std::uint32_t>(value.size()));
  if (value.size() <= 4) {
    value.copy(&own_[entry + 8], 4);
  } else {
    write(entry + 8, 4, static_cast<std::uint32_t>(append(value)));
  }
  return entry - 2;
}

void EditedDirectories::merge(std::size_t directory) {
  std::map<std::uint32_t, std::string_view> by_tag;
  for (const std::size_t it : {first(), directory}) {
    for (std::size_t at = it + 2; at < link(it); at += kEntry)
      by_tag.emplace(read(at, 2), bytes_.substr(at, kEntry));
  }
  std::string table;
  for (const auto& entry : by_tag) table += entry.second;
  write(4, 4, static_cast<std::uint32_t>(append_table(table)));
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
