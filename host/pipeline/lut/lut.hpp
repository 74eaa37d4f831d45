#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "image/image.hpp"
#include "pipeline/ops/op.hpp"

namespace hexcone::lut {

// A HALD picture of level 12 has 144. OpenColorIO reads no more than 129.
inline constexpr int kMostPointsRead = 144;
inline constexpr int kMostPointsWritten = 129;
inline constexpr int kMostEntriesOfACurve = 65536;

// With the inputs of its first and its last entry.
struct Table {
  ops::Lookup lookup;
  glm::dvec3 low{0};
  glm::dvec3 high{1};
};

struct Lut {
  std::vector<Table> tables;  // a 1D one, a 3D one, or both in that order
  // Resolve's marks, for a side on which black is 64 and white 940 of 1023.
  bool takes_video_range = false;
  bool gives_video_range = false;
  // Only if hexcone wrote it, and so it says.
  const catalog::Space* from = nullptr;
  const catalog::Space* to = nullptr;
};

// How a picture holds a 3D table. In a strip, each square has one blue, and red runs across it.
enum class Layout { GreenDown, GreenUp, Hald };

// A .cube file or a picture, by its content. A strip's green is told from its colours unless
// `green` says. The last few are kept, until their files change.
std::shared_ptr<const Lut> read_lut(const std::string& path, std::optional<Layout> green = {});

// These throw with the cause, and for text its line.
Lut parse_cube(std::string_view bytes);
Table table_in(const image::Image& picture, std::optional<Layout> layout);

// The number of a picture's pixels says how many points a side it has.
int points_in(glm::ivec2 size);
glm::ivec2 picture_size(Layout layout, int points);
glm::ivec2 pixel_of(glm::ivec3 point, int points, Layout layout, int width);

// The first comment of a LUT that hexcone wrote, and the spaces that it names.
inline constexpr std::string_view kOpening = "By hexcone. ";
std::string opening_of(const catalog::Space& from, const catalog::Space& to);
void read_opening(std::string_view comment, Lut& lut);

// The keyword of a picture's text that has its layout, by these names.
inline constexpr const char* kLayoutKeyword = "LUT layout";
inline constexpr std::array<std::string_view, 3> kLayoutNames{"strip, green down",
                                                              "strip, green up", "HALD"};

}  // namespace hexcone::lut
