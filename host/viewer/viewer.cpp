#include "viewer/viewer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "base/error.hpp"
#include "base/text.hpp"
#include "image/file.hpp"
#include "run/gl/devices.hpp"
#include "viewer/names.hpp"
#include "viewer/probe.hpp"
#include "viewer/scopes.hpp"
#include "viewer/sidebar.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

constexpr float kNarrowestSidebar = 392;
constexpr float kWidestSidebar = 480;
// A window that is this high starts with the scopes.
constexpr float kRoomForScopes = 800;
constexpr std::size_t kAnaglyphView = 3;
constexpr ImGuiWindowFlags kFixed = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                    ImGuiWindowFlags_NoMove |
                                    ImGuiWindowFlags_NoBringToFrontOnFocus;

std::size_t view_named(const std::string& name) {
  std::vector<std::string> names(kViewNames.size());
  std::ranges::transform(kViewNames, names.begin(), lower_case);
  return index_of_name("view", name, names);
}

class Viewer {
 public:
  Viewer(Window& window, const Options& options) : window_(window) {
    session_.levels = options.levels;
    std::unique_ptr<LookView> adjust = adjust_view(session_, window, options.chain);
    look_ = adjust.get();
    views_.push_back(std::move(adjust));
    if (!options.shader.empty()) look_->use_shader(options.shader);
    for (const auto make : {channels_view, error_view, anaglyph_view, code_view, gradients_view}) {
      views_.push_back(make(session_, window));
    }
  }
  Viewer(const Viewer&) = delete;
  Viewer& operator=(const Viewer&) = delete;
  // Each GL object must go while its own context is current.
  ~Viewer() {
    probe_.reset();
    window_.make_current();
  }

  // Pictures are shown, and LUTs and shaders become steps.
  void open(const std::vector<std::string>& paths, const catalog::Space* from = nullptr) {
    std::vector<std::string> pictures;
    for (const std::string& path : paths) {
      const FileKind kind = kind_of(path);
      if (kind != FileKind::Lut && kind != FileKind::Shader) {
        pictures.push_back(path);
        continue;
      }
      kind == FileKind::Lut ? look_->add_lut(path) : look_->use_shader(path);
      current_ = 0;
      session_.tell("");
    }
    if (pictures.empty()) return;
    window_.make_current();
    session_.open(pictures, from);
    scopes_.forget();
    if (session_.right_eye) current_ = kAnaglyphView;
    camera_.fit();
    probe_->forget();
    window_.set_title(session_.picture.name + " - hexcone");
  }

  std::string own_filter() const { return look_->own_filter(); }
  void show(std::size_t view) { current_ = view; }

  // A failure becomes a message in the window, and all else goes on as it was.
  void attempt(const std::function<void()>& action) {
    try {
      action();
    } catch (const Error& error) {
      session_.tell(error.what(), true);
    }
  }

  void frame() {
    attempt([&] { open(window_.take_dropped_files()); });
    const glm::vec2 display = to_glm(ImGui::GetIO().DisplaySize);
    const float edge = std::round(std::clamp(display.x / 4, kNarrowestSidebar * window_.scale(),
                                             kWidestSidebar * window_.scale()));
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({edge, display.y});
    ImGui::Begin("sidebar", nullptr, kFixed);
    sidebar();
    ImGui::End();

    window_.make_current();
    const bool shows_original =
        ImGui::IsKeyDown(key(ImGuiKey_Space)) && !is_typing() && view().has_original();
    std::optional<Scene> scene = view().scene();
    const glm::vec2 area(display.x - edge, display.y - scopes(edge));
    // The pixels of a file are worth more room than those of a chart.
    const bool is_a_file = scene && scene->first == &session_.picture && session_.opened != 0;
    if (scene) camera_.frame({edge, 0}, area, scene->size, is_a_file ? 0.67F : 0.85F);
    if (scene && shows_original) scene = view().original();
    ImGui::SetNextWindowPos({edge, 0});
    ImGui::SetNextWindowSize(to_imgui(area));
    ImGui::Begin("main", nullptr,
                 kFixed | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar |
                     ImGuiWindowFlags_NoScrollWithMouse);
    if (!scene || !shows_original) view().overlay(camera_);
    if (scene) aids();
    if (scene) navigate(*scene, shows_original);
    message_banner(session_);
    key_help(shows_help_, describe(window_.device()));
    ImGui::End();
    if (typed('q')) window_.close();

    window_.clear();
    const float density = ImGui::GetIO().DisplayFramebufferScale.x;
    if (scene && density > 0)
      stage_.draw(*scene, camera_.to_scene({0, display.y}), 1 / (camera_.zoom() * density));
  }

 private:
  View& view() { return *views_.at(current_); }

