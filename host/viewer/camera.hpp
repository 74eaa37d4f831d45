#pragma once

#include <glm/vec2.hpp>

namespace hexcone::viewer {

// Places a scene in an area of the window. Both have y downwards.
class Camera {
 public:
  // Called for each frame. A scene of another size is fitted again. A whole magnification keeps
  // pixels even, and is taken if it fills `least_share` of the room.
  void frame(glm::vec2 corner, glm::vec2 area, glm::ivec2 scene, float least_share);

  // Shows all of it, and then follows the window's size.
  void fit() { is_fitted_ = true; }
  void zoom_about(glm::vec2 point, float factor);
  void pan(glm::vec2 by);

  glm::vec2 to_scene(glm::vec2 point) const { return (point - origin_) / zoom_; }
  glm::vec2 to_window(glm::vec2 at) const { return origin_ + at * zoom_; }
  glm::vec2 centre() const { return centre_; }
  float zoom() const { return zoom_; }

 private:
  glm::ivec2 scene_{0};
  glm::vec2 centre_{0};
  glm::vec2 origin_{0};
  float zoom_ = 1;
  bool is_fitted_ = true;
};

}  // namespace hexcone::viewer
