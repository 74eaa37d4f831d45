#include "viewer/scopes.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <functional>
#include <glm/common.hpp>

#include "viewer/chroma_plane.hpp"
#include "viewer/names.hpp"

namespace hexcone::viewer {
namespace {

constexpr int kMostSamples = 384;  // along a side
constexpr int kLevels = 256;
constexpr int kScopeRows = 128;
// Green and magenta are 0.6 from grey.
constexpr float kChromaAtEdge = 0.68F;
constexpr ImU32 kGraticule = IM_COL32(255, 255, 255, 40);

// How many samples fell in each cell, for each channel.
class Counts {
 public:
  explicit Counts(glm::ivec2 size) : size_(size), cells_(index({0, size.y})) {}

  glm::vec3& operator[](glm::ivec2 at) { return cells_[index(glm::clamp(at, {0, 0}, size_ - 1))]; }

  // With row 0 at the bottom.
  gl::Texture painted(const std::function<glm::vec3(glm::vec3 count, glm::ivec2 at)>& paint) const {
    std::vector<gl::Bytes> texels;
    for (int y = size_.y - 1; y >= 0; --y) {
      for (int x = 0; x < size_.x; ++x) {
        const glm::vec3 colour = glm::clamp(paint(cells_[index({x, y})], {x, y}), 0.04F, 1.0F);
        texels.emplace_back(glm::round(255.0F * colour), 255);
      }
    }
    gl::Texture texture(size_, gl::Format::Bytes);
    texture.upload(texels);
    texture.filter_linearly();
    return texture;
  }

 private:
  std::size_t index(glm::ivec2 at) const {
    return static_cast<std::size_t>(at.y) * static_cast<std::size_t>(size_.x) +
           static_cast<std::size_t>(at.x);
  }

  glm::ivec2 size_;
  std::vector<glm::vec3> cells_;
};

// As on a phosphor: one sample can be seen, and many do not burn out at once.
glm::vec3 glow(glm::vec3 count, float bright) {
  return 0.2F * glm::min(count, 1.0F) + 0.8F * count / (count + bright);
}

// From 0 to 1, with y upwards.
glm::vec2 on_vectorscope(glm::vec3 rgb) {
  const glm::vec3 parts = rgb_to_chroma() * rgb;
  return 0.5F + glm::vec2(parts.y, parts.z) / (2 * kChromaAtEdge);
}

gl::Texture histogram_of(Counts& codes) {
  std::vector<float> heights;
  for (int code = 0; code < kLevels; ++code) {
    for (int c = 0; c < 3; ++c) heights.push_back(codes[{code, 0}][c]);
  }
  // A few spikes, as of a flat background or of clipping, must not flatten the rest.
  std::ranges::sort(heights, std::greater());
  const float top = std::max(1.2F * heights[24], 1.0F);
  return Counts({kLevels, kScopeRows}).painted([&](glm::vec3 /*none*/, glm::ivec2 at) {
    const glm::vec3 height = codes[{at.x, 0}] / top * static_cast<float>(kScopeRows);
    const glm::vec3 filled(glm::greaterThan(height, glm::vec3(static_cast<float>(at.y))));
    return 0.55F * filled + 0.07F * (filled.r + filled.g + filled.b);
  });
}

struct Plot {
  glm::vec2 corner;
  glm::vec2 size;

  ImVec2 at(glm::vec2 place) const {
    return to_imgui(corner + size * glm::vec2(place.x, 1 - place.y));
  }
};

Plot plot(const char* name, const gl::Texture& texture, glm::vec2 size) {
  ImGui::Image(std::bit_cast<ImTextureID>(std::uintptr_t{texture.name()}), to_imgui(size));
  name_item(name);
  const glm::vec2 corner = to_glm(ImGui::GetItemRectMin());
  caption(name, {corner.x, corner.y - 2}, {0, 1});
  ImGui::SameLine();
  return {corner, size};
}

void draw_targets(const Plot& scope) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddLine(scope.at({0, 0.5}), scope.at({1, 0.5}), kGraticule);
  list.AddLine(scope.at({0.5, 0}), scope.at({0.5, 1}), kGraticule);
  const std::array<glm::vec3, 6> corners{
      {{1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 1, 1}, {0, 0, 1}, {1, 0, 1}}};
  for (const glm::vec3& colour : corners) list.PathLineTo(scope.at(on_vectorscope(colour)));
  list.PathStroke(kGraticule, ImDrawFlags_Closed);
  for (const glm::vec3& colour : corners)
    list.AddCircle(scope.at(on_vectorscope(colour)), scope.size.x / 36,
                   packed(0.8F * colour + 0.2F));
}

}  // namespace

void Scopes::measure(const Samples& samples) {
  Counts codes({kLevels, 1});
  Counts columns({samples.size.x, kScopeRows});
  Counts chromas({kScopeRows, kScopeRows});
  for (std::size_t i = 0; i < samples.colours.size(); ++i) {
    if (samples.colours[i].a <= 0 || glm::any(glm::isnan(samples.colours[i]))) continue;
    const glm::vec3 rgb = glm::clamp(glm::vec3(samples.colours[i]), 0.0F, 1.0F);
    const auto column = static_cast<int>(i % static_cast<std::size_t>(samples.size.x));
    for (int c = 0; c < 3; ++c) {
      const auto code = static_cast<int>(std::lround(rgb[c] * (kLevels - 1)));
      ++codes[{code, 0}][c];
      ++columns[{column, code * kScopeRows / kLevels}][c];
    }
    chromas[glm::ivec2(on_vectorscope(rgb) * static_cast<float>(kScopeRows))] += 1;
  }
  histogram_ = histogram_of(codes);
  waveform_ = columns.painted([&](glm::vec3 count, glm::ivec2 /*at*/) {
    return glow(count, static_cast<float>(samples.size.y) / 40);
  });
  vectorscope_ = chromas.painted([&](glm::vec3 count, glm::ivec2 at) {
    const glm::vec2 chroma =
        (2.0F * (glm::vec2(at) + 0.5F) / float{kScopeRows} - 1.0F) * kChromaAtEdge;
    return glow(count, static_cast<float>(samples.colours.size()) / 20000) *
           glm::min(chroma_to_rgb() * glm::vec3(0.85F, chroma), 1.0F);
  });
}

void Scopes::draw(Stage& stage, const Scene& scene) {
  if (measured_ != scene) {
    measure(stage.samples(scene, kMostSamples));
    measured_ = scene;
  }
  if (!histogram_ || !waveform_ || !vectorscope_) return;
  ImGui::SetCursorPosY(ImGui::GetTextLineHeightWithSpacing());
  const glm::vec2 room = glm::max(to_glm(ImGui::GetContentRegionAvail()), 1.0F);
  const float side = std::min(room.y, room.x / 3);
  const float rest = std::max(room.x - side - 2 * ImGui::GetStyle().ItemSpacing.x, 1.0F);
  const Plot histogram = plot("Histogram", *histogram_, {std::floor(0.4F * rest), side});
  const Plot waveform = plot("Waveform", *waveform_, {std::floor(0.6F * rest), side});
  draw_targets(plot("Vectorscope", *vectorscope_, {side, side}));
  for (const float share : {0.25F, 0.5F, 0.75F}) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddLine(histogram.at({share, 0}), histogram.at({share, 1}), kGraticule);
    list.AddLine(waveform.at({0, share}), waveform.at({1, share}), kGraticule);
  }
  for (const Plot& it : {histogram, waveform})
    caption("0 to 100%", it.corner + glm::vec2(it.size.x, -2), {1, 1});
}

}  // namespace hexcone::viewer
