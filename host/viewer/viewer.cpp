#include "viewer/viewer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "image/file.hpp"
#include "run/gl/devices.hpp"
#include "viewer/main_area.hpp"
#include "viewer/probe.hpp"
#include "viewer/sidebar.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

constexpr float kNarrowestSidebar = 392;
constexpr float kWidestSidebar = 480;
constexpr std::size_t kAnaglyphView = 3;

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
    if (session_.right_eye) current_ = kAnaglyphView;
    main_.start_afresh();
    probe_->forget();
    window_.set_title(session_.picture.name + " - hexcone");
  }

  Session& session() { return session_; }
  std::string own_filter() const { return look_->own_filter(); }
  void show(std::size_t view) { current_ = view; }

  void frame() {
    session_.attempt([&] { open(window_.take_dropped_files()); });
    const glm::vec2 display = to_glm(ImGui::GetIO().DisplaySize);
    const float edge = std::round(std::clamp(display.x / 4, kNarrowestSidebar * window_.scale(),
                                             kWidestSidebar * window_.scale()));
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({edge, display.y});
    ImGui::Begin("sidebar", nullptr, kFixedWindow);
    sidebar();
    ImGui::End();
    main_.frame(view(), *probe_, kViewNames.at(current_), edge);
    if (typed('q')) window_.close();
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
    if (!request.open.empty()) session_.attempt([&] { open({request.open}); });
    ImGui::Separator();
    // The probe stays at the foot, and the view's controls scroll above it.
    const float room = ImGui::GetContentRegionAvail().y;
    const float foot = view().has_probe()
                           ? std::min(probe_->height(window_.fixed_font()), 0.45F * room) +
                                 2 * ImGui::GetStyle().ItemSpacing.y + 1
                           : 0;
    ImGui::BeginChild(kViewNames.at(current_).data(), {0, room - foot});
    ImGui::PushItemWidth(-7.2F * ImGui::GetFontSize());
    session_.attempt([&] { view().controls(); });
    ImGui::PopItemWidth();
    ImGui::EndChild();
    if (request.save) session_.attempt([&] { save(); });
    if (!view().has_probe()) return;
    ImGui::Separator();
    // Its scroll bar takes the margin.
    ImGui::BeginChild("probe",
                      {ImGui::GetContentRegionAvail().x + ImGui::GetStyle().WindowPadding.x, 0});
    session_.attempt([&] { probe_->panel(window_.fixed_font()); });
    ImGui::EndChild();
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
      encode_image(output, strips_of(Stage().render(*scene)), notes, sink);
    });
    session_.tell(fmt::to_string(fmt::join(notes, "\n")));
  }

  Window& window_;
  Session session_;
  MainArea main_{session_, window_};
  std::optional<PixelProbe> probe_{std::in_place, session_};
  std::vector<std::unique_ptr<View>> views_;
  LookView* look_ = nullptr;  // the first of them
  std::size_t current_ = 0;
  FileBrowser browser_;
  std::string typed_path_;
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
    viewer.session().attempt([&] { viewer.open(options.pictures, options.from); });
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
