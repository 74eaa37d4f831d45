#include "viewer/shader_step.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>
#include <regex>
#include <utility>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "verify/bench/cost.hpp"
#include "viewer/lists.hpp"
#include "viewer/names.hpp"
#include "viewer/user_shader.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

std::string read_source(const std::filesystem::path& path) {
  return decode_text(read_file(path, std::size_t{1} << 20));
}

// The colours from #000 to #fff, whatever the picture holds.
Scene trial_of(const std::string& users_text) {
  Scene trial{std::string(kShaderStepDeclaration) + viewer_shader("finite.glsl"), {64, 64}};
  trial.users_text = users_text;
  return trial;
}

std::string nans_in(const std::vector<glm::vec4>& colours) {
  const auto count = std::ranges::count(colours, 0.0F, [](glm::vec4 it) { return it.a; });
  if (count == 0) return "";
  const glm::vec3 first = *std::ranges::find(colours, 0.0F, [](glm::vec4 it) { return it.a; });
  const glm::ivec3 digits(glm::round(15.0F * first));
  return fmt::format("NaN or infinity for {} of {} test colours, such as #{:x}{:x}{:x}.", count,
                     colours.size(), digits.r, digits.g, digits.b);
}

std::string cost_of(const std::string& text, const std::string& function) try {
  const bench::Cost cost = bench::CostMeter().measure(
      {write_library(catalog::Catalog::built_in(), languages::Language::Glsl) + text + "\n",
       {function},
       {{catalog::Type::Vec3}}});
  const int branches = cost.branches.value_or(0);
  return fmt::format("Cost: {} RDNA2 slots, {} branch{}", cost.slots,
                     branches == 0 ? "no" : fmt::to_string(branches), branches == 1 ? "" : "es");
} catch (const Error& error) {
  // Of a compiler's log, the first complaint. Its line is not the file's.
  static const std::regex first(R"(ERROR: \d+:\d+: ([^\n]*))");
  std::cmatch found;
  return fmt::format("The cost cannot be counted: {}",
                     std::regex_search(error.what(), found, first) ? found.str(1) : error.what());
}

}  // namespace

ShaderStep::ShaderStep(std::filesystem::path path, Window& window)
    : path_(std::move(path)), window_(window), watch_(path_) {
  load(read_source(path_));
}

void ShaderStep::load(const std::string& source) {
  const UserShader shader(source);
  const bool has_chosen = std::ranges::count(shader.functions, chosen_) != 0;
  const std::string last = shader.functions.empty() ? "" : shader.functions.back();
  const std::string function = has_chosen ? chosen_ : last;
  const std::string users_text =
      fmt::format("#line 1\n{}\nvec3 hx_users_step(vec3 hx_colour) {{ return {}(hx_colour); }}\n",
                  shader.text(), function);
  window_.make_current();
  Stage stage;
  const Scene trial = trial_of(users_text);
  std::vector<std::string> samplers;
  try {
    samplers = stage.samplers(trial);
  } catch (const InputError& error) {
    fault_ = shader.explained(error.what(), name());
    return;
  }
  if (shader.functions.empty()) {
    fault_ = fmt::format("{} defines no function like vec3 NAME(vec3 colour).", name());
    return;
  }
  if (!samplers.empty()) {
    fault_ = fmt::format("{}() reads the texture {}. A step is given only its pixel's colour.",
                         function, samplers[0]);
    return;
  }
  fault_.clear();
  nans_ = nans_in(stage.samples(trial, trial.size.x).colours);
  functions_ = shader.functions;
  function_ = function;
  users_text_ = users_text;
  uses_its_place_ = shader.uses_its_place();
  facts_ = cost_of(shader.text_to_count(), function);
  if (!shader.passed_over.empty())
    facts_ +=
        fmt::format("\n{}() takes more than a colour, so it is not offered.", shader.passed_over);
  window_.make_current();
}

bool ShaderStep::follow_the_file() {
  if (!watch_.has_changed() && !std::exchange(is_stale_, false)) return false;
  try {
    load(read_source(path_));
  } catch (const InputError& error) {
    fault_ = error.what();
  }
  return true;
}

bool ShaderStep::controls() {
  const NameScope scope("shader");
  const float side = ImGui::GetFrameHeight();
  const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
  ImGui::Separator();
  ImGui::Checkbox("##on", &is_on_);
  name_item("on");
  ImGui::SameLine(0, gap);
  ImGui::SetNextItemWidth(-side - 2 * gap);
  const auto items = [&] {
    std::vector<Item> all;
    for (const std::string& function : functions_) all.push_back({function});
    return all;
  };
  const std::string shown = function_.empty() ? name() : function_ + "() of " + name();
  if (const auto choice = list_box("##function", shown, items)) {
    chosen_ = functions_[*choice];
    is_stale_ = true;
  }
  ImGui::SameLine(0, gap);
  const bool is_kept = !ImGui::Button("×", {side, side});
  name_item("remove");
  if (!fault_.empty()) complaint(fault_);
  if (!is_running()) return is_kept;

  tick_box("Takes linear light", takes_light_, 0);
  ImGui::SameLine();
  tick_box("Before the steps", is_first_, 0);
  paragraph(fault_.empty() ? facts_ : "The last version that worked is shown.");
  if (fault_.empty() && !nans_.empty()) complaint(nans_);
  return is_kept;
}

std::string ShaderStep::description() const {
  return fmt::format("{}() of {}, on {}, {} any other steps", function_, excerpt(name()),
                     takes_light_ ? "linear light" : "encoded sRGB",
                     is_first_ ? "before" : "after");
}

// Steps that were lowered for sRGB must be given sRGB.
std::string ShaderStep::around(const std::string& statements, bool is_hdr) const {
  // Lowered once, since this runs in every frame.
  static const std::string decoded =
      route_expression(catalog::srgb(), catalog::linear(), {}, "colour.rgb");
  static const std::string encoded =
      route_expression(catalog::linear(), catalog::srgb(), {}, "colour.rgb");
  const std::string step = fmt::format(
      "  hx_FragCoord = vec4(floor(vec2(at.x, extent.y - at.y)) + 0.5, 0.5, 1.0);\n"
      "  colour.rgb = hx_users_step({});\n"
      "  is_finite = hx_is_finite(colour.rgb);\n"
      "  if (!is_finite) colour.rgb = vec3(0.0);\n"
      "  colour.rgb = {};\n{}",
      takes_light_ ? decoded : "colour.rgb", takes_light_ ? encoded : "colour.rgb",
      is_hdr || !is_first_ ? "" : "  colour = clamp(colour, 0.0, 1.0);\n");
  return is_first_ ? step + statements : statements + step;
}

}  // namespace hexcone::viewer
