#include "report/html_plots.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <functional>

#include "conformance/plots.hpp"
#include "image/file.hpp"
#include "support/markup.hpp"

namespace hexcone::report {
namespace {

using namespace conformance;

std::string css_colour(double error) {
  const glm::vec3 rgb = 255.0F * heat_colour(error);
  return fmt::format("rgb({:.0f} {:.0f} {:.0f})", rgb.r, rgb.g, rgb.b);
}

// Heights are from 0 to 1, drawn upwards from `base`. The line breaks where one is not finite.
std::string line(std::size_t count, const std::function<double(std::size_t)>& height, double base,
                 std::string_view colour) {
  std::string path;
  char move = 'M';
  for (std::size_t i = 0; i < count; ++i) {
    const bool is_drawn = std::isfinite(height(i));
    if (is_drawn) {
      path += fmt::format("{}{:.1f} {:.1f}", move,
                          128.0 * static_cast<double>(i) / static_cast<double>(count - 1),
                          base - 58 * height(i));
    }
    move = is_drawn ? 'L' : 'M';
  }
  return fmt::format(R"(<path d="{}" stroke="{}"/>)", path, colour);
}

}  // namespace

std::string heat_map_html(const Plots& plots) {
  image::Image picture({Plots::kSide, Plots::kSide}, {});
  for (std::size_t i = 0; i < picture.pixel_count(); ++i) {
    picture.set(i, {heat_colour(plots.slice_errors.at(i)), 1});
  }
  return fmt::format(R"(<img alt="error heat map" src="data:image/png;base64,{}">)",
                     base64(image::png_bytes(picture)));
}

std::string heat_legend_html() {
  std::string legend;
  const auto add = [&](double error, std::string_view label) {
    legend +=
        fmt::format(R"(<span><i style="background:{}"></i>{}</span>)", css_colour(error), label);
  };
  for (int power = kColdestPower; power <= kHottestPower; ++power) {
    add(std::pow(10, power), fmt::format("1e{}", power));
  }
  add(std::nan(""), "NaN");
  return legend;
}

std::string curves_html(const Plots& plots, double bound) {
  float low = 0;
  float high = 1;
  for (const glm::vec3& result : plots.grey_results) {
    for (const float value : {result.x, result.y, result.z}) {
      low = std::isfinite(value) ? std::min(low, value) : low;
      high = std::isfinite(value) ? std::max(high, value) : high;
    }
  }
  const std::size_t count = plots.grey_results.size();
  std::string lines;
  int channel = 0;
  for (const char* colour : {"#f66", "#5c7", "#6af"}) {
    const auto height = [&](std::size_t i) {
      return (plots.grey_results[i][channel] - low) / (high - low);
    };
    lines += line(count, height, 61, colour);
    ++channel;
  }
  lines += line(
      2, [&](std::size_t) { return heat(bound); }, 125, "#777");
  lines += line(
      count, [&](std::size_t i) { return heat(plots.grey_errors[i]); }, 125, "#fb4");
  return fmt::format(R"(<svg viewBox="0 0 128 128" role="img" aria-label="curves and their error">)"
                     R"(<path d="M0 64H128" stroke="#333"/>{}</svg>)",
                     lines);
}

}  // namespace hexcone::report
