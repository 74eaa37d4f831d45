#pragma once

#include <array>
#include <deque>
#include <glm/vec2.hpp>
#include <optional>
#include <string>
#include <vector>

#include "image/image.hpp"
#include "run/gl/glfw_context.hpp"

struct ImFont;

namespace hexcone::viewer {

// The desktop window with Dear ImGui in it. It sleeps until something happens.
class Window {
 public:
  explicit Window(glm::ivec2 size);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;
  ~Window();

  // False once the window is to close.
  bool begin_frame();
  // Draws ImGui over whatever the frame holds, and keeps a copy if asked to.
  void end_frame(image::Image* copy = nullptr);

  // Makes the window's own framebuffer the target, cleared.
  void clear();
  void make_current() { context_.make_current(); }
  void close();
  // Has a frame drawn. Any thread may call it.
  static void wake();
  // A dense screen may have less room than the window was made with, and a large one much more.
  void fit_the_screen();
  void set_title(const std::string& title);

  const gl::Device& device() const { return context_.device(); }
  glm::ivec2 pixels() const;
  // ImGui's units for one of a 96 dpi screen's.
  float scale() const { return scale_; }
  ImFont* fixed_font() const { return fixed_font_; }
  std::vector<std::string> take_dropped_files();

 private:
  // In GLFW's codes.
  struct Stroke {
    enum { Key, Character, Button } kind;
    int code;
    int action = 0;
    int modifiers = 0;
    bool is_double = false;  // a second click
    glm::vec2 at{0};
  };

  static Window& of(GLFWwindow* window);
  void install_callbacks();
  bool is_second_click();
  bool feed_strokes();
  void feed_key(const Stroke& stroke);
  void feed_button(const Stroke& stroke);
  std::optional<glm::vec2> place_of_next_button() const;
  void place_cursor(std::optional<glm::vec2> held_at);
  void follow_scale();

  // ImGui takes a few frames to settle after an event.
  static constexpr int kFramesPerEvent = 3;
  static constexpr int kFramesToFocus = 4;

  gl::GlfwContext context_;
  std::deque<Stroke> strokes_;
  std::vector<std::string> dropped_;
  int frames_owed_ = kFramesPerEvent;
  int frames_to_wait_ = kFramesToFocus;
  bool drops_character_ = false;
  std::array<bool, 3> buttons_{};  // that ImGui has been told are down
  bool holds_cursor_ = false;
  glm::vec2 cursor_{0};  // as of the last event. GLFW gives where it is now
  glm::vec2 clicked_at_{0};
  double clicked_when_ = -1;
  float scale_ = 0;
  ImFont* fixed_font_ = nullptr;
};

}  // namespace hexcone::viewer
