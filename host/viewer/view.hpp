#pragma once

#include <memory>
#include <optional>

#include "pipeline/filter/steps.hpp"
#include "viewer/camera.hpp"
#include "viewer/stage.hpp"
#include "viewer/window.hpp"

namespace hexcone::viewer {

// One tab of the viewer. Every method runs within an ImGui frame.
class View {
 public:
  View(Session& session, Window& window) : session_(session), window_(window) {}
  View(const View&) = delete;
  View& operator=(const View&) = delete;
  virtual ~View() = default;

  // Its widgets in the sidebar, and its keys.
  virtual void controls() = 0;

  // None if the view fills the main area with widgets instead.
  virtual std::optional<Scene> scene() = 0;
  virtual std::optional<Scene> scene_to_save() { return scene(); }
  // What is shown while Space is held.
  virtual bool has_original() const { return true; }
  virtual Scene original() { return plain_scene(session_.picture); }

  // Whether the scene leaves room at its edges for labels.
  virtual bool has_margins() const { return false; }
  // Labels and handles over the scene, or widgets in place of it.
  virtual void overlay(const Camera& /*camera*/) {}

  virtual bool has_probe() const { return true; }
  // Between a pixel of the picture and the place in the scene that shows it, for a pin.
  virtual glm::ivec2 place_of(glm::ivec2 pixel) { return pixel; }
  virtual glm::ivec2 pixel_at(glm::ivec2 place) const { return place; }
  virtual bool has_scopes() const { return false; }
  // Boxes that change how the scene is shown, for a row at its foot.
  virtual void aids() {}

 protected:
  Session& session_;
  Window& window_;
};

// The view that files become steps of. These throw if the file cannot be used.
class LookView : public View {
 public:
  using View::View;

  virtual void add_lut(const std::string& path) = 0;
  virtual void use_shader(const std::string& path) = 0;
  // Empty unless the user has made a look.
  virtual std::string own_filter() const = 0;
};

// With no chain, it starts with one that shows what it is for.
std::unique_ptr<LookView> adjust_view(Session& session, Window& window,
                                      const std::optional<filter::Chain>& chain);
std::unique_ptr<View> channels_view(Session& session, Window& window);
std::unique_ptr<View> error_view(Session& session, Window& window);
std::unique_ptr<View> anaglyph_view(Session& session, Window& window);
std::unique_ptr<View> code_view(Session& session, Window& window);
std::unique_ptr<View> gradients_view(Session& session, Window& window);

}  // namespace hexcone::viewer
