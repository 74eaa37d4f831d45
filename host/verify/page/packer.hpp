#pragma once

#include <string>
#include <vector>

namespace hexcone::page {

// The number with so many bits of fraction, and zeros after them, which take no room when packed.
double shortened(double value, int fraction_bits);

// Columns of numbers, all of one length, as web/columns.js reads them: base64 of a zlib stream.
// In that, each column is the lowest bytes of its doubles, then the next bytes, and so on.
class Packer {
 public:
  // Gives the column's index.
  std::size_t add(const std::vector<double>& column);
  std::string packed() const;

 private:
  std::vector<std::vector<double>> columns_;
};

}  // namespace hexcone::page
