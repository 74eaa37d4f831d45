#pragma once

#include <functional>

#include "image/image.hpp"

namespace hexcone::image {

// A picture that comes a few rows at a time, so that it need never be in memory whole.
class Strips {
 public:
  // Gives that many rows, from that one down. It is called for each strip in turn.
  using ReadRows = std::function<Image(int first_row, int rows)>;

  Strips(glm::ivec2 size, Layout layout, ReadRows source);
  Strips(Strips&&) = default;
  Strips& operator=(Strips&&) = default;

  glm::ivec2 size() const { return size_; }
  Layout layout() const { return layout_; }

  bool has_more() const { return next_row_ < size_.y; }
  // Pictures of one width have strips of one height. After the last, the source is let go.
  Image next();

 private:
  glm::ivec2 size_;
  Layout layout_;
  ReadRows source_;
  int next_row_ = 0;
};

// Each strip as `change` leaves it, which is then in that layout.
Strips changed(Strips strips, Layout layout,
               std::function<Image(Image strip, int first_row)> change);

Strips in_layout(Strips strips, Layout layout);

// The same strips, each made by another thread while the one before is used.
Strips prefetch(Strips strips);

// Of a picture that can only be made whole. That is put off until the first is wanted.
Strips strips_of(glm::ivec2 size, Layout layout, std::function<Image()> make);
// The picture must outlive them.
Strips strips_of(const Image& picture);

Image whole(Strips strips);

}  // namespace hexcone::image
