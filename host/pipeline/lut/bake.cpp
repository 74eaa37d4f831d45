#include "pipeline/lut/bake.hpp"

#include <algorithm>
#include <glm/common.hpp>

#include "base/error.hpp"
#include "base/text.hpp"
#include "image/file.hpp"
#include "pipeline/ops/passes.hpp"

namespace hexcone::lut {
namespace {

// Unity's textures start at the bottom, so its green runs up.
constexpr auto kTakers = std::to_array<Taker>({
    {"unity", Layout::GreenUp, 32, "In Unity, import it without sRGB, compression or mipmaps."},
    {"unreal", Layout::GreenDown, 16,
     "In Unreal, put it in the texture group ColorLookupTable, with no mipmaps."},
    {"godot", Layout::GreenDown, 33,
     "In Godot, import it as a lossless Texture3D, with a horizontal slice for each square."},
    {"hald", Layout::Hald, 64, "FFmpeg's haldclut and ImageMagick's -hald-clut take it."},
});

// The results at `count` points a side, red changing fastest. The first is `offset` steps from 0.
class Lattice {
 public:
  Lattice(const ops::Recolour& recolour, int count, int size, float offset, bool is_clamped)
      : count_(count),
        is_clamped_(is_clamped),
        colours_({count * count, count}, {.is_float = true}) {
    for (std::size_t i = 0; i < points(); ++i)
      colours_.set(i, {(glm::vec3(place_of(i)) + offset) / static_cast<float>(size - 1), 1});
    colours_ = recolour(std::move(colours_), 0);
  }

  std::size_t points() const { return colours_.pixel_count(); }
  glm::ivec3 place_of(std::size_t point) const {
    return static_cast<int>(point) / glm::ivec3(1, count_, count_ * count_) % count_;
  }
  glm::vec3 at(glm::ivec3 place) const {
    const glm::vec3 colour = colours_.get(colours_.index({place.x + count_ * place.y, place.z}));
    return (is_clamped_ ? glm::clamp(colour, 0.0F, 1.0F) : colour) +
           0.0F;  // which has no minus zero
  }

 private:
  int count_;
  bool is_clamped_;
  image::Image colours_;
};

// At the middle of a cell, trilinear interpolation gives the mean of its corners.
std::string note_on_error(const Lattice& corners, const Lattice& middles, int size) {
  double sum = 0;
  float worst = 0;
  for (std::size_t i = 0; i < middles.points(); ++i) {
    const glm::ivec3 cell = middles.place_of(i);
    glm::vec3 mean(0);
    for (int corner = 0; corner < 8; ++corner)
      mean += corners.at(cell + corner / glm::ivec3(1, 2, 4) % 2) / 8.0F;
    const glm::vec3 off = 255.0F * glm::abs(mean - middles.at(cell));
    sum += std::max({off.r, off.g, off.b});
    worst = std::max({worst, off.r, off.g, off.b});
  }
  return fmt::format(
      "Half way between its {} points a side, the LUT is off by {:.2f} of an 8-bit code on "
      "average, and by {:.1f} at most.",
      size, sum / static_cast<double>(middles.points()), worst);
}

std::string as_cube(const Lattice& lattice, const std::vector<std::string>& comments, int points) {
  std::string text;
  for (const std::string& comment : comments) text += fmt::format("# {}\n", comment);
  text += fmt::format("LUT_3D_SIZE {}\n", points);
  for (std::size_t i = 0; i < lattice.points(); ++i) {
    const glm::vec3 colour = lattice.at(lattice.place_of(i));
    text += fmt::format("{:.6f} {:.6f} {:.6f}\n", colour.r, colour.g, colour.b);
  }
  return text;
}

// In 8 bits, which is what every engine takes.
std::string as_png(const Lattice& lattice, const std::vector<std::string>& comments, int points,
                   Layout layout) {
  image::Image picture(picture_size(layout, points), {});
  for (std::size_t i = 0; i < lattice.points(); ++i) {
    const glm::ivec3 place = lattice.place_of(i);
    picture.set(picture.index(pixel_of(place, points, layout, picture.size().x)),
                {lattice.at(place), 1});
  }
  image::Output output{.path = "lut.png", .command = kSealName};
  output.metadata.texts = {
      {kLayoutKeyword, std::string(kLayoutNames.at(static_cast<std::size_t>(layout)))}};
  for (const std::string& comment : comments)
    output.metadata.texts.push_back({image::kCommentKeyword, comment});
  std::string bytes;
  image::Notes notes;
  encode_image(output, strips_of(picture), notes, [&](std::string_view it) { bytes += it; });
  return bytes;
}

}  // namespace

const Taker& taker_named(std::string_view name) {
  std::vector<std::string> names;
  names.reserve(kTakers.size());
  for (const Taker& it : kTakers) names.emplace_back(it.name);
  return kTakers.at(index_of_name("kind of LUT picture", name, names));
}

Baked bake(const ops::Pipeline& pipeline, const BakeOptions& options) {
  const int points = options.points;
  if (points < 2 || points > kMostPointsWritten)
    throw InputError("a LUT has from 2 to {} points a side, not {}.", kMostPointsWritten, points);
  if (changes_alpha(pipeline.ops))
    throw InputError(
        "a LUT holds only colours, and this filter changes alpha. Bake it without its key or "
        "opacity().");
  const catalog::Space& to = *pipeline.to;
  const bool is_signal = to.is_signal();
  if (options.layout && !is_signal && !pipeline.gives.is_within(ops::kUnit)) {
    throw InputError(
        "a PNG holds only 0 to 1, and in {} the result may be beyond that. Name a .cube file.",
        with_dashes(to.name));
  }
  const ops::Recolour recolour =
      options.recolour ? options.recolour : on_cpu(optimised(pipeline.ops), {.is_float = true});
  const Lattice lattice(recolour, points, points, 0, is_signal);
  std::vector<std::string> comments = options.steps;
  comments.insert(comments.begin(), opening_of(*pipeline.from, to));
  Baked baked{
      options.layout ? as_png(lattice, comments, points, *options.layout)
                     : as_cube(lattice, comments, points),
      note_on_error(lattice, Lattice(recolour, points - 1, points, 0.5F, is_signal), points)};
  if (!pipeline.takes.is_within(ops::kUnit)) {
    baked.note +=
        " It has no place for colours that come in beyond 0 and 1: for those, use the shader, or "
        "bake it "
        "--from a log space such as acescct.";
  }
  return baked;
}

}  // namespace hexcone::lut
