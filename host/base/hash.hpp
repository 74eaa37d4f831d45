#pragma once

#include <cstdint>
#include <string_view>

namespace hexcone {

// FNV-1a, since std::hash may differ between builds.
constexpr std::uint64_t fnv_hash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return hash;
}

}  // namespace hexcone
