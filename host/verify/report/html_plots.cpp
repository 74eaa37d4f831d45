#include "verify/report/html_plots.hpp"

#include <fmt/format.h>
#include <png.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <glm/common.hpp>
#include <glm/gtc/type_precision.hpp>
#include <numeric>

#include "base/markup.hpp"
#include "verify/conformance/plots.hpp"

namespace hexcone::report {
namespace {

using namespace conformance;

// The drawing area is a square of this side at the origin. The labels are round it.
constexpr double kArea = 100;

struct Axis {
  std::string title;
  std::array<std::string, 3> ticks{};  // at its start, middle and end
};

Axis linear_axis(std::string_view title, double low, double high) {
  const auto tick = [&](double at) {
    return fmt::format("{:.{}g}", std::lerp(low, high, at), high < 1000 ? 3 : 5);
  };
  return {std::string(title), {tick(0), tick(0.5), tick(1)}};
}

Axis axis_of(const catalog::Channel& channel) {
  return linear_axis(channel.name, channel.low, channel.high);
}

// The first channel stands for all. A fourth stays at its top.
Axis diagonal_axis(const Plots& plots) {
  Axis axis = axis_of(plots.axes.at(0));
  if (plots.axes.size() > 1)
    axis.title += plots.axes.size() > 3 ? " (three rise together)" : " (all rise together)";
  return axis;
}

std::string framed(std::string_view content, const Axis& across, const Axis& up,
                   std::string_view legend) {
  std::string labels;
  for (std::size_t i = 0; i < 3; ++i) {
    const double at = kArea * static_cast<double>(i) / 2;
    labels +=
        fmt::format(R"(<text x="{}" y="112">{}</text><text class="up" x="-5" y="{}">{}</text>)", at,
                    across.ticks.at(i), kArea - at + 3, up.ticks.at(i));
  }
  return fmt::format(
      R"svg(<div><svg viewBox="-40 -6 152 134" role="img" aria-label="{3} against {2}">{0})svg"
      R"svg(<path class="axes" d="M0 0V100H100M0 0h-3M0 50h-3M0 100h-3M0 100v3M50 100v3M100 100v3"/>{1})svg"
      R"svg(<text x="50" y="124">{2}</text><text transform="translate(-32 50)rotate(-90)">{3}</text>)svg"
      R"svg(</svg><p class="legend">{4}</p></div>)svg",
      content, labels, escape_markup(across.title), escape_markup(up.title), legend);
}

std::string key(std::string_view colour, std::string_view label) {
  return fmt::format(R"(<span><i style="background:{}"></i>{}</span> )", colour,
                     escape_markup(label));
}

// Heights are from 0 to 1. The line breaks where one is not finite.
std::string line(std::size_t count, const std::function<double(std::size_t)>& height,
                 std::string_view colour, double width = 1.3) {
  std::string path;
  char move = 'M';
  for (std::size_t i = 0; i < count; ++i) {
    const bool is_drawn = std::isfinite(height(i));
    if (is_drawn) {
      path += fmt::format("{}{:.1f} {:.1f}", move,
                          kArea * static_cast<double>(i) / static_cast<double>(count - 1),
                          kArea * (1 - height(i)));
    }
    move = is_drawn ? 'L' : 'M';
  }
  return fmt::format(R"(<path class="curve" d="{}" stroke="{}" stroke-width="{}"/>)", path, colour,
                     width);
}

std::string heat_png(const std::vector<double>& errors) {
  std::vector<glm::u8vec3> pixels;
  pixels.reserve(errors.size());
  for (const double error : errors) pixels.emplace_back(glm::round(255.0F * heat_colour(error)));
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = image.height = Plots::kSide;
  image.format = PNG_FORMAT_RGB;
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string file(size, '\0');
  if (png_image_write_to_memory(&image, file.data(), &size, 0, pixels.data(), 0, nullptr) == 0)
    throw std::bad_alloc();
  return file.substr(0, size);
}

std::string heat_map(const Plots& plots) {
  const std::vector<catalog::Channel>& axes = plots.axes;
  const std::string slice = axes.size() < 3 ? ""
                                            : fmt::format(" where {} is {:.3g}", axes[2].name,
                                                          std::midpoint(axes[2].low, axes[2].high));
  return framed(fmt::format(R"(<image width="100" height="100" href="data:image/png;base64,{}"/>)",
                            base64(heat_png(plots.slice_errors))),
                axis_of(axes.at(0)), axes.size() > 1 ? axis_of(axes[1]) : Axis(),
                escape_markup("Error" + slice));
}

std::string result_curves(const Plots& plots) {
  float low = 0;
  float high = 1;
  for (const glm::vec4& result : plots.grey_results) {
    for (const float value : {result.x, result.y, result.z, result.w}) {
      low = std::isfinite(value) ? std::min(low, value) : low;
      high = std::isfinite(value) ? std::max(high, value) : high;
    }
  }
  // So that rounding does not show in the ticks.
  low = std::round(low * 100) / 100 + 0.0F;
  constexpr std::array<std::string_view, 4> kColours{"#e55", "#3a6", "#48f", "#888"};
  std::string lines;
  std::string legend;
  for (std::size_t c = 0; c < plots.result_names.size(); ++c) {
    const auto height = [&](std::size_t i) {
      return (plots.grey_results[i][static_cast<int>(c)] - low) / (high - low);
    };
    // Each is thinner than the last, so that equal ones all show.
    lines += line(plots.grey_results.size(), height, kColours.at(c),
                  std::max(1.0, 4 - 1.5 * static_cast<double>(c)));
    legend += key(kColours.at(c), plots.result_names[c]);
  }
  return framed(lines, diagonal_axis(plots), linear_axis("result", low, high), legend);
}

std::string error_curve(const Plots& plots, double bound) {
  constexpr std::string_view kError = "#e91";
  constexpr std::string_view kBound = "#888";
  const auto height = [](double error) { return std::clamp(1 + std::log10(error) / 8, 0.0, 1.0); };
  const std::string lines =
      line(
          2, [&](std::size_t) { return height(bound); }, kBound) +
      line(
          plots.grey_errors.size(), [&](std::size_t i) { return height(plots.grey_errors[i]); },
          kError);
  return framed(lines, diagonal_axis(plots), {"error", {"1e-8", "1e-4", "1"}},
                key(kError, "error") + key(kBound, "bound"));
}

}  // namespace

std::string plots_html(const Plots& plots, double bound) {
  return heat_map(plots) + result_curves(plots) + error_curve(plots, bound);
}

std::string heat_legend_html() {
  const auto entry = [](double error, std::string_view label) {
    const glm::vec3 rgb = 255.0F * heat_colour(error);
    return key(fmt::format("rgb({:.0f} {:.0f} {:.0f})", rgb.r, rgb.g, rgb.b), label);
  };
  std::string legend;
  for (int power = kColdestPower; power <= kHottestPower; ++power)
    legend += entry(std::pow(10, power), fmt::format("1e{}", power));
  return legend + entry(std::nan(""), "NaN");
}

}  // namespace hexcone::report