  void sidebar() {
    View& former = view();
    if (view_tabs(current_)) {
      probe_->move_to(view().place_of(former.pixel_at(probe_->place())));
      session_.tell("");
    }
    const FileRequest request = file_controls(typed_path_, browser_);
    if (!request.open.empty()) attempt([&] { open({request.open}); });
    ImGui::Separator();
    // The probe stays at the foot, and the view's controls scroll above it.
    const float room = ImGui::GetContentRegionAvail().y;
    const float foot = view().has_probe()
                           ? std::min(probe_->height(window_.fixed_font()), 0.45F * room) +
                                 2 * ImGui::GetStyle().ItemSpacing.y + 1
                           : 0;
    ImGui::BeginChild(kViewNames.at(current_).data(), {0, room - foot});
    ImGui::PushItemWidth(-7.2F * ImGui::GetFontSize());
    attempt([&] { view().controls(); });
    ImGui::PopItemWidth();
    ImGui::EndChild();
    if (request.save) attempt([&] { save(); });
    if (!view().has_probe()) return;
    ImGui::Separator();
    // Its scroll bar takes the margin.
    ImGui::BeginChild("probe",
                      {ImGui::GetContentRegionAvail().x + ImGui::GetStyle().WindowPadding.x, 0});
    attempt([&] { probe_->panel(window_.fixed_font()); });
    ImGui::EndChild();
  }

  bool shows_scopes() const {
    return wants_scopes_.value_or(ImGui::GetIO().DisplaySize.y >= kRoomForScopes * window_.scale());
  }

  // Under the main area. Returns the height that they take.
  float scopes(float edge) {
    const std::optional<Scene> scene =
        view().has_scopes() && shows_scopes() ? view().scene_to_save() : std::nullopt;
    if (!scene) return 0;
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const float height = std::round(display.y / 4);
    ImGui::SetNextWindowPos({edge, display.y - height});
    ImGui::SetNextWindowSize({display.x - edge, height});
    ImGui::Begin("scopes", nullptr, kFixed | ImGuiWindowFlags_NoScrollbar);
    attempt([&] { scopes_.draw(stage_, *scene); });
    ImGui::End();
    return height;
  }

