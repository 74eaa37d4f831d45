#include "viewer/window.hpp"

#include <glad/gl.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <utility>

#include "base/platform/files.hpp"
#include "run/gl/errors.hpp"
#include "viewer/names.hpp"

namespace hexcone::viewer {
namespace {

// ImGui's own font is only a last resort.
ImFont* add_font(bool fixed_width, float size) {
  static constexpr std::array<ImWchar, 5> kGlyphs{0x20, 0x52F, 0x2010, 0x2027, 0};
  ImFontAtlas& fonts = *ImGui::GetIO().Fonts;
  for (const std::filesystem::path& path : platform::font_files(fixed_width)) {
    if (std::filesystem::exists(path))
      return fonts.AddFontFromFileTTF(path.string().c_str(), size, nullptr, kGlyphs.data());
  }
  ImFontConfig config;
  config.SizePixels = size;
  return fonts.AddFontDefault(&config);
}

ImGuiStyle make_style(float scale) {
  ImGuiStyle style;
  style.ScrollbarSize = 8;
  style.WindowBorderSize = 0;
  style.WindowPadding = {14, 12};
  style.FramePadding = {8, 4};
  style.ItemSpacing = {8, 7};
  style.CellPadding = {3, 0};
  style.FrameRounding = style.GrabRounding = style.PopupRounding = 4;
  // Neutral greys, so that the frame does not tint the colours being judged.
  const auto paint = [&](std::initializer_list<ImGuiCol> parts, ImVec4 colour) {
    for (const ImGuiCol part : parts) style.Colors[part] = colour;
  };
  paint({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, {0.13F, 0.13F, 0.14F, 1});
  paint({ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header}, {0.22F, 0.22F, 0.24F, 1});
  paint({ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
         ImGuiCol_HeaderHovered},
        {0.3F, 0.3F, 0.33F, 1});
  paint({ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_ButtonActive},
        {0, 0.48F, 0.56F, 1});
  paint({ImGuiCol_CheckMark}, {0.2F, 0.78F, 0.86F, 1});
  paint({ImGuiCol_TextDisabled}, {0.62F, 0.62F, 0.65F, 1});
  style.ScaleAllSizes(scale);
  return style;
}

}  // namespace

Window::Window(glm::ivec2 size) : context_(gl::Api::Desktop, size.x, size.y) {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
#if IMGUI_VERSION_NUM >= 18900
  ImGui::GetIO().ConfigInputTrickleEventQueue = false;  // feed_strokes() does that
#endif
  ImGui_ImplGlfw_InitForOpenGL(context_.window(), true);
  ImGui_ImplOpenGL3_Init("#version 330 core");
  install_callbacks();
  glfwSetWindowSizeLimits(context_.window(), 640, 400, GLFW_DONT_CARE, GLFW_DONT_CARE);
  glfwSwapInterval(1);
  glfwShowWindow(context_.window());
  glm::dvec2 cursor;
  glfwGetCursorPos(context_.window(), &cursor.x, &cursor.y);
  cursor_ = cursor;
}

Window::~Window() {
  glfwMakeContextCurrent(context_.window());
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
}

Window& Window::of(GLFWwindow* window) {
  return *static_cast<Window*>(glfwGetWindowUserPointer(window));
}

void Window::install_callbacks() {
  GLFWwindow* own = context_.window();
  glfwSetWindowUserPointer(own, this);
  glfwSetKeyCallback(own, [](GLFWwindow* window, int key, int, int action, int modifiers) {
    // A key that is held must not repeat faster than frames are drawn.
    Window& it = of(window);
    it.drops_character_ = action == GLFW_REPEAT && !it.strokes_.empty();
    if (!it.drops_character_) it.strokes_.push_back({Stroke::Key, key, action, modifiers});
  });
  glfwSetCharCallback(own, [](GLFWwindow* window, unsigned character) {
    if (!std::exchange(of(window).drops_character_, false))
      of(window).strokes_.push_back({Stroke::Character, static_cast<int>(character)});
  });
  glfwSetMouseButtonCallback(own, [](GLFWwindow* window, int button, int action, int modifiers) {
    const bool is_double =
        button == GLFW_MOUSE_BUTTON_LEFT && action == GLFW_PRESS && of(window).is_second_click();
    of(window).strokes_.push_back(
        {Stroke::Button, button, action, modifiers, is_double, of(window).cursor_});
  });
  glfwSetCursorPosCallback(own, [](GLFWwindow* window, double x, double y) {
    of(window).cursor_ = {x, y};
#if IMGUI_VERSION_NUM >= 18900
    ImGui_ImplGlfw_CursorPosCallback(window, x, y);
#endif
  });
  glfwSetDropCallback(own, [](GLFWwindow* window, int count, const char** paths) {
    of(window).dropped_.assign(paths, paths + count);
  });
}

// ImGui times clicks by the frames that it sees them in, which software rendering draws slowly.
bool Window::is_second_click() {
  const bool is_near = glm::distance(std::exchange(clicked_at_, cursor_), cursor_) < 4 * scale_;
  const double now = glfwGetTime();
  return now - std::exchange(clicked_when_, now) < 0.4 && is_near;
}

void Window::feed_key(const Stroke& stroke) {
  if (stroke.code == GLFW_KEY_UNKNOWN) return;
  ImGui_ImplGlfw_KeyCallback(context_.window(), stroke.code, 0, stroke.action, stroke.modifiers);
#if IMGUI_VERSION_NUM >= 18900
  // That call asks which modifiers are down now, and not which were.
  if (stroke.code >= GLFW_KEY_LEFT_SHIFT) return;
  for (const auto& [modifier, bit] : {std::pair{ImGuiMod_Ctrl, GLFW_MOD_CONTROL},
                                      {ImGuiMod_Shift, GLFW_MOD_SHIFT},
                                      {ImGuiMod_Super, GLFW_MOD_SUPER}})
    ImGui::GetIO().AddKeyEvent(modifier, (stroke.modifiers & bit) != 0);
#endif
}

// A later ImGui takes the mouse as events, and an earlier one as a state that its backend polls.
void Window::feed_button(const Stroke& stroke) {
#if IMGUI_VERSION_NUM >= 18900
  ImGui::GetIO().AddMousePosEvent(stroke.at.x, stroke.at.y);
  ImGui_ImplGlfw_MouseButtonCallback(context_.window(), stroke.code, stroke.action,
                                     stroke.modifiers);
#endif
  if (std::cmp_less(stroke.code, buttons_.size()))
    buttons_.at(static_cast<std::size_t>(stroke.code)) = stroke.action == GLFW_PRESS;
}

std::optional<glm::vec2> Window::place_of_next_button() const {
  const auto next = std::ranges::find(strokes_, Stroke::Button, &Stroke::kind);
  return next == strokes_.end() ? std::nullopt : std::optional(next->at);
}

// After a slow frame the cursor may have moved on, so it is held where a waiting click was made.
void Window::place_cursor(std::optional<glm::vec2> held_at) {
  ImGuiIO& io = ImGui::GetIO();
  const bool was_held = std::exchange(holds_cursor_, held_at.has_value());
  const glm::vec2 at = held_at.value_or(cursor_);
#if IMGUI_VERSION_NUM >= 18900
  if (holds_cursor_ || was_held) io.AddMousePosEvent(at.x, at.y);
#else
  if (holds_cursor_ || was_held) io.MousePos = {at.x, at.y};
  std::ranges::copy(buttons_, std::begin(io.MouseDown));
#endif
}

// ImGui only sees which keys are down at each frame, so it would miss a tap between two slow ones.
// A frame therefore gets at most one key going down or up. A click or a shortcut may open a field,
// and what is typed next waits for that, or it would be taken for more shortcuts. Returns whether
// the frame got a double click.
bool Window::feed_strokes() {
  ImGuiIO& io = ImGui::GetIO();
  frames_to_wait_ = std::max(frames_to_wait_ - 1, 0);
  bool has_key = false;
  bool has_double_click = false;
  for (; !strokes_.empty() && frames_to_wait_ == 0; strokes_.pop_front()) {
    const Stroke stroke = strokes_.front();
    if (stroke.kind == Stroke::Character) {
      io.AddInputCharacter(static_cast<unsigned>(stroke.code));
      if (!io.WantTextInput) frames_to_wait_ = kFramesToFocus;
    } else if (stroke.kind == Stroke::Button) {
      feed_button(stroke);
      has_double_click = stroke.is_double;
      frames_to_wait_ = stroke.action == GLFW_RELEASE ? kFramesToFocus : 1;
    } else {
      // In a field, only the character of a plain letter counts.
      const bool is_text = io.WantTextInput && stroke.code < GLFW_KEY_ESCAPE &&
                           (stroke.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) == 0;
      if (std::exchange(has_key, has_key || !is_text)) break;
      feed_key(stroke);
      // Escape, Enter and Tab may end a field.
      if (stroke.code >= GLFW_KEY_ESCAPE && stroke.code <= GLFW_KEY_TAB &&
          stroke.action == GLFW_RELEASE)
        frames_to_wait_ = 2;
    }
  }
  return has_double_click;
}

void Window::fit_the_screen() {
  GLFWmonitor* screen = glfwGetPrimaryMonitor();
  if (screen == nullptr) return;
  glm::ivec2 room(0);
  glm::ivec2 size(0);
  int top = 0;
  int bottom = 0;
  glfwGetMonitorWorkarea(screen, nullptr, nullptr, &room.x, &room.y);
  glfwGetWindowSize(context_.window(), &size.x, &size.y);
  glfwGetWindowFrameSize(context_.window(), nullptr, &top, nullptr, &bottom);
  room.y -= top + bottom;
  if (room.x <= 0 || room.y <= 0) return;
  // Four fifths of the room, in the shape that it has.
  const double growth =
      0.8 * std::min(room.x / static_cast<double>(size.x), room.y / static_cast<double>(size.y));
  const glm::ivec2 wanted = glm::min(glm::ivec2(glm::dvec2(size) * std::max(growth, 1.0)), room);
  if (wanted != size) glfwSetWindowSize(context_.window(), wanted.x, wanted.y);
}

void Window::follow_scale() {
  float content = 1;
  int width = 1;
  glfwGetWindowContentScale(context_.window(), &content, nullptr);
  glfwGetWindowSize(context_.window(), &width, nullptr);
  // On X11 and Windows a window's units are pixels; on macOS and Wayland they are already scaled.
  const float density =
      width > 0 && pixels().x > 0 ? static_cast<float>(pixels().x) / static_cast<float>(width) : 1;
  if (content / density == scale_) return;
  scale_ = content / density;
  ImGuiIO& io = ImGui::GetIO();
  io.Fonts->Clear();
  add_font(false, 15 * content);
  fixed_font_ = add_font(true, 13 * content);
  io.FontGlobalScale = 1 / density;
  ImGui::GetStyle() = make_style(scale_);
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
}

bool Window::begin_frame() {
  if (frames_owed_ > 0) {
    glfwPollEvents();
  } else {
    glfwWaitEvents();
  }
  const bool has_keys = !strokes_.empty();
  make_current();
  const std::optional<glm::vec2> clicked_at = place_of_next_button();
  const bool has_double_click = feed_strokes();
  follow_scale();
  if (glfwWindowShouldClose(context_.window()) != 0) return false;
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplGlfw_NewFrame();
  place_cursor(clicked_at);
  ImGui::NewFrame();
  // Only now does `io` hold this frame's events, which the next frames will show.
  ImGuiIO& io = ImGui::GetIO();
  io.MouseDoubleClicked[0] = has_double_click;
  const bool is_busy = has_keys || io.MouseWheel != 0 || io.MouseDelta.x != 0 ||
                       io.MouseDelta.y != 0 || io.MouseClicked[0] || io.MouseReleased[0];
  frames_owed_ = frames_owed_ == 0 || is_busy ? kFramesPerEvent : frames_owed_ - 1;
  return true;
}

void Window::clear() {
  make_current();
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(0, 0, pixels().x, pixels().y);
  glClearColor(0.07F, 0.07F, 0.07F, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

void Window::end_frame(image::Image* copy) {
  ImGui::Render();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  if (copy) {
    *copy = image::Image(pixels(), {});
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    for (int y = 0; y < copy->size().y; ++y) {
      glReadPixels(0, copy->size().y - 1 - y, copy->size().x, 1, GL_RGB, GL_UNSIGNED_BYTE,
                   copy->row(y).data());
    }
  }
  gl::check_errors("drawing the window");
  glfwSwapBuffers(context_.window());
  publish_names();
}

void Window::wake() { glfwPostEmptyEvent(); }

void Window::close() {
  glfwSetWindowShouldClose(context_.window(), GLFW_TRUE);
  frames_owed_ = kFramesPerEvent;
}

void Window::set_title(const std::string& title) {
  glfwSetWindowTitle(context_.window(), title.c_str());
}

glm::ivec2 Window::pixels() const {
  glm::ivec2 size;
  glfwGetFramebufferSize(context_.window(), &size.x, &size.y);
  return size;
}

std::vector<std::string> Window::take_dropped_files() { return std::exchange(dropped_, {}); }

}  // namespace hexcone::viewer
