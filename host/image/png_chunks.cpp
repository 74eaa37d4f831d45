#include "image/png_chunks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/text.hpp"

// libpng knows neither cICP nor animation, and gives what follows the pixels only after them.
namespace hexcone::image {
namespace {

using PngChunks = std::vector<PngChunk>;

bool has_wrong_size(std::string_view type, std::size_t size) {
  static const std::map<std::string_view, std::size_t> sizes{
      {"acTL", 8}, {"cHRM", 32}, {"cICP", 4}, {"gAMA", 4}, {"pHYs", 9}, {"sRGB", 1}, {"sTER", 1}};
  return sizes.contains(type) && sizes.at(type) != size;
}

// Those that are whole, and that a picture can do without.
PngChunks ancillary_chunks(std::string_view file, const PngChunks& all, DecodedImage& decoded) {
  PngChunks chunks;
  for (const PngChunk& it : all) {
    if (it.type()[0] < 'a' || it.type().starts_with("fd")) continue;
    if (!has_wrong_size(it.type(), it.data().size()) &&
        crc32_of(it.data(), crc32_of(it.type())) ==
            big_endian(it.bytes.substr(it.bytes.size() - 4))) {
      chunks.push_back(it);
    } else {
      decoded.notes.push_back(
          fmt::format("its {} chunk is damaged, and is not used", printable(it.type())));
    }
  }
  if (after_png(file, all).find("\x89PNG\r\n") != std::string::npos)
    decoded.extras.emplace_back("more pictures");
  return chunks;
}

// The data of the first. Empty if there is none.
std::string_view chunk_of(const PngChunks& chunks, std::string_view type) {
  const auto found = std::ranges::find(chunks, type, &PngChunk::type);
  return found != chunks.end() ? found->data() : "";
}

bool has_chunk(const PngChunks& chunks, std::string_view type) {
  return !chunk_of(chunks, type).empty();
}

double number_at(std::string_view chunk, std::size_t index) {
  return static_cast<double>(big_endian(chunk.substr(4 * index, 4)));
}

void read_metadata(const PngChunks& chunks, DecodedImage& decoded) {
  Metadata& metadata = decoded.metadata;
  metadata.exif = chunk_of(chunks, "eXIf");
  read_png_text(chunks, decoded);
  if (metadata.exif.starts_with(kExifMarker)) metadata.exif.erase(0, kExifMarker.size());
  const std::string_view density = chunk_of(chunks, "pHYs");
  if (!density.empty() && density[8] == 1)
    metadata.pixels_per_inch = 0.0254 * glm::dvec2(number_at(density, 0), number_at(density, 1));
}

// In the specification's order: cICP, iCCP, sRGB, and then cHRM with gAMA.
void read_colours(const PngChunks& chunks, DecodedImage& decoded) {
  // libpng gives a profile even if its checksum is wrong.
  if (!has_chunk(chunks, "iCCP")) decoded.profile.clear();
  if (const std::string_view cicp = chunk_of(chunks, "cICP"); !cicp.empty()) {
    const auto code = [&](std::size_t i) {
      return static_cast<int>(big_endian(cicp.substr(i, 1)));
    };
    if (code(2) == 0) decoded.tags = cicp_tags(code(0), code(1), code(3) != 0);
    if (decoded.tags) {
      decoded.profile.clear();
      return;
    }
    decoded.colour_notes.push_back(fmt::format(
        "its cICP of primaries {}, curve {} and matrix {} is not known, and is not used", code(0),
        code(1), code(2)));
  }
  const std::string_view gamma = chunk_of(chunks, "gAMA");
  const std::string_view points = chunk_of(chunks, "cHRM");
  std::optional<Chromaticities> primaries;
  if (!points.empty()) {
    // White comes first there.
    for (std::size_t i = 0; i < 4; ++i)
      (i == 0 ? primaries.emplace() : *primaries).at((i + 3) % 4) =
          glm::dvec2(number_at(points, 2 * i), number_at(points, 2 * i + 1)) / 1e5;
  }
  if (has_chunk(chunks, "sRGB")) {
    decoded.tags.emplace();
  } else if (primaries || !gamma.empty()) {
    if (!gamma.empty() && number_at(gamma, 0) == 0)
      decoded.colour_notes.emplace_back("its gAMA is 0, and is not used");
    decoded.tags = png_tags(primaries, gamma.empty() ? 0 : number_at(gamma, 0) / 1e5);
  }
}

// The second eye starts at a multiple of 8 columns.
EyeLayout eyes_of_png(std::string_view mode, int width) {
  const int gap = 15 - (width - 1) % 16;
  return {.is_right_first = mode[0] == 0, .gap = gap < 8 ? gap : 0};
}

}  // namespace

std::vector<PngChunk> chunks_of_png(std::string_view file) {
  PngChunks chunks;
  file.remove_prefix(std::min(file.size(), kPngSignature.size()));
  while (chunks.empty() || chunks.back().type() != "IEND") {
    const std::size_t size = 12 + big_endian(file.substr(0, 4));
    if (size > file.size()) throw InputError("the PNG is truncated");
    chunks.push_back({file.substr(0, size)});
    file.remove_prefix(size);
  }
  return chunks;
}

void read_png_chunks(std::string_view file, const std::vector<PngChunk>& all,
                     DecodedImage& decoded) {
  const PngChunks chunks = ancillary_chunks(file, all, decoded);
  read_metadata(chunks, decoded);
  read_colours(chunks, decoded);
  if (has_chunk(chunks, "sTER"))
    decoded.eyes = eyes_of_png(chunk_of(chunks, "sTER"), decoded.pixels.size().x);
  // The picture that is read may be apart from the frames, so even one frame may be another.
  if (has_chunk(chunks, "acTL")) decoded.extras.emplace_back("an animation");
}

}  // namespace hexcone::image
