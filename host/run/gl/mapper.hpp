#pragma once

#include <optional>
#include <span>
#include <vector>

#include "run/gl/canvas.hpp"

namespace hexcone::gl {

using Column = std::vector<glm::vec4>;

// Runs a shader once for each row of a table, in tiles. The shader finds column N at its
// own pixel of the sampler `hx_inputN`, and the size of a texel in `vec4 hx_texel`.
class Mapper {
 public:
  // Every GL and GLES 3 driver allows textures of 2048 a side.
  static constexpr int kTileWidth = 512;
  static constexpr std::size_t kTileSize = std::size_t{512} * kTileWidth;

  explicit Mapper(const ProgramSource& source) : program_(source) {}

  const Program& program() const { return program_; }

  // The columns must be of one length.
  Column run(std::span<const Column> columns);

 private:
  void make_room(std::size_t columns, std::size_t length);

  Program program_;
  std::vector<Texture> inputs_;
  std::optional<Canvas> canvas_;
};

}  // namespace hexcone::gl
