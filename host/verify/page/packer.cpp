#include "verify/page/packer.hpp"

#include <zlib.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <new>

#include "base/markup.hpp"

namespace hexcone::page {

double shortened(double value, int fraction_bits) {
  const std::uint64_t last = std::uint64_t{1} << (52 - fraction_bits);
  return std::bit_cast<double>((std::bit_cast<std::uint64_t>(value) + last / 2) & ~(last - 1));
}

std::size_t Packer::add(const std::vector<double>& column) {
  const auto index =
      static_cast<std::size_t>(std::ranges::find(columns_, column) - columns_.begin());
  if (index == columns_.size()) columns_.push_back(column);
  return index;
}

std::string Packer::packed() const {
  std::vector<Bytef> planes;
  for (const std::vector<double>& column : columns_) {
    for (int shift = 0; shift < 64; shift += 8) {
      for (const double value : column)
        planes.push_back(static_cast<Bytef>(std::bit_cast<std::uint64_t>(value) >> shift));
    }
  }
  const auto plain_size = static_cast<uLong>(planes.size());
  uLongf size = compressBound(plain_size);
  std::vector<Bytef> stream(size);
  if (compress(stream.data(), &size, planes.data(), plain_size) != Z_OK) throw std::bad_alloc();
  stream.resize(size);
  return base64(std::string(stream.begin(), stream.end()));
}

}  // namespace hexcone::page
