#include "tools/peers/matches.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "base/embedded.hpp"
#include "base/text.hpp"

namespace hexcone::peers {
namespace {

// A call of the arguments a, b and c, with the change of units that makes it ours.
struct Match {
  std::string function;
  std::string call;
};

const std::vector<Match> kLygia{
    {"srgb_to_linear", "srgb2rgb(a)"},
    {"linear_to_srgb", "rgb2srgb(a)"},
    {"srgb_to_linear_rough", "gamma2linear(a)"},
    {"linear_to_srgb_rough", "linear2gamma(a)"},
    {"hue_to_rgb", "hue2rgb(a)"},
    {"rgb_to_hsv", "rgb2hsv(a)"},
    {"hsv_to_rgb", "hsv2rgb(a)"},
    {"rgb_to_hsl", "rgb2hsl(a)"},
    {"hsl_to_rgb", "hsl2rgb(a)"},
    {"rgb_to_hcy", "rgb2hcy(a)"},
    {"hcy_to_rgb", "hcy2rgb(a)"},
    {"rgb_to_hcv", "rgb2hcv(a)"},
    {"hsv_shift_hue", "hueShift(a, b)"},
    {"linear_to_oklab", "rgb2oklab(a)"},
    {"oklab_to_linear", "oklab2rgb(a)"},
    {"mix_oklab", "mixOklab(a, b, c)"},
    {"linear_to_xyz", "rgb2xyz(a)"},
    {"xyz_to_linear", "xyz2rgb(100.0 * a)"},
    {"srgb_to_xyz", "srgb2xyz(a)"},
    {"xyz_to_srgb", "xyz2srgb(100.0 * a)"},
    {"xyz_to_xyy", "xyz2xyY(a)"},
    {"xyy_to_xyz", "xyY2xyz(a)"},
    {"xyz_to_lab_d65", "xyz2lab(100.0 * a)"},
    {"lab_d65_to_xyz", "0.01 * lab2xyz(a)"},
    {"lab_to_lch", "lab2lch(a) * vec3(1.0, 1.0, 1.0 / 360.0)"},
    {"lch_to_lab", "lch2lab(a * vec3(1.0, 1.0, 360.0))"},
    {"rgb_to_ycbcr601", "rgb2YCbCr(a) + vec3(0.0, 0.5, 0.5) / 255.0"},
    {"ycbcr601_to_rgb", "YCbCr2rgb(a - vec3(0.0, 0.5, 0.5) / 255.0)"},
    {"rgb_to_ycbcr709", "rgb2YPbPr(a) + vec3(0.0, 128.0, 128.0) / 255.0"},
    {"ycbcr709_to_rgb", "YPbPr2rgb(a - vec3(0.0, 128.0, 128.0) / 255.0)"},
    {"css_contrast", "clamp(contrast(a, b), 0.0, 1.0)"},
    {"css_grayscale", "desaturate(a, clamp(b, 0.0, 1.0))"},
    {"blend_multiply", "blendMultiply(a, b)"},
    {"blend_screen", "blendScreen(a, b)"},
    {"blend_overlay", "blendOverlay(a, b)"},
    {"blend_darken", "blendDarken(a, b)"},
    {"blend_lighten", "blendLighten(a, b)"},
    {"blend_color_dodge", "blendColorDodge(a, b)"},
    {"blend_color_burn", "blendColorBurn(a, b)"},
    {"blend_hard_light", "blendHardLight(a, b)"},
    {"blend_soft_light", "blendSoftLight(a, b)"},
    {"blend_difference", "blendDifference(a, b)"},
    {"blend_exclusion", "blendExclusion(a, b)"},
    {"blend_hue", "blendHue(a, b)"},
    {"blend_saturation", "blendSaturation(a, b)"},
    {"blend_color", "blendColor(a, b)"},
    {"blend_luminosity", "blendLuminosity(a, b)"},
    {"blend_add", "blendAdd(a, b)"},
    {"blend_subtract", "blendSubtract(a, b)"},
    {"blend_linear_burn", "blendLinearBurn(a, b)"},
    {"blend_linear_light", "blendLinearLight(a, b)"},
    {"blend_vivid_light", "blendVividLight(a, b)"},
    {"blend_pin_light", "blendPinLight(a, b)"},
    {"blend_hard_mix", "blendHardMix(a, b)"},
    {"exposure", "exposure(a, b)"},
    {"levels", "levels(a, b, d, c, e.x, e.y)"},
    {"composite_over", "compositeSourceOver(b, a)"},
    {"tonemap_aces_narkowicz", "tonemapACES(a)"},
    {"luminance", "luminance(a)"},
    {"kelvin_to_linear", "k2rgb(a)"},
    {"rgb_to_yiq", "rgb2yiq(a)"},
    {"yiq_to_rgb", "yiq2rgb(a)"},
    {"rgb_to_cmyk", "rgb2cmyk(a)"},
    {"cmyk_to_rgb", "cmyk2rgb(a)"},
};

const std::vector<Match> kThree{
    {"srgb_to_linear", "sRGBTransferEOTF(vec4(a, 1.0)).rgb"},
    {"linear_to_srgb", "sRGBTransferOETF(vec4(a, 1.0)).rgb"},
    {"linear_to_rec2020", "LINEAR_SRGB_TO_LINEAR_REC2020 * a"},
    {"rec2020_to_linear", "LINEAR_REC2020_TO_LINEAR_SRGB * a"},
    {"tonemap_reinhard", "ReinhardToneMapping(a)"},
    {"tonemap_aces_hill", "ACESFilmicToneMapping(0.6 * a)"},
    {"tonemap_pbr_neutral", "NeutralToneMapping(a)"},
    {"tonemap_agx", "AgXToneMapping(a)"},
    {"lut_uvw", "lutPlace(vec4(a, 1.0), b)"},
};

const std::vector<Match> kColormap{
    {"colormap_viridis", "viridis(a).rgb"},
    {"colormap_magma", "magma(a).rgb"},
    {"colormap_inferno", "inferno(a).rgb"},
    {"colormap_plasma", "plasma(a).rgb"},
};

std::string wrapper(const catalog::Entry& function, const std::string& call) {
  std::vector<std::string> parameters;
  for (const catalog::Variable& it : function.definition.parameters)
    parameters.push_back(fmt::format("{} {}", glsl_name(it.type), "abcde"[parameters.size()]));
  return fmt::format("\n{} as_{}({}) {{ return {}; }}\n", glsl_name(function.definition.type),
                     function.short_name(), fmt::join(parameters, ", "), call);
}

// Each of its functions has a file of the same name, or else of what follows its folder's name.
std::string lygia_source(const std::filesystem::path& modules) {
  std::map<std::string, std::string> file_of;
  for (const std::string folder : {"", "space", "blend", "composite", "tonemap"}) {
    for (const std::filesystem::path& path :
         std::filesystem::directory_iterator(modules / "lygia/color" / folder)) {
      if (path.extension() == ".glsl")
        file_of[lower_case((folder == "space" ? "" : folder) + path.stem().string())] =
            path.lexically_relative(modules).generic_string();
    }
  }
  // By this, hueShift counts in turns.
  std::string text = "#define HUESHIFT_AMOUNT\n";
  for (const Match& match : kLygia) {
    for (const std::string& word : split(lower_case(match.call), " (")) {
      if (file_of.contains(word)) text += fmt::format("#include \"{}\"\n", file_of[word]);
    }
  }
  return text;
}

// Each chunk is a JavaScript module that holds one string.
std::string three_source(const std::filesystem::path& modules) {
  std::string text;
  for (const std::string chunk : {"colorspace", "tonemapping"}) {
    const std::string file = chunk + "_pars_fragment.glsl.js";
    text += split(read_file(modules / "three/src/renderers/shaders/ShaderChunk" / file), "`").at(1);
  }
  // Its LUT pass works out the coordinates inside main.
  const std::string pass = read_file(modules / "three/examples/jsm/postprocessing/LUTPass.js");
  const std::size_t start = pass.find("float pixelWidth");
  text += fmt::format("vec3 lutPlace(vec4 val, float lutSize) {{ {} return uvw; }}\n",
                      pass.substr(start, pass.find("lutVal =", start) - start));
  // Ours leave the exposure to the caller, so it must cost theirs nothing.
  const std::string uniform = "uniform float toneMappingExposure";
  return text.replace(text.find(uniform), uniform.size(), "const float toneMappingExposure = 1.0");
}

std::string colormap_source() {
  std::string text;
  for (const Match& match : kColormap)
    text += fmt::format("#include \"glsl-colormap/{}.glsl\"\n", split(match.call, "(").at(0));
  return text;
}

// Of those functions that the source has, under the library's names with another prefix.
std::vector<Match> namesakes(const std::string& source, const std::string& prefix) {
  std::vector<Match> matches;
  for (const catalog::Entry* function : catalog::Catalog::built_in().functions()) {
    const std::string call = prefix + function->short_name() + "(";
    if (source.find(call) == std::string::npos) continue;
    const std::size_t length = 3 * function->definition.parameters.size() - 2;
    matches.push_back(
        {function->short_name(), fmt::format("{}{:.{}})", call, "a, b, c, d, e", length)});
  }
  return matches;
}

}  // namespace

std::string Form::name() const { return "as_" + function->short_name(); }

std::vector<Form> all_forms(const std::filesystem::path& modules) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  std::map<const catalog::Entry*, std::vector<Form>> forms_of;
  const auto add = [&](const std::string& author, std::string source,
                       const std::vector<Match>& matches) {
    for (const Match& it : matches) source += wrapper(library.function(it.function), it.call);
    const auto shader = std::make_shared<foreign::Shader>(
        foreign::read_source({author + ".glsl", "glsl", {modules.string()}}, source));
    for (const Match& it : matches) {
      const catalog::Entry* function = &library.function(it.function);
      forms_of[function].push_back({author, function, shader});
    }
  };
  const std::string ours = write_library(library, languages::Language::Glsl);
  const std::string textbook = text_of(embedded::bench_shaders(), "textbook.glsl");
  add(std::string(kOurName), ours, namesakes(ours, "hx_"));
  add("textbook", textbook, namesakes(textbook, "textbook_"));
  add("LYGIA", lygia_source(modules), kLygia);
  add("LYGIA", "#define CIE_D50\n" + lygia_source(modules),
      {{"lab_d50_to_xyz", "0.01 * lab2xyz(a)"}});
  for (const auto& [ours_for, theirs] : {std::pair{"daltonize_protanopia", "Protanope"},
                                         {"daltonize_deuteranopia", "Deuteranope"}}) {
    add("LYGIA",
        fmt::format("#define DALTONIZE_FNC daltonize{}\n#include \"lygia/color/daltonize.glsl\"\n",
                    theirs),
        {{ours_for, "clamp(daltonizeCorrection(a), 0.0, 1.0)"}});
  }
  add("glsl-colormap", colormap_source(), kColormap);
  add("three.js", three_source(modules), kThree);

  std::vector<Form> forms;
  for (const catalog::Entry* function : library.functions()) {
    const std::vector<Form>& rivals = forms_of[function];
    if (rivals.size() > 1) forms.insert(forms.end(), rivals.begin(), rivals.end());
  }
  return forms;
}

const Form* sibling(const std::vector<Form>& forms, const Form& form,
                    const catalog::Entry& function) {
  const auto found = std::ranges::find_if(
      forms, [&](const Form& it) { return it.shader == form.shader && it.function == &function; });
  return found == forms.end() ? nullptr : &*found;
}

}  // namespace hexcone::peers
