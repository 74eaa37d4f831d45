#include "tools/fit/shader_lines.hpp"

#include <fmt/format.h>

#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <glm/matrix.hpp>

#include "library/reference/displays.hpp"
#include "library/reference/grading.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/tone_maps.hpp"
#include "library/reference/video.hpp"
#include "library/reference/xyz.hpp"
#include "tools/fit/deep_srgb.hpp"
#include "tools/fit/fast_srgb.hpp"
#include "tools/fit/locus.hpp"
#include "tools/fit/series.hpp"

namespace hexcone::fit {
namespace {

namespace ref = reference;

std::string added(double term, int digits = 7) {
  return fmt::format("{} {:.{}f}", term < 0 ? '-' : '+', std::abs(term), digits);
}

std::string vector_text(glm::dvec3 value) {
  const auto number = [](double it) {
    return std::abs(it) < 1e-12 ? "0.0" : fmt::format("{:.9f}", it);
  };
  return fmt::format("vec3({}, {}, {})", number(value.x), number(value.y), number(value.z));
}

std::string rows(const glm::dmat3& matrix, std::string_view of) {
  const glm::dmat3 turned = glm::transpose(matrix);
  return fmt::format("dot({0}, {1}),\n      dot({0}, {2}),\n      dot({0}, {3})", of,
                     vector_text(turned[0]), vector_text(turned[1]), vector_text(turned[2]));
}

std::string red_and_blue(const glm::dmat3& matrix) {
  return fmt::format("-{},\n      -{}", vector_text(matrix[0]), vector_text(matrix[2]));
}

// Horner's rule, on two lines.
std::string series(std::string_view name, const Point& terms) {
  std::string text =
      fmt::format("{} = {}{:.8f}", name, std::string(terms.size() - 2, '('), terms[0]);
  for (std::size_t i = 1; i < terms.size(); ++i) {
    text += fmt::format(" * u{}{}{}", i == 4 ? "\n      " : " ", added(terms[i], 8),
                        i + 1 < terms.size() ? ")" : ";");
  }
  return text;
}

void add_curves(std::vector<ShaderLines>& lines) {
  const FastSrgb fast = fit_fast_srgb();
  const FastEncode& encode = fast.encode;
  const FastDecode& decode = fast.decode;
  const FastEncode rough_encode = fit_rough_encode();
  const FastDecode rough_decode = fit_rough_decode();
  const auto root = [](const FastEncode& it) {
    return fmt::format(
        "vec3 root = clamp(inversesqrt({:.5f} * abs(rgb) {}), 0.0, 1.0);\n  return rgb * ",
        it.scale, added(it.offset));
  };
  lines.insert(
      lines.end(),
      {{"srgb_fast", "decode",
        fmt::format(
            "(({:.7f} * srgb {}) * srgb {}) * srgb {};\n  return srgb * max(slope, {:.7f});",
            decode.a, added(decode.b), added(decode.c), added(decode.d), decode.slope)},
       {"srgb_fast", "encode",
        fmt::format("{}(({:.7f} * root {}) * root {});", root(encode), encode.a, added(encode.b),
                    added(encode.c))},
       {"srgb_rough", "rough-decode",
        fmt::format("return srgb * (({:.7f} * srgb {}) * srgb {});", rough_decode.b,
                    added(rough_decode.c), added(rough_decode.d))},
       {"srgb_rough", "rough-encode",
        fmt::format("{}({:.7f} * root {});", root(rough_encode), rough_encode.b,
                    added(rough_encode.c))}});
}

void add_deep_curves(std::vector<ShaderLines>& lines) {
  const DeepEncode encode = fit_deep_encode(6);
  const std::string root = fmt::format(
      "inversesqrt({:.1f} * abs(rgb) + {:.2f}), 0.0, 1.0);\n  vec3 ", encode.scale, encode.offset);
  lines.insert(lines.end(), {{"srgb_deep", "decode10", series("rise", fit_deep_decode(4))},
                             {"srgb_deep", "decode16", series("rise", fit_deep_decode(7))},
                             {"srgb_deep", "encode10", root + series("slope", encode.polynomial)}});
}

void add_matrices(std::vector<ShaderLines>& lines) {
  const glm::dmat3 to_xyz = ref::to_xyz_matrix(ref::kRec709);
  for (int row = 0; row < 3; ++row)
    lines.push_back({"xyz", "linear to XYZ", vector_text(glm::transpose(to_xyz)[row])});
  const glm::dmat3 to_cones = ref::xyz_to_cones() * to_xyz;
  const glm::dmat3 to_roots = glm::inverse(ref::roots_to_oklab());
  lines.insert(lines.end(), {{"xyz", "XYZ to linear", rows(glm::inverse(to_xyz), "xyz")},
                             {"xyz", "d50", rows(ref::bradford(ref::kD65, ref::kD50), "xyz")},
                             {"xyz", "d65", rows(ref::bradford(ref::kD50, ref::kD65), "xyz")},
                             {"oklab", "lms", red_and_blue(to_cones)},
                             {"oklab", "lms-", red_and_blue(glm::inverse(to_cones))},
                             {"oklab", "lab0", vector_text(ref::roots_to_oklab()[0])},
                             {"oklab", "lab2", vector_text(ref::roots_to_oklab()[2])},
                             {"oklab", "lab-1", vector_text(to_roots[1])},
                             {"oklab", "lab-2", vector_text(to_roots[2])}});
  for (const auto& [name, gamut] :
       {std::pair{"p3", ref::kDisplayP3}, {"rec2020", ref::kRec2020}, {"acescg", ref::kAcesCg}}) {
    lines.push_back({"gamuts", name, red_and_blue(ref::between_gamuts(ref::kRec709, gamut))});
    lines.push_back({"gamuts", name + std::string("-"),
                     red_and_blue(ref::between_gamuts(gamut, ref::kRec709))});
  }
}

// The way back from a space whose first channel is added to all three.
std::string chroma_columns(const glm::dmat3& back, std::string_view of) {
  return fmt::format("{0}.z * {1}\n      + ({0}.y * {2} + {0}.x)", of, vector_text(back[2]),
                     vector_text(back[1]));
}

// Horner's rule in t, a line for each term.
template <typename Write>
std::string quartic(const std::array<glm::dvec3, 5>& terms, const Write& write) {
  return fmt::format("((({} * t\n      + {}) * t\n      + {}) * t\n      + {}) * t\n      + {};",
                     write(terms[0]), write(terms[1]), write(terms[2]), write(terms[3]),
                     write(terms[4]));
}

void add_temperatures(std::vector<ShaderLines>& lines) {
  // Bradford's cones, each scaled so that sRGB's white gives 1.
  const glm::dmat3 to_xyz = ref::to_xyz_matrix(ref::kRec709);
  glm::dmat3 to_cones = ref::bradford_cones() * to_xyz;
  const glm::dvec3 of_white = to_cones * glm::dvec3(1);
  for (int i = 0; i < 3; ++i) to_cones[i] /= of_white;
  const glm::dvec3 neutral = ref::bradford_cones() * ref::chromaticity_to_xyz(ref::planckian(6500));
  const std::array warm = locus_quartic(2000, 15000);
  lines.insert(
      lines.end(),
      {{"grading", "kelvin",
        quartic(locus_quartic(1000, 15000),
                [](glm::dvec3 it) { return vector_text(ref::xyz_to_linear(it)); })},
       {"grading", "cones", red_and_blue(to_cones)},
       {"grading", "cones-", red_and_blue(glm::inverse(to_cones))},
       {"grading", "light",
        quartic(warm,
                [&](glm::dvec3 it) { return vector_text(ref::bradford_cones() * it / neutral); })},
       {"grading", "luminance",
        vector_text(glm::row(glm::inverse(ref::bradford_cones()), 1) * neutral)}});
}

void add_agx(std::vector<ShaderLines>& lines) {
  // By repeated division, the same polynomial about 0.5.
  Point terms(ref::kAgxContrast.begin(), ref::kAgxContrast.end());
  for (std::size_t end = terms.size(); end > 1; --end) {
    for (std::size_t i = 1; i < end; ++i) terms[i] += 0.5 * terms[i - 1];
  }
  lines.insert(lines.end(), {{"tonemap", "inset", rows(ref::agx_inset_of_rec709(), "light")},
                             {"tonemap", "contrast", series("signal", terms)}});
}

void add_more_matrices(std::vector<ShaderLines>& lines) {
  const glm::dmat3 p3_to_cones = ref::xyz_to_cones() * ref::to_xyz_matrix(ref::kDisplayP3);
  lines.insert(
      lines.end(),
      {{"in_gamut", "p3", red_and_blue(glm::inverse(p3_to_cones))},
       {"ictcp", "lms-", red_and_blue(glm::inverse(ref::rec2020_to_lms()))},
       {"ictcp", "ictcp-", chroma_columns(glm::inverse(ref::encoded_lms_to_ictcp()), "ictcp")},
       {"yiq", "yiq-", chroma_columns(glm::inverse(ref::yiq_matrix()), "yiq")}});
}

}  // namespace

std::vector<ShaderLines> shader_lines() {
  std::vector<ShaderLines> lines{{"polar", "atan", series("series", atan_series())},
                                 {"polar", "cos", series("cosine", cosine_series())},
                                 {"polar", "sin", series("sine", sine_series())}};
  add_curves(lines);
  add_deep_curves(lines);
  add_matrices(lines);
  add_more_matrices(lines);
  add_temperatures(lines);
  add_agx(lines);
  return lines;
}

}  // namespace hexcone::fit
