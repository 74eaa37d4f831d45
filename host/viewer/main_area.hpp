#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "viewer/probe.hpp"
#include "viewer/scopes.hpp"
#include "viewer/view.hpp"

namespace hexcone::viewer {

// All that is right of the sidebar: a view's scene, its labels and boxes, and the scopes.
class MainArea {
 public:
  MainArea(Session& session, Window& window) : session_(session), window_(window) {}

  // For a new picture.
  void start_afresh();
  // The sidebar ends at `edge`.
  void frame(View& view, PixelProbe& probe, std::string_view view_name, float edge);

 private:
  bool shows_scopes() const;
  // Returns the height that they take.
  float scopes(View& view, float edge);
  void aids(View& view);
  void label(const std::string& name, glm::ivec2 size) const;
  void navigate();
  void aim(PixelProbe& probe, const Scene& scene);

  Session& session_;
  Window& window_;
  Stage stage_;
  Scopes scopes_;
  Camera camera_;
  std::optional<bool> wants_scopes_;
  float aids_width_ = 0;
  bool shows_help_ = false;
};

}  // namespace hexcone::viewer