  // At the bottom right of the main area, on a plate as wide as they were in the last frame.
  void aids() {
    const glm::vec2 padding = to_glm(ImGui::GetStyle().FramePadding);
    const glm::vec2 end =
        to_glm(ImGui::GetWindowPos()) + to_glm(ImGui::GetWindowSize()) - padding.y;
    const glm::vec2 corner = end - glm::vec2(aids_width_, ImGui::GetFrameHeight());
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(corner), to_imgui(end),
                                              IM_COL32(0, 0, 0, 190), padding.y);
    ImGui::SetCursorScreenPos(to_imgui(corner));
    ImGui::BeginGroup();
    if (pressed("Keys (H)", 0)) shows_help_ = !shows_help_;
    if (view().has_scopes()) {
      ImGui::SameLine();
      bool is_ticked = shows_scopes();
      tick_box("Scopes", is_ticked, 'w');
      if (is_ticked != shows_scopes()) wants_scopes_ = is_ticked;
    }
    view().aids();
    ImGui::EndGroup();
    aids_width_ = ImGui::GetItemRectSize().x + (view().has_scopes() ? padding.x : 0);
  }

  void save() {
    window_.make_current();
    const std::optional<Scene> scene = view().scene_to_save();
    if (!scene) throw InputError("This view has no picture to save.");
    const std::string stem = scene->first ? scene->first->stem() + "-" : "";
    if (scene->first != nullptr && scene->first->texture.size() != scene->first->full_size)
      throw InputError(
          "This picture is beyond the GPU's limit, and would be saved smaller. `hexcone apply` and "
          "`hexcone anaglyph` keep its size.");
    const OutputFile file = new_file(stem + lower_case(kViewNames.at(current_)), "png");
    image::Output output{file.path()};
    if (scene->first == &session_.picture) output.metadata = session_.metadata;
    image::Notes notes{"Saved " + output.path.string()};
    file.write([&](const Sink& sink) {
      encode_image(output, strips_of(stage_.render(*scene)), notes, sink);
    });
    session_.tell(fmt::to_string(fmt::join(notes, "\n")));
  }

  void navigate(const Scene& scene, bool shows_original) {
    const ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 corner = to_glm(ImGui::GetWindowPos());
    const glm::vec2 area = to_glm(ImGui::GetWindowSize());
    const glm::vec2 mouse = to_glm(io.MousePos);
    const bool is_hovered = ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
    ImGui::SetCursorScreenPos(to_imgui(corner));
    ImGui::InvisibleButton("scene", to_imgui(glm::max(area, 1.0F)));
    if (ImGui::IsItemActive() && !ImGui::IsItemActivated() && to_glm(io.MouseDelta) != glm::vec2(0))
      camera_.pan(to_glm(io.MouseDelta));
    const bool is_clicked =
        ImGui::IsItemDeactivated() && to_glm(ImGui::GetMouseDragDelta(0)) == glm::vec2(0);
    if (is_hovered && io.MouseWheel != 0) camera_.zoom_about(mouse, std::exp2(io.MouseWheel / 4));
    if (typed('+') || typed('=')) camera_.zoom_about(camera_.centre(), 2);
    if (typed('-')) camera_.zoom_about(camera_.centre(), 0.5F);
    if (typed('0'))
      camera_.zoom_about(camera_.centre(), 1 / (camera_.zoom() * io.DisplayFramebufferScale.x));
    if (typed('f')) camera_.fit();
    const std::string label =
        fmt::format("{}{}   {}x{}   {:.0f}%",
                    scene.first ? scene.first->name : lower_case(kViewNames.at(current_)),
                    shows_original ? ", original" : "", scene.size.x, scene.size.y,
                    100 * camera_.zoom() * io.DisplayFramebufferScale.x);
    const bool fits =
        ImGui::CalcTextSize(label.c_str()).x + aids_width_ + 2 * ImGui::GetFontSize() < area.x;
    badge(label, corner + glm::vec2(0, area.y - (fits ? 0 : ImGui::GetFrameHeightWithSpacing())),
          {0, 1});
    name_area("picture", camera_.to_window({0, 0}), camera_.to_window(scene.size));

    if (!view().has_probe()) return;
    const glm::ivec2 at(glm::floor(camera_.to_scene(is_hovered ? mouse : corner)));
    const bool is_on_scene = is_hovered && at == glm::clamp(at, glm::ivec2(0), scene.size - 1);
    if (const auto pixel =
            probe_->aim(is_on_scene ? std::optional(at) : std::nullopt, is_clicked, scene.size))
      attempt([&] { probe_->read(stage_.pixel(scene, *pixel)); });
    probe_->mark(camera_);
  }

  Window& window_;
  Session session_;
  Stage stage_;
  Scopes scopes_;
  Camera camera_;
  std::optional<PixelProbe> probe_{std::in_place, session_};
  std::vector<std::unique_ptr<View>> views_;
  LookView* look_ = nullptr;  // the first of them
  std::size_t current_ = 0;
  FileBrowser browser_;
  std::optional<bool> wants_scopes_;
  float aids_width_ = 0;
  std::string typed_path_;
  bool shows_help_ = false;
};

std::unique_ptr<Window> open_window(glm::ivec2 size) try {
  return std::make_unique<Window>(size);
} catch (const DriverError& error) {
  throw DriverError(
      "cannot open a window ({}). The viewer needs a display with OpenGL 3.3. Every other command "
      "needs no display: apply, anaglyph, verify, check, lint and the rest.",
      error.what());
}

}  // namespace

std::string run_viewer(const Options& options) {
  const std::size_t first_view = options.view.empty() ? 0 : view_named(options.view);
  const bool is_screenshot = !options.screenshot.path().empty();
  const image::Output output{.path = options.screenshot.path(), .command = kViewCommand};
  if (is_screenshot) image::check_output(output);
  const std::string wanted = gl::chosen_renderer();
  const std::unique_ptr<Window> window = open_window(options.size.value_or(glm::ivec2(1280, 720)));
  // A program cannot tell the window system which GPU to use.
  if (!wanted.empty() && window->device().renderer != wanted) {
    throw DriverError(
        "windows open on {}, not on {}. Choose it for your desktop, as with DRI_PRIME=1.",
        window->device().renderer, wanted);
  }
  if (!is_screenshot && !options.size) window->fit_the_screen();
  Viewer viewer(*window, options);
  if (is_screenshot) {
    viewer.open(options.pictures, options.from);  // nobody is there to read a message
  } else {
    viewer.attempt([&] { viewer.open(options.pictures, options.from); });
  }
  if (!options.view.empty()) viewer.show(first_view);

  image::Image screenshot({1, 1}, {});
  for (int frame = 0; window->begin_frame(); frame += is_screenshot ? 1 : 0) {
    viewer.frame();
    const bool has_settled = frame == 2;
    window->end_frame(has_settled ? &screenshot : nullptr);
    if (!has_settled) continue;
    image::Notes notes;
    options.screenshot.write(
        [&](const Sink& sink) { encode_image(output, strips_of(screenshot), notes, sink); });
    return "";
  }
  return viewer.own_filter();
}

}  // namespace hexcone::viewer
