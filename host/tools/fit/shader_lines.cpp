#include "tools/fit/shader_lines.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <cmath>
#include <glm/gtc/matrix_access.hpp>
#include <glm/matrix.hpp>

#include "library/reference/colour_blindness.hpp"
#include "library/reference/displays.hpp"
#include "library/reference/grading.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/tone_maps.hpp"
#include "library/reference/video.hpp"
#include "library/reference/xyz.hpp"
#include "tools/fit/deep_srgb.hpp"
#include "tools/fit/fast_curves.hpp"
#include "tools/fit/fast_srgb.hpp"
#include "tools/fit/gamut_faces.hpp"
#include "tools/fit/locus.hpp"
#include "tools/fit/series.hpp"
#include "tools/fit/tables.hpp"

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
std::string series(std::string_view name, const Point& terms, int digits = 8) {
  std::string text =
      fmt::format("{} = {}{:.{}f}", name, std::string(terms.size() - 2, '('), terms[0], digits);
  for (std::size_t i = 1; i < terms.size(); ++i) {
    text += fmt::format(" * u{}{}{}", i == 4 ? "\n      " : " ", added(terms[i], digits),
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
                             {"oklab", "lms0", vector_text(to_cones[0])},
                             {"oklab", "lms2", vector_text(to_cones[2])},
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

// By repeated division, the same polynomial about another place.
Point shifted(Point terms, double place) {
  for (std::size_t end = terms.size(); end > 1; --end) {
    for (std::size_t i = 1; i < end; ++i) terms[i] += place * terms[i - 1];
  }
  return terms;
}

void add_agx(std::vector<ShaderLines>& lines) {
  constexpr double kLeastStop = -12.47393;
  constexpr double kStops = 4.026069 - kLeastStop;
  Point of_stops(ref::kAgxContrast.begin(), ref::kAgxContrast.end());
  for (std::size_t i = 0; i < of_stops.size(); ++i)
    of_stops[i] /= std::pow(kStops, 6.0 - static_cast<double>(i));
  const auto inset_about = [&](double stop) {
    return rows(std::exp2(-kLeastStop - stop) * ref::agx_inset_of_rec709(), "light");
  };
  Point scaled = shifted(of_stops, kStops / 2);
  for (double& it : scaled) it *= 1024;

  // About this stop it has no fifth power.
  const double stop = -of_stops[1] / (6 * of_stops[0]);
  const Point p = shifted(of_stops, stop);
  const double alpha = p[2] / p[0] / 2;
  const double beta = p[3] / p[0] / 2;
  const double of_square = p[4] / p[0] - alpha * alpha;
  const double rest = p[6] - p[0] * (beta * beta + of_square * alpha);
  const glm::dvec3 outset = glm::dvec3(0.14132976, 0.11060664, 0.01649394) / 1.2684303;
  const std::string square = fmt::format(
      "vec3 inset = vec3(\n      {});\n  vec3 x = log2(clamp(inset, exp2({:.7f}), exp2({:.7f})));\n"
      "  vec3 square = x * x {};\n  vec3 cubic = square * x {};\n"
      "  vec3 curve = cubic * cubic + (square * {:.4f} + x * {:.4f});\n"
      "  float rest = curve.b * {:.14f}\n      + (curve.g * {:.14f} + (curve.r * {:.14f} {}));\n"
      "  vec3 u = clamp(curve * {:.14f} + rest, 0.0, 1.0);",
      inset_about(stop), -stop, kStops - stop, added(alpha, 6), added(beta, 6), of_square,
      p[5] / p[0] - 2 * alpha * beta, -p[0] * outset.b, -p[0] * outset.g, -p[0] * outset.r,
      added(rest * (1 - outset.r - outset.g - outset.b)), p[0]);
  lines.insert(lines.end(), {{"tonemap", "inset", inset_about(kStops / 2)},
                             {"tonemap", "contrast", series("signal", scaled, 11)},
                             {"tonemap", "agx-square", square},
                             {"tonemap", "agx-power", series("slope", fit_agx_power())}});
}

std::string faces_text(const GamutFaces& faces) {
  const auto of = [](const std::array<Point, 3>& channels, std::size_t term) {
    std::vector<double> numbers;
    for (const Point& it : channels) {
      if (term < it.size()) numbers.push_back(it[term]);
    }
    return fmt::format("vec{}({:.7f})", numbers.size(), fmt::join(numbers, ", "));
  };
  const auto& [depths, heights] = faces;
  return fmt::format(
      "vec3 depth = a * {} + b * {};\n"
      "  vec2 depth_square = a * a * {}\n      + (a * b * {} + b * b * {});\n"
      "  vec3 height = a * {} + (b * {}\n      + (room * a * {} + room * b * {}));\n"
      "  vec2 height_square = a * a * {}\n      + (a * b * {} + b * b * {});",
      of(depths, 0), of(depths, 1), of(depths, 2), of(depths, 3), of(depths, 4), of(heights, 0),
      of(heights, 1), of(heights, 2), of(heights, 3), of(heights, 4), of(heights, 5),
      of(heights, 6));
}

void add_more_matrices(std::vector<ShaderLines>& lines) {
  const glm::dmat3 p3_to_cones = ref::xyz_to_cones() * ref::to_xyz_matrix(ref::kDisplayP3);
  lines.insert(
      lines.end(),
      {{"in_gamut", "p3", red_and_blue(glm::inverse(p3_to_cones))},
       {"ictcp", "lms-", red_and_blue(glm::inverse(ref::rec2020_to_lms()))},
       {"ictcp", "ictcp-", chroma_columns(glm::inverse(ref::encoded_lms_to_ictcp()), "ictcp")},
       {"yiq", "yiq-", chroma_columns(glm::inverse(ref::yiq_matrix()), "yiq")}});
  // These two only move the difference of red and green.
  for (const ref::Dichromacy kind : {ref::Dichromacy::Protanopia, ref::Dichromacy::Deuteranopia})
    lines.push_back({"daltonize", "red-green",
                     vector_text(ref::daltonizing_matrix(kind)[0] - glm::dvec3(1, 0, 0))});
  lines.push_back(
      {"daltonize", "blue", red_and_blue(ref::daltonizing_matrix(ref::Dichromacy::Tritanopia))});
}

}  // namespace

std::vector<ShaderLines> shader_lines() {
  std::vector<ShaderLines> lines{
      {"polar", "atan", series("series", atan_series(7))},
      {"polar", "fast-atan", series("series", atan_series(4))},
      {"polar", "fast-chroma", series("share", chroma_series())},
      {"mixes", "short-atan", series("series", atan_series(6))},
      {"polar", "cos", series("cosine", cosine_series(7))},
      {"mixes", "short-cos", series("cosine", cosine_series(6))},
      {"polar", "sin", series("sine", sine_series())},
      {"video_fast", "pq-encode", series("signal", fit_fast_pq_encode(), 15)},
      {"video_fast", "pq-decode", series("rise", fit_fast_pq_decode())},
      {"video_fast", "hlg-decode", series("slope", fit_fast_hlg_decode())},
      {"in_gamut", "srgb-faces", faces_text(fit_gamut_faces(glm::dmat3(1)))},
      {"in_gamut", "p3-faces",
       faces_text(fit_gamut_faces(ref::between_gamuts(ref::kDisplayP3, ref::kRec709)))}};
  add_curves(lines);
  add_deep_curves(lines);
  add_matrices(lines);
  add_more_matrices(lines);
  add_temperatures(lines);
  add_agx(lines);
  for (const ShaderLines& it : table_lines()) lines.push_back(it);
  return lines;
}

}  // namespace hexcone::fit
