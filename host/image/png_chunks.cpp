#include <fmt/format.h>
#include <zlib.h>

#include <map>

#include "image/png_text.hpp"
#include "support/text.hpp"

// libpng knows neither cICP nor animation, and gives what follows the pixels only after them.
namespace hexcone::image {
namespace {

bool has_wrong_size(std::string_view type, std::size_t size) {
  static const std::map<std::string_view, std::size_t> sizes{
      {"acTL", 8}, {"cHRM", 32}, {"cICP", 4}, {"gAMA", 4}, {"pHYs", 9}, {"sRGB", 1}, {"sTER", 1}};
  return sizes.contains(type) && sizes.at(type) != size;
}

// Those that are whole, and that a picture can do without.
PngChunks ancillary_chunks(std::string_view file, Decoded& decoded) {
  PngChunks chunks;
  std::size_t at = 8;
  while (at + 12 <= file.size() && file.substr(at + 4, 4) != "IEND") {
    const std::size_t length = big_endian(file.substr(at, 4));
    if (length > file.size() - at - 12) break;
    const std::string_view summed = file.substr(at + 4, 4 + length);
    if (summed[0] >= 'a' && !summed.starts_with("fd")) {
      if (!has_wrong_size(summed.substr(0, 4), length) &&
          crc32_z(0, reinterpret_cast<const Bytef*>(summed.data()), summed.size()) ==
              big_endian(file.substr(at + 8 + length, 4))) {
        chunks.emplace(summed.substr(0, 4), summed.substr(4));
      } else {
        decoded.notes.push_back(fmt::format("its {} chunk is damaged, and is not used",
                                            printable(summed.substr(0, 4))));
      }
    }
    at += 12 + length;
  }
  if (file.find("\x89PNG\r\n", at) != std::string::npos)
    decoded.extras.emplace_back("more pictures");
  return chunks;
}

// Empty if there is none.
std::string_view chunk_of(const PngChunks& chunks, std::string_view type) {
  const auto found = chunks.find(type);
  return found != chunks.end() ? found->second : "";
}

double number_at(std::string_view chunk, std::size_t index) {
  return static_cast<double>(big_endian(chunk.substr(4 * index, 4)));
}

void read_metadata(const PngChunks& chunks, Decoded& decoded) {
  Metadata& metadata = decoded.metadata;
  metadata.exif = chunk_of(chunks, "eXIf");
  read_png_text(chunks, decoded);
  if (metadata.exif.starts_with(kExifMarker)) metadata.exif.erase(0, kExifMarker.size());
  const std::string_view density = chunk_of(chunks, "pHYs");
  if (!density.empty() && density[8] == 1)
    metadata.pixels_per_inch = 0.0254 * glm::dvec2(number_at(density, 0), number_at(density, 1));
}

// In the specification's order: cICP, iCCP, sRGB, and then cHRM with gAMA.
void read_colours(const PngChunks& chunks, Decoded& decoded) {
  // libpng gives a profile even if its checksum is wrong.
  if (!chunks.contains("iCCP")) decoded.profile.clear();
  if (const std::string_view cicp = chunk_of(chunks, "cICP"); !cicp.empty()) {
    const auto code = [&](std::size_t i) {
      return static_cast<int>(big_endian(cicp.substr(i, 1)));
    };
    if (code(2) == 0)
      decoded.tags = cicp_tags(code(0), code(1), code(3) != 0, decoded.pixels.layout().is_16_bit);
    if (decoded.tags) {
      decoded.profile.clear();
      return;
    }
    decoded.notes.push_back(fmt::format(
        "its cICP of primaries {}, curve {} and matrix {} is not known, and is not used", code(0),
        code(1), code(2)));
  }
  const std::string_view gamma = chunk_of(chunks, "gAMA");
  const std::string_view points = chunk_of(chunks, "cHRM");
  std::optional<Primaries> primaries;
  if (!points.empty()) {
    // White comes first there.
    for (std::size_t i = 0; i < 4; ++i)
      (i == 0 ? primaries.emplace() : *primaries).at((i + 3) % 4) =
          glm::dvec2(number_at(points, 2 * i), number_at(points, 2 * i + 1)) / 1e5;
  }
  if (chunks.contains("sRGB")) {
    decoded.tags.emplace();
  } else if (primaries || !gamma.empty()) {
    if (!gamma.empty() && number_at(gamma, 0) == 0)
      decoded.notes.emplace_back("its gAMA is 0, and is not used");
    decoded.tags = png_tags(primaries, gamma.empty() ? 0 : number_at(gamma, 0) / 1e5);
  }
}

// The second eye starts at a multiple of 8 columns.
EyeLayout eyes_of_png(std::string_view mode, int width) {
  const int gap = 15 - (width - 1) % 16;
  return {.is_right_first = mode[0] == 0, .gap = gap < 8 ? gap : 0};
}

}  // namespace

void read_png_chunks(std::string_view file, Decoded& decoded) {
  const PngChunks chunks = ancillary_chunks(file, decoded);
  read_metadata(chunks, decoded);
  read_colours(chunks, decoded);
  if (chunks.contains("sTER"))
    decoded.eyes = eyes_of_png(chunk_of(chunks, "sTER"), decoded.pixels.size().x);
  // The picture that is read may be apart from the frames, so even one frame may be another.
  if (chunks.contains("acTL")) decoded.extras.emplace_back("an animation");
}

}  // namespace hexcone::image
