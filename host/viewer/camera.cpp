#include "viewer/camera.hpp"

#include <algorithm>
#include <glm/common.hpp>

namespace hexcone::viewer {

void Camera::frame(glm::vec2 corner, glm::vec2 area, glm::ivec2 scene, float least_share) {
  is_fitted_ = is_fitted_ || scene != scene_;
  scene_ = scene;
  centre_ = corner + area / 2.0F;
  if (!is_fitted_) return;
  const glm::vec2 room = glm::max(area, 1.0F) / glm::vec2(scene);
  zoom_ = std::min(room.x, room.y);
  if (glm::floor(zoom_) >= least_share * zoom_) zoom_ = glm::floor(zoom_);
  origin_ = glm::round(centre_ - glm::vec2(scene) * zoom_ / 2.0F);
}

void Camera::zoom_about(glm::vec2 point, float factor) {
  const glm::vec2 held = to_scene(point);
  zoom_ = std::clamp(zoom_ * factor, 1.0F / 256, 256.0F);
  origin_ = glm::round(point - held * zoom_);
  is_fitted_ = false;
}

void Camera::pan(glm::vec2 by) {
  origin_ += by;
  is_fitted_ = false;
}

}  // namespace hexcone::viewer
