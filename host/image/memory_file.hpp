#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace hexcone::image {

// For a library that seeks. It reads the bytes that it is given, or else those that it has written.
struct MemoryFile {
  std::string_view given{};
  std::string written{};
  std::uint64_t place = 0;

  std::string_view bytes() const { return given.empty() ? written : given; }

  // Gives how many there were.
  std::size_t read(char* to, std::size_t count) {
    const std::size_t got = place < bytes().size() ? bytes().copy(to, count, place) : 0;
    place += got;
    return got;
  }

  void write(std::string_view more) {
    written.resize(std::max<std::uint64_t>(written.size(), place + more.size()));
    place += more.copy(written.data() + place, more.size());
  }
};

}  // namespace hexcone::image
