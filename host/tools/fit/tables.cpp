#include "tools/fit/tables.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "library/reference/colour_blindness.hpp"
#include "library/reference/colour_maps.hpp"
#include "tools/fit/minimax.hpp"

namespace hexcone::fit {
namespace {

using reference::ColourMap;
using reference::Dichromacy;

// clamp(side * (u - knot), 0, 1). It takes two slots, and follows a corner that would need many
// powers.
struct Hinge {
  double side;
  double knot;
};

// A polynomial in u, from -1 to 1, plus hinges. Each is the cheapest that was found within 2.7
// codes.
struct ChannelForm {
  int degree;
  std::vector<Hinge> hinges{};
};

// Horner's rule.
std::string nested(const std::vector<std::string>& terms, std::string_view gap) {
  std::string text = std::string(terms.size() - 2, '(') + terms[0];
  for (std::size_t i = 1; i < terms.size(); ++i) {
    const bool is_negative = terms[i][0] == '-';
    text += fmt::format(" * u{}{} {}{}", gap, is_negative ? '-' : '+',
                        terms[i].substr(is_negative ? 1 : 0), i + 1 < terms.size() ? ")" : "");
  }
  return text;
}

std::string channel_text(ColourMap map, int channel, const ChannelForm& form) {
  std::vector<Point> rows;
  for (int step = 0; step <= 1000; ++step) {
    const double u = step / 500.0 - 1;
    Point& row = rows.emplace_back();
    for (int power = form.degree; power >= 0; --power) row.push_back(std::pow(u, power));
    for (const Hinge& it : form.hinges)
      row.push_back(std::clamp(it.side * (u - it.knot), 0.0, 1.0));
    row.push_back(reference::colour_map(step / 1000.0, map)[channel]);
  }
  std::vector<std::string> terms;
  for (const double weight : minimax_weights(rows)) terms.push_back(fmt::format("{:.4f}", weight));
  const auto powers = static_cast<std::size_t>(form.degree) + 1;
  std::string text = nested({terms.begin(), terms.begin() + form.degree + 1}, " ");
  for (std::size_t i = 0; i < form.hinges.size(); ++i) {
    const auto [side, knot] = form.hinges[i];
    const std::string rise = side < 0
                                 ? fmt::format("{} - u", knot)
                                 : fmt::format("u {} {}", knot < 0 ? '+' : '-', std::abs(knot));
    text = fmt::format("{} * clamp({}, 0.0, 1.0)\n      + ({})", terms[powers + i], rise, text);
  }
  return text;
}

ShaderLines colour_map_lines(const std::string& name, ColourMap map,
                             const std::array<ChannelForm, 3>& forms) {
  return {"colormaps", name,
          fmt::format("float red = {};\n  float green = {};\n  float blue = {};",
                      channel_text(map, 0, forms[0]), channel_text(map, 1, forms[1]),
                      channel_text(map, 2, forms[2]))};
}

// A weight's change from the identity is severity times a polynomial in u, and is exact at both
// ends.
Point severity_polynomial(Dichromacy kind, int column, int row, int degree) {
  const auto change = [&](double severity) {
    return reference::simulation_matrix(kind, severity)[column][row] - (column == row ? 1 : 0);
  };
  std::vector<Point> rows;
  for (int percent = 1; percent < 100; ++percent) {
    const double severity = percent / 100.0;
    Point& terms = rows.emplace_back();
    for (int power = degree; power > 0; --power)
      terms.push_back(severity * (std::pow(2 * severity - 1, power) - 1));
    terms.push_back(change(severity) - severity * change(1));
  }
  Point polynomial = minimax_weights(rows);
  double last = change(1);
  for (double& it : polynomial) last -= it = std::round(it * 1e6) / 1e6;
  polynomial.push_back(last);
  return polynomial;
}

ShaderLines severity_lines(const std::string& name, Dichromacy kind, int degree) {
  const auto column_text = [&](int column) {
    const std::array rows{severity_polynomial(kind, column, 0, degree),
                          severity_polynomial(kind, column, 1, degree),
                          severity_polynomial(kind, column, 2, degree)};
    std::vector<std::string> terms(rows[0].size());
    for (std::size_t i = 0; i < terms.size(); ++i)
      terms[i] = fmt::format("vec3({:.6f}, {:.6f}, {:.6f})", rows[0][i] + 0.0, rows[1][i] + 0.0,
                             rows[2][i] + 0.0);
    return nested(terms, "\n      ");
  };
  return {"vision", name,
          fmt::format("vec3 of_red = {};\n  vec3 of_blue = {};", column_text(0), column_text(2))};
}

}  // namespace

std::vector<ShaderLines> table_lines() {
  return {
      colour_map_lines("viridis", ColourMap::Viridis, {{{4, {{1, 0.25}}}, {3}, {6}}}),
      colour_map_lines("magma", ColourMap::Magma,
                       {{{3, {{-1, 0.29}}}, {4, {{1, -0.75}}}, {5, {{-1, 0.4}}}}}),
      colour_map_lines("inferno", ColourMap::Inferno,
                       {{{6}, {4, {{-1, -0.64}}}, {4, {{-1, -0.64}, {1, 0.57}}}}}),
      colour_map_lines("plasma", ColourMap::Plasma, {{{4}, {2, {{-1, -0.5}}}, {4, {{-1, 0.95}}}}}),
      colour_map_lines(
          "turbo", ColourMap::Turbo,
          {{{6, {{-1, -0.26}, {-1, -0.37}, {-1, -0.64}}}, {6}, {8, {{-1, -0.24}, {1, 0.29}}}}}),
      severity_lines("protanomaly", Dichromacy::Protanopia, 4),
      severity_lines("deuteranomaly", Dichromacy::Deuteranopia, 4),
      severity_lines("tritanomaly", Dichromacy::Tritanopia, 6)};
}

}  // namespace hexcone::fit
