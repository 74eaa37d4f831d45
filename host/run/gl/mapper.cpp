#include "run/gl/mapper.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace hexcone::gl {

void Mapper::make_room(std::size_t columns, std::size_t length) {
  const glm::ivec2 size(kTileWidth, (length + kTileWidth - 1) / kTileWidth);
  if (inputs_.size() == columns && canvas_ && canvas_->texture().size() == size) return;
  inputs_.clear();
  canvas_.emplace(size);
  while (inputs_.size() < columns) inputs_.emplace_back(size);
  program_.set("hx_texel", glm::vec4(1.0F / glm::vec2(size), 0, 0));
}

Column Mapper::run(std::span<const Column> columns) {
  const auto differ = [](const Column& a, const Column& b) { return a.size() != b.size(); };
  if (columns.empty() || std::ranges::adjacent_find(columns, differ) != columns.end()) {
    throw std::invalid_argument("a mapper needs columns of one length");
  }
  Column results(columns[0].size());
  for (std::size_t start = 0; start < results.size(); start += kTileSize) {
    const std::size_t length = std::min(kTileSize, results.size() - start);
    make_room(columns.size(), length);
    for (std::size_t i = 0; i < columns.size(); ++i) {
      inputs_[i].upload(std::span(columns[i]).subspan(start, length));
    }
    for (std::size_t i = 0; i < columns.size(); ++i) {
      program_.set(fmt::format("hx_input{}", i), inputs_[i], static_cast<int>(i));
    }
    canvas_->draw(program_);
    canvas_->read(std::span(results).subspan(start, length));
  }
  return results;
}

}  // namespace hexcone::gl
