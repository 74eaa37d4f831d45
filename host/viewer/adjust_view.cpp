#include <fmt/format.h>
#include <imgui.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/text.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/passes.hpp"
#include "pipeline/ops/shader.hpp"
#include "viewer/chain_editor.hpp"
#include "viewer/lists.hpp"
#include "viewer/names.hpp"
#include "viewer/shader_step.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

constexpr std::string_view kExample = "hcy-adjust(120deg)";

class AdjustView final : public LookView {
 public:
  AdjustView(Session& session, Window& window, const std::optional<filter::Chain>& chain)
      : LookView(session, window),
        editor_(chain ? *chain : filter::parse_filter(kExample)),
        is_example_(!chain) {}

  void controls() override {
    // A user's own look stays from picture to picture.
    if (std::exchange(opened_, session_.opened) != session_.opened) {
      drop_the_example();
      split_ = 0.5F;
    }
    if (own_ && own_->follow_the_file()) session_.tell("");
    editor_.text_field();
    editor_.exposure_slider();
    // Outside the list, so that an error is never scrolled out of sight.
    if (own_ && !own_->controls()) own_.reset();
    const float row = ImGui::GetFrameHeightWithSpacing();
    const float rest = 3 * row + 2 * ImGui::GetStyle().ItemSpacing.y;
    ImGui::BeginChild("steps", {0, std::max(ImGui::GetContentRegionAvail().y - rest, 4 * row)});
    ImGui::PushItemWidth(-7.2F * ImGui::GetFontSize());
    editor_.steps(is_hdr());
    if (!own_ && editor_.has_no_steps())
      paragraph(
          "Try one of the Looks, or add a step: an adjustment in any space, a grade, a tone map or "
          "a blend. You can also drop a .cube or a .glsl file here.");
    ImGui::PopItemWidth();
    ImGui::EndChild();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing,
                        {ImGui::GetStyle().ItemInnerSpacing.x, ImGui::GetStyle().ItemSpacing.y});
    editor_.buttons();
    ImGui::PopStyleVar();
    ImGui::Separator();
    export_buttons();
  }

  void add_lut(const std::string& path) override {
    const filter::Step step = filter::parse_filter(filter::filter_text({{.lut = {{path}}}})).at(0);
    drop_the_example();
    editor_.add(step);
  }

  void use_shader(const std::string& path) override {
    own_ = std::make_unique<ShaderStep>(path, window_);
    drop_the_example();
  }

  std::string own_filter() const override {
    const std::string text = filter_text(editor_.chain());
    return editor_.chain().empty() || (is_example_ && text == kExample) ? "" : text;
  }

  bool has_scopes() const override { return true; }

  void aids() override {
    ImGui::SameLine();
    tick_box("Luma", shows_luma_, 'l');
    if (!may_clip()) return;
    ImGui::SameLine();
    tick_box("Clipped", marks_clipping_, 'k');
  }

  std::optional<Scene> scene() override { return make_scene(split_); }
  std::optional<Scene> scene_to_save() override { return make_scene(0); }

  void overlay(const Camera& camera) override {
    const glm::vec2 size(session_.picture.texture.size());
    const glm::vec2 top = camera.to_window({split_ * size.x, 0});
    const glm::vec2 bottom = camera.to_window({split_ * size.x, size.y});
    const float reach = 8 * window_.scale();
    ImGui::SetCursorScreenPos({top.x - reach, top.y});
    ImGui::InvisibleButton("split", {2 * reach, std::max(bottom.y - top.y, 1.0F)});
    name_item("split");
    if (ImGui::IsItemHovered() || ImGui::IsItemActive())
      ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (ImGui::IsItemActive())
      split_ = std::clamp(camera.to_scene(to_glm(ImGui::GetMousePos())).x / size.x, 0.0F, 1.0F);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 knob(top.x, std::clamp(camera.centre().y, top.y, bottom.y));
    list.AddLine(to_imgui(top), to_imgui(bottom), IM_COL32_WHITE, 2 * window_.scale());
    list.AddCircleFilled(knob, reach + 2, IM_COL32(0, 0, 0, 160));
    list.AddCircleFilled(knob, reach, IM_COL32_WHITE);
    const glm::vec2 above(top.x, std::max(top.y, 5 * reach));
    badge("before", above, {1, 1});
    badge("after", above, {0, 1});
  }

 private:
  bool is_hdr() const { return session_.picture.layout.is_float; }
  bool runs_own() const { return own_ != nullptr && own_->is_running(); }
  bool may_clip() const { return is_hdr() || runs_own(); }

  void drop_the_example() {
    if (std::exchange(is_example_, false) && filter_text(editor_.chain()) == kExample)
      editor_ = ChainEditor({});
  }

  filter::Look look_in(const catalog::Space& space) const {
    const catalog::Space& expected = expected_input(editor_.chain());
    return {editor_.chain(),
            session_.is_plain_srgb && &expected != &catalog::srgb() ? &expected : &space, &space,
            is_hdr() ? ops::Interval() : ops::kUnit, session_.levels};
  }

  Scene make_scene(float split, std::string_view as_srgb = "colour.rgb") {
    if (const std::pair wanted(editor_.chain(), session_.opened);
        std::exchange(lowered_, wanted) != wanted) {
      const ops::Ops list = optimised(lowered(look_in(catalog::srgb())).ops);
      changes_alpha_ = changes_alpha(list);
      shader_ = own_shader(list, ops::Amounts::AsUniforms);
    }
    Scene scene = plain_scene(session_.picture);
    std::string steps = "  colour = recoloured(colour);\n";
    scene.source = shader_.source;
    if (runs_own()) {
      steps = own_->around(steps, is_hdr());
      scene.source += kShaderStepDeclaration;
      scene.users_text = own_->users_text();
    }
    scene.source += fill(viewer_shader("adjust.glsl"), {{"AS_SRGB", as_srgb}, {"STEPS", steps}});
    scene.uniforms = shader_.uniforms;
    scene.adds_alpha = changes_alpha_;
    scene.textures = shader_.textures;
    scene.uniforms["aids"] = {split, shows_luma_ ? 1 : 0, marks_clipping_ && may_clip() ? 1 : 0, 0};
    return scene;
  }

  void export_buttons() {
    ImGui::SetNextItemWidth(5 * ImGui::GetFontSize());
    choose_language(session_.language);
    ImGui::SameLine();
    tick_box("In linear light", takes_light_, 'n');
    if (pressed("Copy shader", 'c')) copy_shader();
    ImGui::SameLine();
    if (pressed("Copy filter", 'y'))
      session_.copy(
          filter_text(editor_.chain()),
          runs_own() ? "the text for --filter, without " + own_->name() : "the text for --filter");
    ImGui::SameLine();
    if (pressed("Save LUT", 'u')) save_lut();
  }

  void copy_shader() {
    // What is copied must give the picture that is shown.
    if (runs_own())
      throw InputError("{} cannot be copied with the steps. Untick it to copy them alone.",
                       own_->name());
    const filter::Look look = look_in(space_named(takes_light_ ? "linear" : "srgb"));
    const char* gives = takes_light_ ? "linear light" : "encoded sRGB";
    session_.copy(
        filter_snippet(look, session_.language).source,
        fmt::format("hx_filter as {}. It takes {}and gives {}", language_title(session_.language),
                    look.from == look.to ? "" : with_dashes(look.from->name) + " ", gives));
  }

  // What the view would show if the file held these colours.
  image::Image as_shown(const image::Image& colours) {
    window_.make_current();
    const Picture picture(colours, "");
    // On the GPU, since a texture's half floats hold a lattice exactly, and not what comes of it.
    const catalog::Space& from = session_.named_space ? *session_.named_space : catalog::srgb();
    Scene scene =
        make_scene(0, route_expression(from, catalog::srgb(), session_.levels, "colour.rgb"));
    scene.first = &picture;
    scene.size = picture.full_size;
    return Stage().render(scene);
  }

  void save_lut() {
    filter::Look look = look_in(catalog::srgb());
    if (session_.named_space) {
      look.from = session_.named_space;
      look.signal = ops::usual_signal(*look.from);
    }
    lut::BakeOptions options;
    if (runs_own()) {
      if (own_->uses_its_place())
        throw InputError(
            "A LUT holds only colours, and {} uses gl_FragCoord, a derivative or discard.",
            own_->name());
      options.steps = {own_->description()};
      options.recolour = [&](const image::Image& colours, int) { return as_shown(colours); };
    }
    const lut::Baked lut = baked_lut(look, options);
    const OutputFile file = new_file(session_.picture.stem(), "cube");
    file.write(lut.bytes);
    session_.tell(fmt::format("Saved {}\n{}", file.path(), lut.note));
  }

  ChainEditor editor_;
  std::unique_ptr<ShaderStep> own_;
  std::optional<std::pair<filter::Chain, decltype(Session::opened)>>
      lowered_;  // what the shader is of
  ops::OwnShader shader_;
  bool changes_alpha_ = false;
  bool is_example_;
  float split_ = 212.0F / 840;  // through the middle of the test card's wheel
  bool shows_luma_ = false;
  bool marks_clipping_ = false;
  bool takes_light_ = false;
  int opened_ = 0;
};

}  // namespace

std::unique_ptr<LookView> adjust_view(Session& session, Window& window,
                                      const std::optional<filter::Chain>& chain) {
  return std::make_unique<AdjustView>(session, window, chain);
}

}  // namespace hexcone::viewer
