#include "run/kernel/texture_unit.hpp"

namespace hexcone::kernel {
namespace {

// Of the grid of rows. As a power of two, it gives exact coordinates.
constexpr int kGridSide = 64;
// Wide enough that any usual mipmap filter sees one tile only.
constexpr int kTileSide = 16;
constexpr int kPictureSide = kGridSide * kTileSide;

glm::ivec2 tile_corner(std::size_t row) {
  return kTileSide * glm::ivec2(row % kGridSide, row / kGridSide);
}

// A tile for each row, with the first colour at even texels.
gl::Texture chequerboards(const Column& first, const Column& second, gl::Format format) {
  std::vector<gl::Bytes> texels(std::size_t{kPictureSide} * kPictureSide);
  for (std::size_t row = 0; row < first.size(); ++row) {
    for (int i = 0; i < kTileSide * kTileSide; ++i) {
      const glm::ivec2 at = tile_corner(row) + glm::ivec2(i % kTileSide, i / kTileSide);
      const int index = at.y * kPictureSide + at.x;
      texels.at(static_cast<std::size_t>(index)) =
          (at.x + at.y) % 2 == 0 ? first[row] : second[row];
    }
  }
  gl::Texture texture(glm::ivec2(kPictureSide), format);
  texture.upload(texels);
  return texture;
}

// Reads each tile at its middle texel, moved to the right by a share of a texel.
Column read_tiles(const gl::Texture& texture, const Column& shifts, float level,
                  const Variant& variant) {
  Column places;
  for (std::size_t row = 0; row < shifts.size(); ++row) {
    const glm::vec2 middle = glm::vec2(tile_corner(row) + kTileSide / 2) + 0.5F;
    places.emplace_back((middle + glm::vec2(shifts[row].x, 0)) / float{kPictureSide}, level, 0);
  }
  const Kernel kernel{
      "uniform sampler2D hx_picture;\n"
      "vec4 hx_read(vec3 at) { return textureLod(hx_picture, at.xy, at.z); }",
      {"hx_read"},
      {{catalog::Type::Vec3}, catalog::Type::Vec4}};
  gl::Mapper mapper(harness_program(kernel, variant));
  mapper.program().set("hx_picture", texture, kMostArguments);
  return mapper.run(Inputs{places});
}

Column drawn(const Inputs& inputs, const TextureUnit& unit) {
  const gl::Canvas canvas(glm::ivec2(kGridSide), unit.format);
  const bool blends = inputs.size() > 1;
  std::vector<gl::Bytes> stored;
  if (blends) stored.assign(inputs[1].begin(), inputs[1].end());
  stored.resize(std::size_t{kGridSide} * kGridSide);
  canvas.texture().upload(stored);
  const gl::Texture source(glm::ivec2{kGridSide});
  source.upload(inputs[0]);
  const gl::Program copy(harness_program(copy_kernel(), unit.variant));
  copy.set("hx_input0", source, 0);
  if (blends) {
    canvas.blend(copy);
  } else {
    canvas.draw_over(copy);
  }
  canvas.read(stored);
  stored.resize(inputs[0].size());
  return {stored.begin(), stored.end()};
}

}  // namespace

Column TextureUnit::sample(const Inputs& inputs) const {
  return read_tiles(chequerboards(inputs[0], inputs[0], format), Column(inputs[0].size()), 0,
                    variant);
}

Column TextureUnit::filter(const Inputs& inputs) const {
  const gl::Texture texture = chequerboards(inputs[0], inputs[1], format);
  texture.filter_linearly();
  return read_tiles(texture, inputs[2], 0, variant);
}

Column TextureUnit::mipmap(const Inputs& inputs) const {
  const gl::Texture texture = chequerboards(inputs[0], inputs[1], format);
  texture.make_mipmaps();
  return read_tiles(texture, Column(inputs[0].size()), 1, variant);
}

Column TextureUnit::store(const Inputs& inputs) const { return drawn({inputs[0]}, *this); }

Column TextureUnit::blend(const Inputs& inputs) const { return drawn(inputs, *this); }

}  // namespace hexcone::kernel
