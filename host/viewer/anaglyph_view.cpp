#include <array>

#include "pipeline/filter/anaglyph.hpp"
#include "viewer/generated.hpp"
#include "viewer/lists.hpp"
#include "viewer/slider.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

class AnaglyphView final : public View {
 public:
  using View::View;

  void controls() override {
    if (std::exchange(opened_, session_.opened) != session_.opened)
      source_ = has_two_eyes() ? kOpened : 0;
    std::vector<std::string> sources{"built-in scene"};
    if (opened_ != 0)
      sources.emplace_back(session_.right_eye ? "the two eyes" : "the picture, side by side");
    choose("source", source_, sources);
    choose("glasses", glasses_, {"red-cyan", "green-magenta", "amber-blue"});
    if (typed('g')) glasses_ = (glasses_ + 1) % kGlasses.size();
    std::vector<std::string> methods{"Dubois", "Dubois, neutral greys", "colour", "half colour",
                                     "grey"};
    if (glasses_ != 0) methods.resize(2);
    if (typed('m')) ++method_;
    if (method_ >= methods.size()) method_ = 0;
    choose("method", method_, methods);
    slider("convergence", convergence_,
           {.low = -reach(), .high = reach(), .unit = " px", .is_whole = true});
    convergence_ += (typed(']') ? 1.0F : 0) - (typed('[') ? 1.0F : 0);
    tick_box("Swap the eyes", swaps_, 'x');
    if (opened_ != 0 && source_ != kOpened && !has_two_eyes())
      paragraph(session_.picture.name +
                    " looks like one eye's picture. If it has both side by side, choose it as the "
                    "source.",
                ImGuiCol_Text);
    paragraph(
        "Drop two files for a left and a right eye, or one MPO, JPS or side-by-side picture.");
  }

  std::optional<Scene> scene() override {
    Scene scene = original();
    scene.second =
        source_ == kOpened ? (session_.right_eye ? &*session_.right_eye : nullptr) : &built_in(1);
    if (!scene.second) scene.size.x = std::max(1, scene.size.x / 2);
    scene.source = filter::anaglyph_source(catalog::Catalog::built_in().function(function_name())) +
                   viewer_shader("anaglyph.glsl");
    scene.uniforms["stereo"] = {scene.second ? 0 : 1, swaps_ ? 1 : 0, convergence_, 0};
    return scene;
  }

  Scene original() override {
    return plain_scene(source_ == kOpened ? session_.picture : built_in(0));
  }

 private:
  static constexpr std::size_t kOpened = 1;
  static constexpr std::array<const char*, 3> kGlasses{"red_cyan", "green_magenta", "amber_blue"};

  // Two eyes of 5:4 are wider than any phone's photograph.
  bool has_two_eyes() const {
    const glm::ivec2 size = session_.picture.full_size;
    return session_.right_eye || 2 * size.x >= 5 * size.y;
  }

  float reach() const {
    const int pixels = std::max(40, session_.picture.texture.size().x / 20);
    return static_cast<float>(pixels);
  }

  std::string function_name() const {
    const std::string dubois = kGlasses.at(glasses_);
    const std::array<std::string, 5> methods{dubois, dubois + "_neutral", "colour", "half_colour",
                                             "grey"};
    return "anaglyph_" + methods.at(method_);
  }

  // Traced only when first shown.
  const Picture& built_in(std::size_t eye) {
    if (!eyes_.at(eye)) eyes_.at(eye).emplace(stereo_scene(eye == 0 ? -1 : 1), "scene");
    return *eyes_.at(eye);
  }

  std::array<std::optional<Picture>, 2> eyes_;
  std::size_t source_ = 0;
  std::size_t glasses_ = 0;
  std::size_t method_ = 0;
  float convergence_ = 0;
  bool swaps_ = false;
  int opened_ = 0;
};

}  // namespace

std::unique_ptr<View> anaglyph_view(Session& session, Window& window) {
  return std::make_unique<AnaglyphView>(session, window);
}

}  // namespace hexcone::viewer
